import { dayOf } from '../policy/types/plain/date.js';
import { expiriesOf } from '../review/assess.js';
import type { DueCause } from './requirement.js';
import { type Dossier, type Due, type Entry, nameKey, type Tracked, trackedIn } from './review.js';

// What the passing of time does to a vendor's requirements.

/** A reminder goes when these shares of the time are left: of two weeks, seven days and then two. */
const reminderShares = [1 / 2, 1 / 7];

/** People write 9999 for a document that never expires, and Temporal keeps no timer for more than 100 years. */
const horizonMs = 99 * 365 * 86_400_000;

export function expiryOf({ answers }: Dossier, { requirement, entry }: Tracked, now: number): number | undefined {
  const expiry = Math.min(...expiriesOf(requirement, answers));
  return !entry.waived && expiry < now + horizonMs ? expiry : undefined;
}

export function newDue({ policy }: Dossier, cause: DueCause, now: number, graceFrom = now): Due {
  const deadline = graceFrom + policy.vendors.graceMs;
  return { cause, deadline, periodMs: deadline - now, notices: 0 };
}

/** The rejection of an earlier proposal says nothing about what falls due now. */
export function startClock(entry: Entry, due: Due): void {
  entry.due = due;
  delete entry.problem;
}

const reminderTimes = ({ deadline, periodMs }: Due): number[] =>
  reminderShares.map((share) => Math.round(deadline - periodMs * share));

const hasClock = ({ entry }: Tracked): boolean => !entry.waived && entry.only !== 'proposed';

function fallDue(dossier: Dossier, tracked: Tracked, now: number): void {
  const { key, requirement, entry } = tracked;
  const isMissing = requirement.required && !(key in dossier.answers);
  if (!hasClock(tracked) || (entry.due?.cause === 'missing' && !isMissing)) delete entry.due;
  if (!hasClock(tracked) || entry.due) return;
  const expiry = expiryOf(dossier, tracked, now);
  if (isMissing) startClock(entry, newDue(dossier, 'missing', now));
  // An expiry that is noticed late, as after a rollout, still leaves the whole grace.
  else if (expiry && expiry - dossier.policy.vendors.remindBeforeMs <= now)
    startClock(entry, {
      ...newDue(dossier, 'expiry', now, Math.max(expiry, now)),
      expiresOn: dayOf(expiry - 1),
    });
}

function nextConfirmation({ confirmedAt, policy: { vendors } }: Dossier): number | undefined {
  return confirmedAt !== undefined && vendors.recertifyEveryMs > 0 ? confirmedAt + vendors.recertifyEveryMs : undefined;
}

/** All answers are confirmed together, so that owners are asked once a period. The next period starts when they have been. */
function recertify(dossier: Dossier, now: number): void {
  const answered = trackedIn(dossier).filter(
    (tracked) => hasClock(tracked) && tracked.key !== nameKey && tracked.key in dossier.answers,
  );
  if ((nextConfirmation(dossier) ?? Infinity) <= now) {
    for (const { entry } of answered) if (!entry.due) startClock(entry, newDue(dossier, 'recertification', now));
    delete dossier.confirmedAt;
  }
  if (answered.length === 0) delete dossier.confirmedAt;
  else if (!answered.some(({ entry }) => entry.due?.cause === 'recertification')) dossier.confirmedAt ??= now;
}

export type Notice = 'reminder' | 'due' | 'lapse';

function noticesOf({ entry }: Tracked, now: number): Notice[] {
  const { due } = entry;
  if (!due) return [];
  if (entry.proposal || entry.only === 'inForce') due.pausedAt ??= now;
  else if (due.pausedAt !== undefined) {
    if (!due.isPast) due.deadline += now - due.pausedAt;
    delete due.pausedAt;
  }
  const lapses =
    !due.isPast && due.deadline <= (due.pausedAt ?? now) && (due.pausedAt === undefined || due.notices > 0);
  if (lapses) due.isPast = true;
  const lapse: Notice[] = lapses ? ['lapse'] : [];
  if (due.pausedAt !== undefined) return lapse;

  // After an outage, one mail stands for all that it held up.
  const [sent, wanted] = [due.notices, 1 + reminderTimes(due).filter((time) => time <= now).length];
  due.notices = Math.max(sent, wanted);
  if (sent === 0) return ['due', ...lapse];
  return sent < wanted && !due.isPast ? ['reminder'] : lapse;
}

