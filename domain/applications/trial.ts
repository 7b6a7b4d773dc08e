import { z } from 'zod';
import { uuid } from '../fields.js';
import type { Policy } from '../policy/compile.js';
import type { Rule } from '../policy/rules.js';
import {
  proposalActions,
  proposalRulingSchema,
  ruleActions,
  ruleIdPrefix,
  type Ruling,
  rulingSchema,
} from '../policy/ruling.js';
import { applicationStatuses } from './application.js';

export const maxTrialSize = 1_000;

const fates = ['approved', 'rejected', 'automatic', 'undecided'] as const;

const count = z.int().min(0);

const tallySchema = z
  .object({
    total: count,
    approved: count.describe('By a person or an API key.'),
    rejected: count.describe('By a person or an API key.'),
    automatic: count.describe('Decided by a rule that was in force.'),
    undecided: count.describe('Pending or withdrawn.'),
  })
  .meta({ id: 'TrialTally', description: 'Some applications or proposals, and what really became of them.' });
type Tally = z.infer<typeof tallySchema>;

const disagreementSchema = rulingSchema
  .extend({ applicationId: uuid, businessName: z.string(), status: z.enum(applicationStatuses) })
  .meta({ id: 'TrialDisagreement' });

const ruleReportSchema = z.object({
  name: z.string(),
  then: z.enum(ruleActions),
  applied: tallySchema,
  leftToPerson: count.describe('How often the list ended here, and the rule could not be applied.'),
  why: z.string().nullable().describe('The most frequent cause of that.'),
});

const triedProposalSchema = proposalRulingSchema
  .extend({
    vendorId: uuid,
    businessName: z.string(),
    changed: z.array(z.string()),
    fate: z.enum(fates).describe('`rejected` if any of its answers was, and `approved` if people accepted them all.'),
  })
  .meta({ id: 'TriedProposal' });
export type TriedProposal = z.infer<typeof triedProposalSchema>;

const proposalTrialSchema = z
  .object({
    total: count.describe('How many of the newest proposals were tried.'),
    outcomes: z.object({ accept: tallySchema, review: tallySchema, second_approval: tallySchema }),
    rules: z.array(ruleReportSchema.extend({ then: z.enum(proposalActions) })),
    disagreements: z.array(triedProposalSchema).describe('Those that a rule would have accepted and people rejected.'),
  })
  .meta({ id: 'ProposalTrial' });

export const trialSchema = z
  .object({
    total: count.describe('How many of the newest applications were tried.'),
    outcomes: z
      .object({ approve: tallySchema, reject: tallySchema, review: tallySchema, second_approval: tallySchema })
      .describe('By what the rules would have done.'),
    rules: z.array(ruleReportSchema).describe("In the policy's order."),
    disagreements: z
      .array(disagreementSchema)
      .describe('Those that a rule would have approved and people rejected, or the reverse. Newest first.'),
    proposals: proposalTrialSchema.optional().describe('The same for `proposalRules`, if the policy has any.'),
  })
  .meta({ id: 'Trial' });
export type Trial = z.infer<typeof trialSchema>;

/** One application in a trial: what the rules would do with it, and what really happened. */
export type Tried = z.infer<typeof disagreementSchema> & { reviewedBy: string | null };

type Fate = (typeof fates)[number];
type Judged<Action> = Ruling<Action> & { fate: Fate };

function fateOf({ status, reviewedBy }: Tried): Fate {
  if (status === 'pending' || status === 'withdrawn') return 'undecided';
  return reviewedBy?.startsWith(ruleIdPrefix) ? 'automatic' : status;
}

function tally(tried: { fate: Fate }[]): Tally {
  const counts = { total: tried.length, approved: 0, rejected: 0, automatic: 0, undecided: 0 };
  for (const { fate } of tried) counts[fate] += 1;
  return counts;
}

function mostFrequentCause(rulings: { why: string }[]): string | null {
  const counts = new Map<string, number>();
  for (const { why } of rulings) counts.set(why, (counts.get(why) ?? 0) + 1);
  return [...counts].sort(([, one], [, other]) => other - one)[0]?.[0] ?? null;
}

function isDisagreement({ then, fate }: Judged<string>): boolean {
  return ['approve rejected', 'accept rejected', 'reject approved'].includes(`${then} ${fate}`);
}

interface Summary<Action extends string> {
  total: number;
  outcomes: Record<Action, Tally>;
  rules: (Omit<z.infer<typeof ruleReportSchema>, 'then'> & { then: Action })[];
}

function summarize<Action extends string>(
  actions: readonly Action[],
  rules: Rule<Action>[],
  tried: Judged<Action>[],
): Summary<Action> {
  const outcomes = actions.map((action) => [action, tally(tried.filter(({ then }) => then === action))]);
  return {
    total: tried.length,
    outcomes: Object.fromEntries(outcomes) as Record<Action, Tally>,
    rules: rules.map(({ name, then }) => {
      const ended = tried.filter(({ rule }) => rule === name);
      const stopped = ended.filter((each) => each.then !== then);
      const applied = tally(ended.filter((each) => each.then === then));
      return { name, then, applied, leftToPerson: stopped.length, why: mostFrequentCause(stopped) };
    }),
  };
}

export function summarizeTrial({ rules, proposalRules }: Policy, tried: Tried[], proposals?: TriedProposal[]): Trial {
  const applications = tried.map((each) => ({ ...each, fate: fateOf(each) }));
  return {
    ...summarize(ruleActions, rules, applications),
    disagreements: applications.filter(isDisagreement).map(({ reviewedBy, fate, ...disagreement }) => disagreement),
    proposals: proposals && {
      ...summarize(proposalActions, proposalRules, proposals),
      disagreements: proposals.filter(isDisagreement),
    },
  };
}
