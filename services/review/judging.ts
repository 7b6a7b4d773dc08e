import type { Db } from '../../db/database.js';
import { englishConflict, notFound } from '../../domain/errors.js';
import type { EventData } from '../../domain/events/events.js';
import type { Actor } from '../../domain/fields.js';
import { type FailedFile, scanProblems } from '../../domain/files/file.js';
import { inDefaultLanguage } from '../../domain/policy/parts.js';
import type { Requirement } from '../../domain/policy/policy.js';
import {
  proposedFileIds,
  requirementIn,
  type Review,
  type ReviewSubject,
  type Verdict,
} from '../../domain/review/review.js';
import { requireJudgeable } from '../../domain/review/verdicts.js';
import { scanErrors } from './files.js';
import { type Interest, refuseSelfApproval } from './self-approval.js';

/** One requirement of one application or vendor. */
export interface RequirementRef {
  id: string;
  key: string;
}

/** A locked application or vendor. The use cases below are the same for both, and this holds what is not. */
export interface LockedReview<Result = unknown> {
  subject: ReviewSubject;
  review: Review;
  now: number;
  /** The application or vendor as it was found. */
  unchanged: Result;
  interestIn(key: string): Interest;
  /** Refuses a verdict that its state has no place for, or that was given on an outdated reading. */
  requireOpenTo(key: string, verdict: Verdict): Promise<void>;
  isRepeat(key: string, verdict: Verdict): boolean;
  /** These two store the verdict, with its event and all that follows from it. */
  saveVerdict(key: string, verdict: Verdict, event: ReviewEvent): Promise<Result>;
  saveScannersVerdict(requirements: Requirement[], verdict: Verdict): Promise<void>;
  /** With sensitive answers whole. */
  openAnswers(): Pick<Review, 'inForce' | 'proposed'>;
  recordReveal(event: ReviewEvent): Promise<unknown>;
}

export interface ReviewEvent {
  actor: Actor | null;
  data: Pick<EventData, 'requirement' | 'text' | 'rule'>;
}

export function eventAbout({ key, label }: Requirement, actor: Actor | null, verdict?: Verdict): ReviewEvent {
  const requirement = { key, label: inDefaultLanguage(label), code: verdict?.code };
  return { actor, data: { requirement, text: verdict?.message } };
}

/** Accepts, rejects or waives one answer. The same verdict again changes nothing. */
export async function judgeAnswer<Result>(
  tx: Db,
  locked: LockedReview<Result>,
  key: string,
  verdict: Verdict,
  reviewer: Actor,
): Promise<Result> {
  const { review, subject, now } = locked;
  if (verdict.state !== 'rejected') await refuseSelfApproval(tx, locked.interestIn(key), reviewer);
  const requirement = requirementIn(review, key, subject);
  await locked.requireOpenTo(key, verdict);
  if (locked.isRepeat(key, verdict)) return locked.unchanged;
  requireJudgeable(review, requirement, verdict, now);
  const [unscanned] = verdict.state === 'accepted' ? await scanErrors(tx, review, [key]) : [];
  if (unscanned) throw englishConflict(unscanned.message, [unscanned]);
  return locked.saveVerdict(key, verdict, eventAbout(requirement, reviewer, verdict));
}

/** The values leave only if the timeline's entry commits. */
export async function revealAnswer(
  locked: LockedReview,
  key: string,
  reviewer: Actor,
): Promise<{ inForce: unknown; proposed: unknown }> {
  const requirement = requirementIn(locked.review, key, locked.subject);
  const answers = locked.openAnswers();
  const [inForce = null, proposed = null] = [answers.inForce[key], answers.proposed[key]];
  if (inForce === null && proposed === null) throw notFound('answer');
  await locked.recordReveal(eventAbout(requirement, reviewer));
  return { inForce, proposed };
}

/** Rejects each proposed answer that holds this file, unless it is rejected or waived already. */
export async function rejectFile(locked: LockedReview, { id, scan }: FailedFile): Promise<void> {
  const { review } = locked;
  const holders = review.applicable
    .filter((requirement) => proposedFileIds(review, requirement).includes(id))
    .filter(({ key }) => (review.verdicts[key]?.state ?? 'accepted') === 'accepted');
  if (holders.length > 0) await locked.saveScannersVerdict(holders, { state: 'rejected', ...scanProblems[scan] });
}
