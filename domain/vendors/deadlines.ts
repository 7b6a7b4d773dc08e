import { dayOf } from '../policy/types/plain/date.js';
import { expiriesOf } from '../review/assess.js';
import type { DueCause } from './requirement.js';
import {
  type ApplicableRequirement,
  businessNameKey,
  type Due,
  type RequirementRecord,
  requirementsOf,
  type VendorReview,
} from './review.js';

// What the passing of time does to a vendor's requirements.

/** A reminder goes when these shares of the time are left: of two weeks, seven days and then two. */
const reminderShares = [1 / 2, 1 / 7];

/** People write 9999 for a document that never expires, and Temporal keeps no timer for more than 100 years. */
const horizonMs = 99 * 365 * 86_400_000;

export function expiryOf(
  { inForce: answers }: VendorReview,
  { requirement, record }: ApplicableRequirement,
  now: number,
): number | undefined {
  const expiry = Math.min(...expiriesOf(requirement, answers));
  return !record.waived && expiry < now + horizonMs ? expiry : undefined;
}

export function newDue({ policy }: VendorReview, cause: DueCause, now: number, graceFrom = now): Due {
  const deadline = graceFrom + policy.vendors.graceMs;
  return { cause, deadline, periodMs: deadline - now, notices: 0 };
}

/** The rejection of an earlier proposal says nothing about what falls due now. */
export function startDeadline(record: RequirementRecord, due: Due): void {
  record.due = due;
  delete record.problem;
}

const reminderTimes = ({ deadline, periodMs }: Due): number[] =>
  reminderShares.map((share) => Math.round(deadline - periodMs * share));

const canFallDue = ({ record }: ApplicableRequirement): boolean => !record.waived && record.only !== 'proposed';

function fallDue(review: VendorReview, applicable: ApplicableRequirement, now: number): void {
  const { key, requirement, record } = applicable;
  const isMissing = requirement.required && !(key in review.inForce);
  if (!canFallDue(applicable) || (record.due?.cause === 'missing' && !isMissing)) delete record.due;
  if (!canFallDue(applicable) || record.due) return;
  const expiry = expiryOf(review, applicable, now);
  if (isMissing) startDeadline(record, newDue(review, 'missing', now));
  // An expiry that is noticed late, as after a rollout, still leaves the whole grace.
  else if (expiry && expiry - review.policy.vendors.remindBeforeMs <= now)
    startDeadline(record, {
      ...newDue(review, 'expiry', now, Math.max(expiry, now)),
      expiresOn: dayOf(expiry - 1),
    });
}

function nextConfirmation({ confirmedAt, policy: { vendors } }: VendorReview): number | undefined {
  return confirmedAt !== undefined && vendors.recertifyEveryMs > 0 ? confirmedAt + vendors.recertifyEveryMs : undefined;
}

/** All answers are confirmed together, so that owners are asked once a period. The next period starts when they have been. */
function recertify(review: VendorReview, now: number): void {
  const answered = requirementsOf(review).filter(
    (applicable) => canFallDue(applicable) && applicable.key !== businessNameKey && applicable.key in review.inForce,
  );
  if ((nextConfirmation(review) ?? Infinity) <= now) {
    for (const { record } of answered) if (!record.due) startDeadline(record, newDue(review, 'recertification', now));
    delete review.confirmedAt;
  }
  if (answered.length === 0) delete review.confirmedAt;
  else if (!answered.some(({ record }) => record.due?.cause === 'recertification')) review.confirmedAt ??= now;
}

export type Notice = 'reminder' | 'due' | 'lapse';

function noticesOf({ record }: ApplicableRequirement, now: number): Notice[] {
  const { due } = record;
  if (!due) return [];
  if (record.proposal || record.only === 'inForce') due.pausedAt ??= now;
  else if (due.pausedAt !== undefined) {
    if (!due.isPast) due.deadline += now - due.pausedAt;
    delete due.pausedAt;
  }
  const lapses =
    !due.isPast && due.deadline <= (due.pausedAt ?? now) && (due.pausedAt === undefined || due.notices > 0);
  if (lapses) due.isPast = true;
  const lapse: Notice[] = lapses ? ['lapse'] : [];
  if (due.pausedAt !== undefined) return lapse;

  // After an outage, one mail replaces all the reminders that were missed.
  const [sent, wanted] = [due.notices, 1 + reminderTimes(due).filter((time) => time <= now).length];
  due.notices = Math.max(sent, wanted);
  if (sent === 0) return ['due', ...lapse];
  return sent < wanted && !due.isPast ? ['reminder'] : lapse;
}

