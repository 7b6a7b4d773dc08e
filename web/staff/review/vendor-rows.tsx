import { ActionIcon, Box, Button, Group, Menu, Stack, Text } from '@mantine/core';
import { Ellipsis } from 'lucide-react';
import type { ReactNode } from 'react';
import type { VendorDetail, VendorRequirement } from '../../../client/index.js';
import { Answer } from '../../answers/answer.js';
import { OldAndNew } from '../../answers/old-and-new.js';
import {
  AnswerState,
  Deadline,
  isNeededLater,
  Proposer,
  type VendorAnswer,
  whyDue,
} from '../../answers/vendor-answers.js';
import { Row } from '../../components/row.js';
import { Quote } from '../../components/text.js';
import { Time } from '../../components/time.js';
import { problemNames } from './answer-parts.js';
import type { Judging } from './vendor-review.js';

interface RowProps {
  answer: VendorAnswer;
  judging: Judging;
  showFile(id: string): ReactNode;
}

function Remarks({ standing }: { standing: VendorRequirement }): ReactNode {
  const { due, problem } = standing;
  return (
    <>
      {(due || isNeededLater(standing)) && (
        <Text c="dimmed" size="xs">
          {whyDue(standing)} <Deadline standing={standing} />
        </Text>
      )}
      {due?.message && <Quote>{due.message}</Quote>}
      {problem && (
        <Quote>
          <b>Rejected: {problemNames[problem.code].toLowerCase()}.</b> {problem.message}
        </Quote>
      )}
    </>
  );
}

export function ProposalRow({
  answer,
  judging,
  showFile,
  members,
}: RowProps & Pick<VendorDetail, 'members'>): ReactNode {
  const { field, value, standing } = answer;
  return (
    <Row
      title={<bdi>{standing.label}</bdi>}
      detail={standing.proposal && <Proposer proposal={standing.proposal} members={members} />}
      below={
        <Stack gap="xs" mt="xs">
          <OldAndNew field={field} value={value} standing={standing} showFile={showFile} />
          <Remarks standing={standing} />
          <Group gap={6}>
            {judging.actionsOf(answer).map(({ label, run }) => (
              <Button
                key={label}
                variant={label === 'Accept' ? 'filled' : 'default'}
                size="xs"
                aria-label={`${label} ${standing.label}`}
                onClick={run}
              >
                {label}
              </Button>
            ))}
          </Group>
        </Stack>
      }
    />
  );
}

export function AnswerRow({ answer, judging, showFile }: RowProps): ReactNode {
  const { field, value, standing } = answer;
  const { label, consent, proposal } = standing;
  // A proposal is judged where both values are shown.
  const actions = proposal ? [] : judging.actionsOf(answer);
  return (
    <li>
      <Group gap="xs" wrap="nowrap" align="flex-start">
        <Stack gap={4} flex={1} miw={0}>
          <Box>
            <Text c="dimmed" size="xs">
              <bdi>{label}</bdi>
            </Text>
            <Answer field={field} value={value} showFile={showFile} />
          </Box>
          {consent && (
            <Text c="dimmed" size="xs">
              {consent.version && `To version ${consent.version}, `}
              <Time at={consent.at} />
            </Text>
          )}
          {!proposal && <Remarks standing={standing} />}
        </Stack>
        <AnswerState standing={standing} />
        {actions.length > 0 && (
          <Menu position="bottom-end" withInitialFocusPlaceholder={false} shadow="md">
            <Menu.Target>
              <ActionIcon variant="default" size={28} aria-label={`Actions for ${label}`}>
                <Ellipsis size={16} />
              </ActionIcon>
            </Menu.Target>
            <Menu.Dropdown>
              {actions.map((action) => (
                <Menu.Item key={action.label} onClick={action.run}>
                  {action.label}
                </Menu.Item>
              ))}
            </Menu.Dropdown>
          </Menu>
        )}
      </Group>
    </li>
  );
}
