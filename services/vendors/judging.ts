import type { Db } from '../../db/database.js';
import { readProposers } from '../../db/vendors/proposers.js';
import { englishConflict } from '../../domain/errors.js';
import type { Actor } from '../../domain/fields.js';
import { describeState, type RequirementStatus } from '../../domain/policy/requirement.js';
import type { Verdict } from '../../domain/review/review.js';
import { applicableRequirement, isRepeat, request, requireOpenTo, requireSeen } from '../../domain/vendors/judging.js';
import { asReview } from '../../domain/vendors/review.js';
import { refuseIfClosed, type VendorDetail } from '../../domain/vendors/vendor.js';
import type { Context } from '../context.js';
import { eventAbout, judgeAnswer, type LockedReview, type RequirementRef } from '../review/judging.js';
import { saveReview } from './save-review.js';
import { lockVendor } from './stored-review.js';
import { recordIfFirstOfTwo } from './two-approvals.js';
import { recordVendorEvent, teamsInterest } from './vendors.js';
import { saveVerdict } from './verdicts.js';

/** What the reviewer was looking at. A verdict on the answer in force moves no revision, so its state is named too. */
export interface VendorOnScreen {
  revision?: number | null;
  state?: RequirementStatus['state'] | null;
  isFinal?: boolean | null;
}

function requireState({ requirements }: VendorDetail, key: string, seen: VendorOnScreen['state']): void {
  const requirement = requirements.find((each) => each.key === key);
  if (seen && requirement && requirement.state !== seen)
    throw englishConflict(`${describeState(requirement)} Read it again first.`);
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
    interestIn: (key) => teamsInterest(vendor, [review.byKey[key]?.proposal?.by ?? []].flat()),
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
    async saveVerdict(key, verdict, event) {
      const actor = verdict.state === 'accepted' && event.actor;
      const afterFirst = actor && (await recordIfFirstOfTwo(tx, locked, { key, actor, isFinal: onScreen.isFinal }));
      return afterFirst || saveVerdict(tx, locked, key, verdict, event);
    },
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
  {
    verdict,
    revision,
    state,
    isFinal,
    ...problem
  }: Omit<Verdict, 'state'> & VendorOnScreen & { verdict: Verdict['state'] },
  context: Context,
): Promise<VendorDetail> {
  const locked = await lockVendorReview(tx, id, context, { revision, state, isFinal });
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
