import type { Db } from '../../db/database.js';
import { readProposers } from '../../db/vendors/proposers.js';
import { englishConflict } from '../../domain/errors.js';
import type { Actor } from '../../domain/fields.js';
import { inDefaultLanguage } from '../../domain/policy/parts.js';
import { describeState, type RequirementStatus } from '../../domain/policy/requirement.js';
import type { Verdict } from '../../domain/review/review.js';
import {
  applicableRequirement,
  applyVerdict,
  isRepeat,
  request,
  requireOpenTo,
  requireSeen,
} from '../../domain/vendors/judging.js';
import { type ApplicableRequirement, asReview, type VendorReview } from '../../domain/vendors/review.js';
import { refuseIfClosed, type VendorDetail } from '../../domain/vendors/vendor.js';
import type { Context } from '../context.js';
import {
  eventAbout,
  judgeAnswer,
  type LockedReview,
  type RequirementRef,
  type ReviewEvent,
} from '../review/judging.js';
import { saveReview, type VendorChange } from './save-review.js';
import { type LockedVendor, lockVendor } from './stored-review.js';
import { recordVendorEvent } from './vendors.js';

/** What the reviewer was looking at. A verdict on the answer in force moves no revision, so its state is named too. */
export interface VendorOnScreen {
  revision?: number | null;
  state?: RequirementStatus['state'] | null;
}

function requireState({ requirements }: VendorDetail, key: string, seen: VendorOnScreen['state']): void {
  const requirement = requirements.find((each) => each.key === key);
  if (seen && requirement && requirement.state !== seen)
    throw englishConflict(`${describeState(requirement)} Read it again first.`);
}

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

function saveVerdict(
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

/** A vendor as the use cases in `services/review/` see it. */
export async function lockVendorReview(
  tx: Db,
  id: string,
  context: Context,
  onScreen: VendorOnScreen = {},
): Promise<LockedReview<VendorDetail>> {
  const locked = await lockVendor(tx, id, context);
  const { vendor, review, now } = locked;
  return {
    subject: 'vendor',
    review: asReview(review),
    now,
    unchanged: vendor,
    interestIn: (key) => ({
      subject: 'vendor',
      policyVersion: vendor.policyVersion,
      userIds: vendor.members.map(({ userId }) => userId).concat(review.byKey[key]?.proposal?.by ?? []),
    }),
    async requireOpenTo(key, verdict) {
      const applicable = applicableRequirement(review, key);
      refuseIfClosed(vendor);
      requireSeen(review, applicable, onScreen.revision);
      requireState(vendor, key, onScreen.state);
      if (verdict.state === 'accepted' && (await readProposers(tx, vendor)).toSendAgain.includes(key))
        throw englishConflict(
          'The account that proposed this is banned or erased. An owner or admin must send it again.',
        );
      requireOpenTo(review, applicable, verdict);
    },
    isRepeat: (key, verdict) => isRepeat(review, applicableRequirement(review, key), verdict),
    saveVerdict: (key, verdict, event) => saveVerdict(tx, locked, key, verdict, event),
    async saveScannersVerdict(requirements, verdict) {
      for (const requirement of requirements) {
        // Read afresh, since rejecting one proposal can end another that applied only with it.
        const present = await lockVendor(tx, id, context);
        const { key } = requirement;
        if (key in present.review.proposed)
          await saveVerdict(tx, present, key, verdict, eventAbout(requirement, null, verdict));
      }
    },
    openAnswers: () => asReview(review),
    recordReveal: (event) => recordVendorEvent(tx, vendor, { type: 'vendor.answer_revealed', ...event }),
  };
}

export async function judgeVendor(
  tx: Db,
  { id, key }: RequirementRef,
  reviewer: Actor,
  { verdict, revision, state, ...problem }: Omit<Verdict, 'state'> & VendorOnScreen & { verdict: Verdict['state'] },
  context: Context,
): Promise<VendorDetail> {
  const locked = await lockVendorReview(tx, id, context, { revision, state });
  return judgeAnswer(tx, locked, key, { state: verdict, ...problem }, reviewer);
}

/** The same request again changes nothing. */
export async function requestAnswer(
  tx: Db,
  { id, key }: RequirementRef,
  actor: Actor,
  message: string,
  context: Context,
): Promise<VendorDetail> {
  const locked = await lockVendor(tx, id, context);
  const applicable = applicableRequirement(locked.review, key);
  refuseIfClosed(locked.vendor);
  if (!request(locked.review, applicable, message, locked.now)) return locked.vendor;
  const data = { ...eventAbout(applicable.requirement, actor).data, text: message };
  return saveReview(tx, locked, { actor, events: [{ type: 'vendor.requirement_requested', data }] });
}
