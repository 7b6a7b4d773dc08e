import { ActionIcon, Box, Group, Menu, Stack } from '@mantine/core';
import { Ellipsis } from 'lucide-react';
import type { ReactNode } from 'react';
import type { StaffVendor, VendorRequirement } from '../../../client/index.js';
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
import { Row } from '../../components/panel.js';
import { Hint, Quote } from '../../components/text.js';
import { ActionButtons, Consent, problemNames } from './answer-parts.js';
import { ProposalApprovals } from './proposal-approvals.js';
import type { Action } from './review.js';

interface RowProps {
  answer: VendorAnswer;
  actions: Action[];
  showFile(id: string): ReactNode;
}

function Remarks({ standing }: { standing: VendorRequirement }): ReactNode {
  const { due, problem } = standing;
  return (
    <>
      {(due || isNeededLater(standing)) && (
        <Hint>
          {whyDue(standing)} <Deadline standing={standing} />
        </Hint>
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

export function ProposalRow(props: RowProps & { vendor: StaffVendor }): ReactNode {
  const { answer, actions, showFile, vendor } = props;
  const { field, value, standing } = answer;
  return (
    <Row
      title={<bdi>{standing.label}</bdi>}
      detail={standing.proposal && <Proposer proposal={standing.proposal} members={vendor.members} />}
      below={
        <Stack gap="xs" mt="xs">
          <OldAndNew field={field} value={value} standing={standing} showFile={showFile} />
          <Remarks standing={standing} />
          <ProposalApprovals vendor={vendor} proposalKey={field.key} />
          <ActionButtons actions={actions} label={standing.label} />
        </Stack>
      }
    />
  );
}

export function AnswerRow({ answer, actions, showFile }: RowProps): ReactNode {
  const { field, value, standing } = answer;
  const { label, consent, proposal } = standing;
  return (
    <li>
      <Group gap="xs" wrap="nowrap" align="flex-start">
        <Stack gap={4} flex={1} miw={0}>
          <Box>
            <Hint>
              <bdi>{label}</bdi>
            </Hint>
            <Answer field={field} value={value} showFile={showFile} />
          </Box>
          <Consent consent={consent} />
          {!proposal && <Remarks standing={standing} />}
        </Stack>
        <AnswerState standing={standing} />
        {/* A proposal is judged in its own row, which shows both values. */}
        {!proposal && actions.length > 0 && (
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
