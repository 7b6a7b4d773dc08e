import { Group, Text, UnstyledButton } from '@mantine/core';
import { CircleAlert, CircleCheck, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { PolicyFault } from '../../../client/index.js';
import { SmallButton } from '../../components/buttons.js';
import { counted } from '../../components/text.js';
import { describeFailure } from '../../data/errors.js';
import type { Checked } from './policy-check.js';

export function Faults({
  checked: { result, error, retry },
  onGoTo,
}: {
  checked: Checked;
  onGoTo(fault: PolicyFault): void;
}): ReactNode {
  const { faults = [], warnings = [] } = result ?? {};
  const bad = error !== null || faults.length > 0;
  const verdict = faults.length > 0 ? counted(faults.length, 'fault') : 'No faults';
  return (
    <div className="policy-faults">
      <Group role="status" gap={6} wrap="nowrap" c={bad ? 'var(--bad)' : result ? 'var(--good)' : 'dimmed'} fw={500}>
        {bad ? <CircleAlert size={16} /> : result && <CircleCheck size={16} />}
        {error ? describeFailure(error) : result ? verdict : 'Checking…'}
        {error && (
          <SmallButton ml="auto" flex="none" onClick={retry}>
            Check again
          </SmallButton>
        )}
      </Group>
      {faults.map((fault, index) => (
        <UnstyledButton key={index} onClick={() => onGoTo(fault)}>
          <Text span c="dimmed" size="xs" flex="0 0 3.5rem">
            Line {fault.line}
          </Text>{' '}
          {fault.message}
        </UnstyledButton>
      ))}
      {warnings.map((warning) => (
        <Group key={warning} gap={6} wrap="nowrap" c="var(--warn)" mt={4}>
          <TriangleAlert size={16} />
          {warning}
        </Group>
      ))}
    </div>
  );
}
