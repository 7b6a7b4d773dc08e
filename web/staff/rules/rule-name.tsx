import type { ReactNode } from 'react';
import type { ProposalRuling, Ruling, StaffApplication } from '../../../client/index.js';
import { Pill, type Tone } from '../../components/notice.js';

export function RuleName({ name, policyVersion }: { name: string; policyVersion: number }): ReactNode {
  return (
    <>
      Rule <bdi>{name}</bdi>, policy version {policyVersion}
    </>
  );
}

/** The name of the rule that decided, if one did. */
export function decidingRuleOf({ reviewedBy }: StaffApplication): string | undefined {
  return /^rule:(.+)/.exec(reviewedBy ?? '')?.[1];
}

type Action = (Ruling | ProposalRuling)['then'];

const actions: Record<Action, { label: string; tone: Tone }> = {
  approve: { label: 'Approve', tone: 'good' },
  accept: { label: 'Accept', tone: 'good' },
  reject: { label: 'Reject', tone: 'bad' },
  review: { label: 'Leave to a person', tone: 'neutral' },
  second_approval: { label: 'Two approvals', tone: 'info' },
};

export function RuleAction({ then }: { then: Action }): ReactNode {
  return <Pill tone={actions[then].tone}>{actions[then].label}</Pill>;
}
