import { Anchor, Checkbox, Stack, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { Inbox, ListChecks } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Link } from 'react-router';
import type { Trial } from '../../../client/index.js';
import { Dialog } from '../../components/dialog.js';
import { Panel, Row } from '../../components/panel.js';
import { Empty, Loaded } from '../../components/states.js';
import { counted, Hint, OneLine } from '../../components/text.js';
import { api } from '../../data/api.js';
import { RuleAction } from '../rules/rule-name.js';

type ProposalTrial = NonNullable<Trial['proposals']>;
type RuleReport = (Trial | ProposalTrial)['rules'][number];

const figure = (count: number): string => (count === 0 ? 'none' : count.toLocaleString('en'));

function summaryOf({ total, outcomes: { approve, reject, review, second_approval } }: Trial): string[] {
  const against = (tried: number, did: string, count: number): string =>
    tried > 0 ? `, and people ${did} ${figure(count)} of those` : '';
  const toTwo = second_approval.total > 0 ? `, and ${figure(second_approval.total)} to two people` : '';
  return [
    `Of the last ${figure(total)}, these rules would have approved ${figure(approve.total)}${against(approve.total, 'rejected', approve.rejected)}.`,
    `They would have rejected ${figure(reject.total)}${against(reject.total, 'approved', reject.approved)}.`,
    `They would have left ${figure(review.total)} to a person${toTwo}.`,
  ];
}

/** It opens a new tab, so that the trial stays on screen. */
function DisagreementRow({ to, businessName, why }: Record<'to' | 'businessName' | 'why', string>): ReactNode {
  return (
    <Row
      title={
        <Anchor component={Link} to={to} target="_blank" inherit>
          <OneLine>{businessName}</OneLine>
        </Anchor>
      }
      detail={why}
    />
  );
}

function Disagreements({ trial, then, title }: { trial: Trial; then: 'approve' | 'reject'; title: string }): ReactNode {
  const listed = trial.disagreements.filter((each) => each.then === then);
  if (listed.length === 0) return null;
  return (
    <Panel title={title} rows>
      {listed.map(({ applicationId, businessName, why }) => (
        <DisagreementRow key={applicationId} to={`/review/${applicationId}`} businessName={businessName} why={why} />
      ))}
    </Panel>
  );
}

function describeRule({ applied, leftToPerson, why }: RuleReport, admitted: string): string {
  const fates = Object.entries({
    [`${admitted} by people`]: applied.approved,
    'rejected by people': applied.rejected,
    'decided by a rule': applied.automatic,
    undecided: applied.undecided,
  }).flatMap(([fate, count]) => (count > 0 ? `${figure(count)} ${fate}` : []));
  const stopped =
    leftToPerson > 0 ? ` It left ${figure(leftToPerson)} to a person, most often for this cause: ${why}` : '';
  return `Applies to ${figure(applied.total)}${fates.length > 0 ? `: ${fates.join(', ')}` : ''}.${stopped}`;
}

function RuleRows({ rules, admitted }: { rules: RuleReport[]; admitted: 'approved' | 'accepted' }): ReactNode {
  return rules.map((rule) => (
    <Row key={rule.name} title={<bdi>{rule.name}</bdi>} detail={describeRule(rule, admitted)}>
      <RuleAction then={rule.then} />
    </Row>
  ));
}

function ApplicationReport({ trial }: { trial: Trial }): ReactNode {
  if (trial.total === 0)
    return (
      <Empty icon={Inbox} title="Nobody has applied yet">
        A trial needs applications to try the rules on.
      </Empty>
    );
  const [approvals, ...rest] = summaryOf(trial);
  return (
    <>
      <Stack gap={2} role="status">
        <Text fw={600}>{approvals}</Text>
        <Text>{rest.join(' ')}</Text>
        <Hint>Each is judged by the flags that it had when it reached the reviewer. Nothing was changed.</Hint>
      </Stack>
      <Disagreements trial={trial} then="approve" title="The rules would approve, but people rejected" />
      <Disagreements trial={trial} then="reject" title="The rules would reject, but people approved" />
      <Panel title="Each rule" rows>
        <RuleRows rules={trial.rules} admitted="approved" />
      </Panel>
    </>
  );
}

function ProposalReport({ total, outcomes, rules, disagreements }: ProposalTrial): ReactNode {
  if (total === 0)
    return (
      <Empty icon={Inbox} title="No vendor has proposed a change yet">
        A trial needs proposals to try the proposal rules on.
      </Empty>
    );
  const { accept, review, second_approval } = outcomes;
  return (
    <>
      <Stack gap={2} role="status">
        <Text fw={600}>
          Of the last {counted(total, 'proposal')}, the proposal rules would have accepted {figure(accept.total)}
          {accept.total > 0 && `, and people rejected ${figure(accept.rejected)} of those`}.
        </Text>
        <Text>
          They would have left {figure(review.total)} to a person, and {figure(second_approval.total)} to two people.
        </Text>
      </Stack>
      {disagreements.length > 0 && (
        <Panel title="The proposal rules would accept, but people rejected" rows>
          {disagreements.map(({ vendorId, businessName, changed, why }, index) => (
            <DisagreementRow
              key={index}
              to={`/vendors/${vendorId}`}
              businessName={businessName}
              why={`It changed ${changed.join(', ')}. ${why}`}
            />
          ))}
        </Panel>
      )}
      <Panel title="Each proposal rule" rows>
        <RuleRows rules={rules} admitted="accepted" />
      </Panel>
    </>
  );
}

function TrialReport({ trial }: { trial: Trial }): ReactNode {
  const { rules, proposals } = trial;
  if (rules.length === 0 && !proposals)
    return (
      <Empty icon={ListChecks} title="This text has no rules">
        Add a section “rules” or “proposalRules” to see what it would have decided.
      </Empty>
    );
  return (
    <>
      {rules.length > 0 && <ApplicationReport trial={trial} />}
      {proposals && <ProposalReport {...proposals} />}
    </>
  );
}

/** What the rules in the editor would have done with the newest applications and proposals. */
export function TrialDialog({ source, onClose }: { source: string; onClose(): void }): ReactNode {
  const [assumeChecksPass, setAssumeChecksPass] = useState(false);
  const query = useQuery({
    queryKey: ['trial', source, assumeChecksPass],
    queryFn: ({ signal }) => api.policy.trial(source, { assumeChecksPass: `${assumeChecksPass}` }, { signal }),
    // A trial reads a thousand applications, so coming back from another tab must not repeat it.
    staleTime: 'static',
    gcTime: 0,
  });
  return (
    <Dialog title="Trial of the rules" size={760} onClose={onClose}>
      <Stack>
        <Checkbox
          label="Count a check that was never asked as passed"
          description="Otherwise it counts as pending, and a rule that reads it decides nothing."
          checked={assumeChecksPass}
          onChange={({ target }) => setAssumeChecksPass(target.checked)}
        />
        <Loaded query={query}>{(trial) => <TrialReport trial={trial} />}</Loaded>
      </Stack>
    </Dialog>
  );
}
