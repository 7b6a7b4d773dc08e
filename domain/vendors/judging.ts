import { conflict, Refusal } from '../errors.js';
import { advice, quoted } from '../policy/nearest.js';
import { inDefaultLanguage } from '../policy/parts.js';
import { expiriesOf } from '../review/assess.js';
import { newDue } from './deadlines.js';
import { fits } from './moving.js';
import type { DueCause } from './requirement.js';
import {
  type ApplicableRequirement,
  endProposal,
  type RequirementRecord,
  requirementsOf,
  updateWhatApplies,
  type VendorReview,
  withProposals,
} from './review.js';

// What staff do with one of a vendor's requirements. Each says whether it changed anything.

export function applicableRequirement(review: VendorReview, key: string): ApplicableRequirement {
  const all = requirementsOf(review);
  const applicable = all.find((each) => each.key === key);
  if (applicable) return applicable;
  const keys = all.map((each) => each.key);
  throw new Refusal('NOT_FOUND', `No requirement ${quoted(key)} applies to this vendor.${advice(key, keys)}`);
}

const named = ({ requirement }: ApplicableRequirement): string => `"${inDefaultLanguage(requirement.label)}"`;

/** Only this key's proposal counts, so a reviewer can judge several from one reading. */
export function requireSeen(
  { revision }: VendorReview,
  applicable: ApplicableRequirement,
  seen: number | null | undefined,
): void {
  if (typeof seen !== 'number' || (seen >= (applicable.record.revision ?? 1) && seen <= revision)) return;
  throw conflict(
    `This vendor is at revision ${revision}, and what is proposed for ${named(applicable)} is not as it was at ${seen}. Read it again first.`,
  );
}

function requireInForce(applicable: ApplicableRequirement): void {
  if (applicable.record.only !== 'proposed') return;
  throw conflict(`${named(applicable)} applies only with another answer that is proposed. Judge that one first.`);
}

/** Without a proposal, staff resolve a question about the answer in force. */
export function accept(review: VendorReview, applicable: ApplicableRequirement, now: number): boolean {
  const { key, requirement, record } = applicable;
  requireInForce(applicable);
  const answers = record.proposal ? withProposals(review.answers, { [key]: review.proposed[key] }) : review.answers;
  if (!record.proposal) {
    const needsVendor = requirement.type === 'consent' || ['expiry', 'policy'].includes(record.due?.cause ?? '');
    if (!(key in answers) || (record.due && needsVendor))
      throw conflict(`${named(applicable)} has no new answer to judge.`);
    if (!record.due && !record.waived) return false;
  }
  if (expiriesOf(requirement, answers).some((expiry) => expiry <= now))
    throw conflict(`${named(applicable)} has expired. It can be rejected or waived.`);
  if (key in answers && !fits(requirement, answers[key], now))
    throw conflict(`${named(applicable)} no longer meets the policy. It can be rejected or waived.`);
  if (record.proposal) endProposal(review, key, record);
  review.answers = answers;
  review.byKey[key] = { revision: record.revision, consent: record.consent };
  updateWhatApplies(review, now);
  return true;
}

/** A deadline that has passed stays so. Asking again is no cure. */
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

/** Rejecting a proposal leaves the answer in force as it stood. Rejecting that answer makes it due. */
export function reject(
  review: VendorReview,
  applicable: ApplicableRequirement,
  problem: NonNullable<RequirementRecord['problem']>,
  now: number,
): boolean {
  const { key, record } = applicable;
  if (record.proposal) {
    record.problem = problem;
    endProposal(review, key, record);
    updateWhatApplies(review, now);
    return true;
  }
  if (record.problem?.code === problem.code && record.problem.message === problem.message) return false;
  requireInForce(applicable);
  if (!(key in review.answers) && !record.waived) throw conflict(`${named(applicable)} has no answer to judge.`);
  record.problem = problem;
  askAgain(review, record, 'rejection', now);
  return true;
}

export function waive({ record }: ApplicableRequirement): boolean {
  if (record.waived) return false;
  record.waived = true;
  delete record.due;
  delete record.problem;
  return true;
}

export function request(
  review: VendorReview,
  applicable: ApplicableRequirement,
  message: string,
  now: number,
): boolean {
  const { record } = applicable;
  if (record.proposal)
    throw conflict(`${named(applicable)} has a new answer under review. Accept or reject that first.`);
  requireInForce(applicable);
  if (record.due?.cause === 'request' && record.due.message === message && !record.problem) return false;
  delete record.problem;
  askAgain(review, record, 'request', now, message);
  return true;
}
