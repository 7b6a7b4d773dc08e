import type { Db } from '../../db/database.js';
import { inDefaultLanguage } from '../../domain/policy/parts.js';
import type { Verdict } from '../../domain/review/review.js';
import { applicableRequirement, applyVerdict } from '../../domain/vendors/judging.js';
import type { ApplicableRequirement, VendorReview } from '../../domain/vendors/review.js';
import type { VendorDetail } from '../../domain/vendors/vendor.js';
import type { ReviewEvent } from '../review/judging.js';
import { saveReview, type VendorChange } from './save-review.js';
import type { LockedVendor } from './stored-review.js';

/** Only for a proposal. An answer in force that is rejected falls due, and the mail about that gives the reason. */
function mailAbout(
  review: VendorReview,
  { key, requirement }: ApplicableRequirement,
  { state, message = '', messageParts }: Verdict,
): VendorChange['mail'] {
  const label = inDefaultLanguage(requirement.label);
  if (state === 'waived') return undefined;
  if (state === 'accepted') return () => ({ kind: 'change_accepted', label });
  return ({ requirements }) => {
    const { deadline = null, due } = requirements.find((each) => each.key === key) ?? {};
    // After a reinstatement, the time that counts is the end of its grace.
    const graceEnd = due?.isPast && review.reinstatedUntil && new Date(review.reinstatedUntil).toISOString();
    return { kind: 'change_rejected', label, message, messageParts, deadline: graceEnd || deadline };
  };
}

export function saveVerdict(
  tx: Db,
  locked: LockedVendor,
  key: string,
  verdict: Verdict,
  { actor, data }: ReviewEvent,
): Promise<VendorDetail> {
  const { review, now } = locked;
  const applicable = applicableRequirement(review, key);
  const mail = applicable.record.proposal && mailAbout(review, applicable, verdict);
  applyVerdict(review, applicable, verdict, now);
  return saveReview(tx, locked, { actor, events: [{ type: `vendor.requirement_${verdict.state}`, data }], mail });
}