/** A day at least, or with no grace a reinstatement would undo itself. */
export const graceAfterReinstatement = ({ policy }: Dossier): number => policy.vendors.graceMs || 86_400_000;

const pastDueIn = (dossier: Dossier): Due[] =>
  trackedIn(dossier).flatMap(({ entry }) => (entry.due?.isPast ? entry.due : []));

/** Since when all that is past due has been under review, if it is. */
function allUnderReviewSince(dossier: Dossier): number | undefined {
  const since = Math.max(...pastDueIn(dossier).map(({ pausedAt = Infinity }) => pausedAt));
  return Number.isFinite(since) ? since : undefined;
}

/** Like a deadline, the grace after a reinstatement is paused during a review, and goes on with the time that was left. */
function advanceReinstatement(dossier: Dossier, pausedAt: number | undefined, now: number): void {
  const { reinstatedUntil } = dossier;
  if (reinstatedUntil === undefined || allUnderReviewSince(dossier) !== undefined) return;
  // The review may have begun before the reinstatement.
  const leftMs =
    pausedAt === undefined
      ? reinstatedUntil - now
      : Math.min(reinstatedUntil - pausedAt, graceAfterReinstatement(dossier));
  if (leftMs > 0 && pastDueIn(dossier).length > 0) dossier.reinstatedUntil = now + leftMs;
  else delete dossier.reinstatedUntil;
}

/** Brings the dossier up to `now`, and gives what its owners must be told. A second call gives nothing. */
export function advance(dossier: Dossier, now: number): Set<Notice> {
  const tracked = trackedIn(dossier);
  const pausedAt = allUnderReviewSince(dossier);
  for (const each of tracked) fallDue(dossier, each, now);
  recertify(dossier, now);
  const notices = new Set(tracked.flatMap((each) => noticesOf(each, now)));
  advanceReinstatement(dossier, pausedAt, now);
  return notices;
}

/** What a vendor's run waits for. Histories hold these, so they only grow. */
export interface Deadline {
  kind: 'assessment' | 'renewal' | 'expiry' | 'reminder' | 'deadline' | 'recertification' | 'suspension' | 'closing';
  /** The requirement that it is about, or the first of them. */
  key: string | null;
  at: number;
}

function deadlinesOf(dossier: Dossier, tracked: Tracked, now: number): Deadline[] {
  const { key, entry } = tracked;
  const { due } = entry;
  const expiry = expiryOf(dossier, tracked, now);
  const deadlines: Deadline[] = [];
  if (expiry && !due) deadlines.push({ kind: 'renewal', key, at: expiry - dossier.policy.vendors.remindBeforeMs });
  if (expiry && expiry > now) deadlines.push({ kind: 'expiry', key, at: expiry });
  if (!due || due.isPast || due.pausedAt !== undefined) return deadlines;
  const reminder = reminderTimes(due)[due.notices - 1];
  return [
    ...deadlines,
    reminder ? { kind: 'reminder', key, at: reminder } : { kind: 'deadline', key, at: due.deadline },
  ];
}

/** When time alone next changes something. */
export function nextDeadline(dossier: Dossier, closesAt: string | null, now: number): Deadline | null {
  const ofVendor = (kind: Deadline['kind'], at: number | undefined): Deadline[] =>
    at ? [{ kind, key: null, at }] : [];
  const all = [
    ...ofVendor('closing', closesAt ? Date.parse(closesAt) : undefined),
    ...ofVendor('suspension', allUnderReviewSince(dossier) === undefined ? dossier.reinstatedUntil : undefined),
    ...ofVendor('recertification', nextConfirmation(dossier)),
    ...trackedIn(dossier).flatMap((tracked) => (hasClock(tracked) ? deadlinesOf(dossier, tracked, now) : [])),
  ];
  return all.sort((one, other) => one.at - other.at)[0] ?? null;
}