/** At least a day. With a grace of 0, a reinstated vendor would be suspended again at once. */
export const graceAfterReinstatement = ({ policy }: VendorReview): number => policy.vendors.graceMs || 86_400_000;

const pastDueIn = (review: VendorReview): Due[] =>
  requirementsOf(review).flatMap(({ record }) => (record.due?.isPast ? record.due : []));

/** If every past-due requirement has a proposal under review, gives since when. */
function allUnderReviewSince(review: VendorReview): number | undefined {
  const since = Math.max(...pastDueIn(review).map(({ pausedAt = Infinity }) => pausedAt));
  return Number.isFinite(since) ? since : undefined;
}

/** Like a deadline, the grace after a reinstatement is paused during a review, and goes on with the time that was left. */
function advanceReinstatement(review: VendorReview, pausedAt: number | undefined, now: number): void {
  const { reinstatedUntil } = review;
  if (reinstatedUntil === undefined || allUnderReviewSince(review) !== undefined) return;
  // The review may have begun before the reinstatement.
  const leftMs =
    pausedAt === undefined
      ? reinstatedUntil - now
      : Math.min(reinstatedUntil - pausedAt, graceAfterReinstatement(review));
  if (leftMs > 0 && pastDueIn(review).length > 0) review.reinstatedUntil = now + leftMs;
  else delete review.reinstatedUntil;
}

/** Brings the review up to `now`, and gives what its owners must be told. A second call gives nothing. */
export function advanceDeadlines(review: VendorReview, now: number): Set<Notice> {
  const applicable = requirementsOf(review);
  const pausedAt = allUnderReviewSince(review);
  for (const each of applicable) fallDue(review, each, now);
  recertify(review, now);
  const notices = new Set(applicable.flatMap((each) => noticesOf(each, now)));
  advanceReinstatement(review, pausedAt, now);
  return notices;
}

/** What a vendor's run waits for. Histories hold these, so they only grow. */
export interface Deadline {
  kind:
    | 'assessment'
    | 'renewal'
    | 'expiry'
    | 'reminder'
    | 'deadline'
    | 'recertification'
    | 'suspension'
    | 'closing'
    | 'rules';
  /** The requirement that it is about, or the first of them. */
  key: string | null;
  at: number;
}

function deadlinesOf(review: VendorReview, applicable: ApplicableRequirement, now: number): Deadline[] {
  const { key, record } = applicable;
  const { due } = record;
  const expiry = expiryOf(review, applicable, now);
  const deadlines: Deadline[] = [];
  if (expiry && !due) deadlines.push({ kind: 'renewal', key, at: expiry - review.policy.vendors.remindBeforeMs });
  if (expiry && expiry > now) deadlines.push({ kind: 'expiry', key, at: expiry });
  if (!due || due.isPast || due.pausedAt !== undefined) return deadlines;
  const reminder = reminderTimes(due)[due.notices - 1];
  return [
    ...deadlines,
    reminder ? { kind: 'reminder', key, at: reminder } : { kind: 'deadline', key, at: due.deadline },
  ];
}

/** When time alone next changes something. */
export function nextDeadline(review: VendorReview, closesAt: string | null, now: number): Deadline | null {
  const ofVendor = (kind: Deadline['kind'], at: number | undefined): Deadline[] =>
    at ? [{ kind, key: null, at }] : [];
  const all = [
    ...ofVendor('closing', closesAt ? Date.parse(closesAt) : undefined),
    ...ofVendor('suspension', allUnderReviewSince(review) === undefined ? review.reinstatedUntil : undefined),
    ...ofVendor('rules', review.rulesDueAt),
    ...ofVendor('recertification', nextConfirmation(review)),
    ...requirementsOf(review).flatMap((applicable) =>
      canFallDue(applicable) ? deadlinesOf(review, applicable, now) : [],
    ),
  ];
  return all.sort((one, other) => one.at - other.at)[0] ?? null;
}
