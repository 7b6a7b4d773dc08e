import { z } from 'zod';
import { uuid } from '../fields.js';
import type { Rule } from '../policy/rules.js';
import { ruleActions, ruleIdPrefix, type Ruling, rulingSchema } from '../policy/ruling.js';
import { applicationStatuses } from './application.js';

export const maxTrialSize = 1_000;

const count = z.int().min(0);

const tallySchema = z
  .object({
    total: count,
    approved: count.describe('By a person or an API key.'),
    rejected: count.describe('By a person or an API key.'),
    automatic: count.describe('Decided by a rule that was in force.'),
    undecided: count.describe('Pending or withdrawn.'),
  })
  .meta({ id: 'TrialTally', description: 'Some applications, and what really became of them.' });
type Tally = z.infer<typeof tallySchema>;

const disagreementSchema = rulingSchema
  .extend({ applicationId: uuid, businessName: z.string(), status: z.enum(applicationStatuses) })
  .meta({ id: 'TrialDisagreement' });

export const trialSchema = z
  .object({
    total: count.describe('How many of the newest applications were tried.'),
    outcomes: z
      .object({ approve: tallySchema, reject: tallySchema, review: tallySchema, second_approval: tallySchema })
      .describe('By what the rules would have done.'),
    rules: z
      .array(
        z.object({
          name: z.string(),
          then: z.enum(ruleActions),
          applied: tallySchema,
          leftToPerson: count.describe('How often the list ended here, and the rule could not be applied.'),
          why: z.string().nullable().describe('The most frequent cause of that.'),
        }),
      )
      .describe("In the policy's order."),
    disagreements: z
      .array(disagreementSchema)
      .describe('Those that a rule would have approved and people rejected, or the reverse. Newest first.'),
  })
  .meta({ id: 'Trial' });
export type Trial = z.infer<typeof trialSchema>;

/** One application in a trial: what the rules would do with it, and what really happened. */
export type Tried = z.infer<typeof disagreementSchema> & { reviewedBy: string | null };

function fateOf({ status, reviewedBy }: Tried): Exclude<keyof Tally, 'total'> {
  if (status === 'pending' || status === 'withdrawn') return 'undecided';
  return reviewedBy?.startsWith(ruleIdPrefix) ? 'automatic' : status;
}

function tally(tried: Tried[]): Tally {
  const counts = { total: tried.length, approved: 0, rejected: 0, automatic: 0, undecided: 0 };
  for (const each of tried) counts[fateOf(each)] += 1;
  return counts;
}

function mostFrequentCause(rulings: Ruling[]): string | null {
  const counts = new Map<string, number>();
  for (const { why } of rulings) counts.set(why, (counts.get(why) ?? 0) + 1);
  return [...counts].sort(([, one], [, other]) => other - one)[0]?.[0] ?? null;
}

function isDisagreement(tried: Tried): boolean {
  return ['approve rejected', 'reject approved'].includes(`${tried.then} ${fateOf(tried)}`);
}

export function summarizeTrial(rules: Rule[], tried: Tried[]): Trial {
  const outcomes = ruleActions.map((action) => [action, tally(tried.filter(({ then }) => then === action))]);
  return {
    total: tried.length,
    outcomes: Object.fromEntries(outcomes) as Trial['outcomes'],
    rules: rules.map(({ name, then }) => {
      const ended = tried.filter(({ rule }) => rule === name);
      const stopped = ended.filter((each) => each.then !== then);
      const applied = tally(ended.filter((each) => each.then === then));
      return { name, then, applied, leftToPerson: stopped.length, why: mostFrequentCause(stopped) };
    }),
    disagreements: tried.filter(isDisagreement).map(({ reviewedBy, ...disagreement }) => disagreement),
  };
}
