import { z } from 'zod';
import { type Actor, timestamp, userId } from '../fields.js';

export const ruleActions = ['approve', 'reject', 'review', 'second_approval'] as const;
export type RuleAction = (typeof ruleActions)[number];

export const rulingSchema = z
  .object({
    rule: z.string().nullable().describe('The rule at which the list ended. Null if none holds.'),
    then: z.enum(ruleActions).describe('What follows. It is `review` too where the rule could not be applied.'),
    why: z.string().meta({ examples: ['No rule holds. It has the flag same_name.'] }),
  })
  .meta({ id: 'Ruling' });

export const proposalActions = ['accept', 'review', 'second_approval'] as const;
export type ProposalAction = (typeof proposalActions)[number];

export const proposalRulingSchema = rulingSchema
  .extend({ then: z.enum(proposalActions).describe('It is `review` too where the rule could not be applied.') })
  .meta({ id: 'ProposalRuling' });

/** By default, of an application's rules. */
export interface Ruling<Action = RuleAction> {
  rule: string | null;
  then: Action | 'review' | 'second_approval';
  why: string;
}
export type ProposalRuling = Ruling<ProposalAction>;

export const givenApprovalSchema = z
  .object({ by: userId, name: z.string().meta({ examples: ['Reviewer'] }), at: timestamp })
  .meta({ id: 'Approval' });
export type Approval = z.infer<typeof givenApprovalSchema>;

export const ruleRefSchema = z
  .object({ name: z.string().meta({ examples: ['clean'] }), policyVersion: z.int().min(1) })
  .meta({ id: 'RuleRef' });

export const ruleIdPrefix = 'rule:';

/** An applicant's `reviewedBy` for a rule's decision, since a rule's name can tell how to get past it. */
export const anyRule = 'automatic';

export function ruleAsActor(name: string): Actor {
  return { type: 'rule', id: ruleIdPrefix + name, name };
}
