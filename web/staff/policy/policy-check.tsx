import { Group, Text, UnstyledButton } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { CircleAlert, CircleCheck, TriangleAlert } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Answers, PolicyCheck, PolicyFault } from '../../../client/index.js';
import { SmallButton } from '../../components/buttons.js';
import { counted } from '../../components/text.js';
import { api } from '../../data/api.js';
import { describeFailure } from '../../data/errors.js';

interface Checked {
  /** The check of the current text, or of an earlier one while `current` is false. */
  result?: PolicyCheck;
  current: boolean;
  /** The last check without faults, so that the preview stays while a line is half typed. */
  lastValid?: PolicyCheck;
  error: Error | null;
  retry(): void;
}

/** Has the service check the text, and try the answers on it, whenever the typing pauses. */
export function usePolicyCheck(typedSource: string, typedAnswers: Answers): Checked {
  const [source] = useDebouncedValue(typedSource, 300);
  const [answers] = useDebouncedValue(typedAnswers, 300);
  const { data, error, refetch } = useQuery({
    queryKey: ['policy-check', source, answers],
    queryFn: async ({ signal }) => ({ source, result: await api.policy.check({ source, answers }, { signal }) }),
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  const [lastValid, setLastValid] = useState<PolicyCheck>();
  if (data?.result.form && data.result !== lastValid) setLastValid(data.result);
  return { result: data?.result, current: data?.source === typedSource, lastValid, error, retry: () => void refetch() };
}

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
