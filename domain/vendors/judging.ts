import { createHash } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { englishConflict } from '../errors.js';
import { masked } from '../policy/answers.js';
import { reasonFor, requirementIn, type Verdict, withProposals } from '../review/review.js';
import { quotedLabel } from '../review/verdicts.js';
import { newDue } from './deadlines.js';
import { fits } from './moving.js';
import type { DueCause } from './requirement.js';
import {
  type ApplicableRequirement,
  asReview,
  endProposal,
  type RequirementRecord,
  updateWhatApplies,
  type VendorReview,
} from './review.js';

// What a verdict means for a vendor, beyond the rules in `domain/review/` that hold for applications too.

export function applicableRequirement(review: VendorReview, key: string): ApplicableRequirement {
  const requirement = requirementIn(asReview(review), key, 'vendor');
  return { key, requirement, record: review.byKey[key] ?? {} };
}

/** Only this key's proposal counts, so a reviewer can judge several from one reading. */
export function requireSeen(
  { revision }: VendorReview,
  { requirement, record }: ApplicableRequirement,
  seen: number | null | undefined,
): void {
  if (typeof seen !== 'number' || (seen >= (record.revision ?? 1) && seen <= revision)) return;
  throw englishConflict(
    `This vendor is at revision ${revision}, and what is proposed for ${quotedLabel(requirement)} is not as it was at ${seen}. Read it again first.`,
  );
}

function requireInForce({ requirement, record }: ApplicableRequirement): void {
  if (record.only !== 'proposed') return;
  throw englishConflict(
    `${quotedLabel(requirement)} applies only with another answer that is proposed. Judge that one first.`,
  );
}

export function isRepeat({ inForce }: VendorReview, { key, record }: ApplicableRequirement, verdict: Verdict): boolean {
  if (verdict.state === 'waived') return record.waived === true;
  if (record.proposal) return false;
  if (verdict.state === 'accepted') return key in inForce && !record.due && !record.waived;
  return record.problem?.code === verdict.code && record.problem?.message === verdict.message;
}

/** Without a proposal, staff can accept the answer in force, unless only a new answer from the vendor can mend it. */
export function requireOpenTo(review: VendorReview, applicable: ApplicableRequirement, verdict: Verdict): void {
  const { key, requirement, record } = applicable;
  if (verdict.state === 'waived' || isRepeat(review, applicable, verdict)) return;
  if (verdict.state === 'accepted' || !record.proposal) requireInForce(applicable);
  if (verdict.state === 'rejected' || record.proposal) return;
  const needsVendor = requirement.type === 'consent' || ['expiry', 'policy'].includes(record.due?.cause ?? '');
  if (!(key in review.inForce) || (record.due && needsVendor))
    throw englishConflict(`${quotedLabel(requirement)} has no new answer to judge.`);
}

function putInForce(review: VendorReview, { key, requirement, record }: ApplicableRequirement, now: number): void {
  const answers = record.proposal ? withProposals(review.inForce, { [key]: review.proposed[key] }) : review.inForce;
  if (key in answers && !fits(requirement, answers[key], now))
    throw englishConflict(`${quotedLabel(requirement)} no longer meets the policy. It can be rejected or waived.`);
  if (record.proposal) endProposal(review, key, record);
  review.inForce = answers;
  review.byKey[key] = { revision: record.revision, consent: record.consent };
  updateWhatApplies(review, now);
}

/** A new request keeps a deadline that has already passed, so the vendor stays past due. */
function askAgain(
  review: VendorReview,
  record: RequirementRecord,
  cause: DueCause,
  now: number,
  message?: string,
): void {
  record.due = { ...(record.due?.isPast ? record.due : newDue(review, cause, now)), cause, message, notices: 0 };
  delete record.waived;
}

/** Of the masked answer, so that it gives no secret away. Two secrets with one mask then both go to a person. */
function hashOfLatest({ inForce, proposed }: VendorReview, { key, requirement }: ApplicableRequirement): string {
  const shown = masked({ applicable: [requirement], answers: withProposals(inForce, proposed) })[key] ?? null;
  return createHash('sha256').update(JSON.stringify(shown)).digest('base64url').slice(0, 16);
}

/** Whether the proposal is an answer that staff have rejected, or the one in force that they have asked for again. */
export function wasRejected(review: VendorReview, applicable: ApplicableRequirement): boolean {
  const { key, record } = applicable;
  const isInQuestion = record.due?.cause === 'request' || record.due?.cause === 'rejection';
  if (isInQuestion && isDeepStrictEqual(review.proposed[key], review.inForce[key])) return true;
  return record.rejected?.includes(hashOfLatest(review, applicable)) ?? false;
}

/** Rejecting a proposal leaves the answer in force as it stood. Rejecting that answer makes it due. */
export function applyVerdict(
  review: VendorReview,
  applicable: ApplicableRequirement,
  verdict: Verdict,
  now: number,
): void {
  const { key, record } = applicable;
  const { state } = verdict;
  if (state === 'accepted') return putInForce(review, applicable, now);
  if (state === 'waived') {
    record.waived = true;
    delete record.due;
    delete record.problem;
    return;
  }
  record.problem = reasonFor(verdict);
  record.rejected = [hashOfLatest(review, applicable), ...(record.rejected ?? [])].slice(0, 20);
  if (!record.proposal) return askAgain(review, record, 'rejection', now);
  endProposal(review, key, record);
  updateWhatApplies(review, now);
}

/** Makes an answer due again. Gives false if staff have asked for it in these words already. */
export function request(
  review: VendorReview,
  applicable: ApplicableRequirement,
  message: string,
  now: number,
): boolean {
  const { requirement, record } = applicable;
  if (record.proposal)
    throw englishConflict(`${quotedLabel(requirement)} has a new answer under review. Accept or reject that first.`);
  requireInForce(applicable);
  if (record.due?.cause === 'request' && record.due.message === message && !record.problem) return false;
  delete record.problem;
  askAgain(review, record, 'request', now, message);
  return true;
}
