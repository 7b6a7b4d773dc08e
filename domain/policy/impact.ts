import { z } from 'zod';
import { describeDuration } from '../duration.js';
import { policyVersionSchema } from '../fields.js';
import { type RetentionPeriod, retentionPeriods } from '../privacy/retention.js';
import type { Policy } from './compile.js';

// What publishing a policy would do to the data that is already stored.

const count = z.int().min(0);

const erasingSchema = z.object({
  period: z.enum(retentionPeriods),
  atOnce: count.describe('The rows that have already outlived the period.'),
  later: count.describe('The other rows of this kind, each of which is erased once it has.'),
  message: z.string().meta({ examples: ['Drafts are erased 6 minutes after their last saving: 12 at once.'] }),
});
type Erasing = z.infer<typeof erasingSchema>;
export type RetentionCounts = Pick<Erasing, 'atOnce' | 'later'>;

export const policyImpactSchema = z
  .object({
    replaces: policyVersionSchema.describe('The version in force, which it was compared with.'),
    erasures: z.array(erasingSchema).describe('One for each period of its `retention`.'),
    changes: z.array(z.string()).describe('A sentence for each other period or term that it changes.'),
    warnings: z.array(z.string()).describe('What is valid, but may not do what was meant.'),
  })
  .meta({ id: 'PolicyImpact' });
export type PolicyImpact = z.infer<typeof policyImpactSchema>;

const retained: Record<RetentionPeriod, { rows: string; since: string }> = {
  drafts: { rows: 'Drafts', since: 'their last saving' },
  unsuccessful: { rows: 'Rejected and withdrawn applications', since: 'their end' },
  closed: { rows: 'Closed vendors', since: 'their closing' },
};

export function describeErasing(period: RetentionPeriod, periodMs: number, counts: RetentionCounts): Erasing {
  const { rows, since } = retained[period];
  const atOnce = counts.atOnce > 0 ? counts.atOnce.toLocaleString('en') : 'none';
  const later = counts.later > 0 ? `, and ${counts.later.toLocaleString('en')} when they reach that age` : '';
  const message = `${rows} are erased ${describeDuration(periodMs)} after ${since}: ${atOnce} at once${later}.`;
  return { period, ...counts, message };
}

const inWords = (ms: number, ifZero: string): string => (ms === 0 ? ifZero : describeDuration(ms));

/** Each term in words, by its name. */
function termsOf({ vendors, review, appeals }: Policy): Record<string, string> {
  const afterRollout = 'for new vendors, and for others after a rollout';
  return {
    'The notice before staff close a vendor': inWords(vendors.closingNoticeMs, 'none, so closing is at once'),
    'The wait after a rejection, also an earlier one': inWords(review.reapplyAfterMs, 'none'),
    'The time to appeal, also an earlier decision': inWords(appeals?.withinMs ?? 0, 'none, so there are no appeals'),
    'The time to decide a new appeal': inWords(appeals?.answerWithinMs ?? 0, 'none'),
    'Whoever made a decision': `${appeals?.sameReviewer ? 'may' : 'may not'} decide its appeal`,
    [`The time to answer, ${afterRollout}`]: inWords(vendors.graceMs, 'none'),
    [`A missed deadline, ${afterRollout}`]: vendors.onLapse === 'suspend' ? 'suspends' : 'is only flagged',
    [`The reminder before a document expires, ${afterRollout}`]: inWords(vendors.remindBeforeMs, 'none'),
    [`The time between confirmations, ${afterRollout}`]: inWords(vendors.recertifyEveryMs, 'never asked'),
  };
}

export function describeChangedTerms(inForce: Policy, next: Policy): string[] {
  const before = termsOf(inForce);
  return Object.entries(termsOf(next))
    .filter(([name, value]) => value !== before[name])
    .map(([name, value]) => `${name}: ${value} (until now: ${before[name]}).`);
}
