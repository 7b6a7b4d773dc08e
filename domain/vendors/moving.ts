import { isDeepStrictEqual } from 'node:util';
import type { Policy } from '../policy/compile.js';
import type { Requirement } from '../policy/policy.js';
import type { Answers } from '../policy/requirement.js';
import { collecting, type Field } from '../policy/types/answer-type.js';
import { typeOf } from '../policy/types/index.js';
import { dayOf } from '../policy/types/plain/date.js';
import { onlyKeys } from '../review/review.js';
import { newDue, startDeadline } from './deadlines.js';
import type { DueCause } from './requirement.js';
import {
  type ApplicableRequirement,
  requirementsOf,
  updateWhatApplies,
  type VendorReview,
  withName,
} from './review.js';

type Shaped = Field & { multiple?: boolean; fields?: Shaped[] };

/** Keeps the answers whose question the new version still asks, with the same type. */
export function carried(answers: Answers, from: Shaped[], to: Shaped[]): Answers {
  const kept = to.flatMap((after) => {
    const before = from.find(({ key }) => key === after.key);
    if (!(after.key in answers) || before?.type !== after.type || before.multiple !== after.multiple) return [];
    const value = answers[after.key];
    const ofGroup = (record: Answers): Answers => carried(record, before.fields ?? [], after.fields ?? []);
    return [[after.key, after.fields && Array.isArray(value) ? value.map(ofGroup) : value] as const];
  });
  return Object.fromEntries(kept);
}

/** Whether the requirement would accept this answer, which may have been given under another version. */
export function fits(requirement: Requirement, answer: unknown, now: number): boolean {
  const context = { today: dayOf(now), wasGivenEarlier: true };
  return collecting([], [], () => typeOf(requirement).read(answer, requirement, context)) !== undefined;
}

function whyOutdated(
  { inForce: answers }: VendorReview,
  { key, requirement, record }: ApplicableRequirement,
  now: number,
): DueCause | undefined {
  if (!(key in answers)) return undefined;
  if (record.consent) return record.consent.version === (requirement.version ?? null) ? undefined : 'terms';
  return fits(requirement, answers[key], now) ? undefined : 'policy';
}

/** Whether moving gave this requirement a deadline that it did not have. */
export function fellDue(key: string, before: VendorReview, after: VendorReview): boolean {
  const deadline = after.byKey[key]?.due?.deadline;
  return deadline !== undefined && deadline !== before.byKey[key]?.due?.deadline;
}

/** Whether moving deleted its answer or its proposal, or a part of either. */
export function lostSomething(key: string, before: VendorReview, after: VendorReview): boolean {
  return (['inForce', 'proposed'] as const).some(
    (side) => key in before[side] && !isDeepStrictEqual(before[side][key], after[side][key]),
  );
}

/** An answer that the new version would refuse stays in force, and falls due. */
export function moveToPolicy(review: VendorReview, next: Policy, now: number): void {
  const [from, to] = [review.policy, withName(next)];
  const isConsent = (key: string): boolean => !review.byKey[key]?.proposal;
  review.policy = to;
  review.inForce = carried(review.inForce, from.requirements, to.requirements);
  const proposed = carried(review.proposed, from.requirements, to.requirements);
  // A consent that waits for its requirement to apply may be to earlier terms.
  review.proposed = onlyKeys(proposed, (key) => !isConsent(key));
  updateWhatApplies(review, now);

  const nowSuspends = from.vendors.onLapse !== 'suspend' && to.vendors.onLapse === 'suspend';
  for (const applicable of requirementsOf(review)) {
    const { key, requirement, record } = applicable;
    if (!(key in review.inForce)) delete record.consent;
    const outdated = whyOutdated(review, applicable, now);
    const stillHolds: Partial<Record<DueCause, boolean>> = {
      terms: outdated === 'terms',
      policy: outdated === 'policy',
      expiry: key in review.inForce,
      recertification: key in review.inForce && to.vendors.recertifyEveryMs > 0,
    };
    if (record.due && stillHolds[record.due.cause] === false) delete record.due;
    // A deadline that passed under a policy without suspension starts again, so nobody is suspended unwarned.
    if (record.due?.isPast && nowSuspends)
      record.due = { ...newDue(review, record.due.cause, now), message: record.due.message };
    const hasNewTerms = from.requirements.find((each) => each.key === key)?.version !== requirement.version;
    const isNewDemand = outdated && (outdated !== record.due?.cause || hasNewTerms);
    // A new demand gets the whole grace, but a deadline that has passed stays past due.
    if (isNewDemand)
      startDeadline(record, record.due?.isPast ? { ...record.due, cause: outdated } : newDue(review, outdated, now));
  }
}
