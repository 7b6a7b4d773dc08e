import { assessedFields, openProposed, readApplicationReview } from '../../db/applications/reviews.js';
import { sameTurn } from '../../db/applications/turns.js';
import type { Db } from '../../db/database.js';
import { recordEvent } from '../../db/events/events.js';
import { policyAt } from '../../db/policy/versions.js';
import { type StaffApplication, withoutStaffFields } from '../../domain/applications/application.js';
import { requirePending, requireRevision } from '../../domain/applications/lifecycle.js';
import { type OnScreen, requireAsSeen } from '../../domain/applications/seen.js';
import { englishConflict } from '../../domain/errors.js';
import type { Actor } from '../../domain/fields.js';
import { blocksApproval } from '../../domain/policy/requirement.js';
import { assess } from '../../domain/review/assess.js';
import { type ApplicationReview, requirementIn, type Verdict } from '../../domain/review/review.js';
import { quotedLabel, withoutAcceptance, withVerdict } from '../../domain/review/verdicts.js';
import type { TurnContext } from '../context.js';
import { eventAbout, judgeAnswer, type LockedReview, type RequirementRef } from '../review/judging.js';
import { refuseSelfApproval } from '../review/self-approval.js';
import {
  applicantsInterest,
  type ApplicationChange,
  changeApplication,
  lockApplication,
  mailWhatIsDue,
  readApplication,
  requireNoOpenDecision,
  turnOf,
} from './applications.js';
import { beginReview } from './begin-review.js';
import { recordLapse } from './lapses.js';

/** A rejection leaves the application with its reviewer, who may find more before requesting changes. */
async function saveJudged(
  tx: Db,
  application: StaffApplication,
  judged: ApplicationReview,
  event: Omit<ApplicationChange, 'fields'>,
  context: Required<TurnContext>,
): Promise<StaffApplication> {
  const policy = await policyAt(tx, application.policyVersion);
  const fields = { ...assessedFields(judged, context.now), rulesAreDue: policy.rules.length > 0 };
  const nothingIsAsked = application.changeRequest === null && !fields.requirements.some(blocksApproval);
  const reachesReviewer = application.awaiting === 'applicant' && nothingIsAsked;
  const changed = await changeApplication(tx, application.id, {
    ...event,
    ...(reachesReviewer ? turnOf('reviewer', context, fields) : sameTurn(fields)),
  });
  // Changes cannot be requested while the applicant has the turn, so the rejection is mailed now.
  const isRejected = judged.verdicts[event.data?.requirement?.key ?? '']?.state === 'rejected';
  if (isRejected && changed.awaiting === 'applicant') await mailWhatIsDue(tx, changed);
  if (!reachesReviewer) return changed;
  await beginReview(tx, withoutStaffFields(changed), policy, context);
  return readApplication(tx, application.id);
}

/** An application as the use cases in `services/review/` see it. `onScreen` is what its reviewer was looking at. */
export async function lockApplicationReview(
  tx: Db,
  id: string,
  { keyring, settings, now: given }: TurnContext,
  onScreen: OnScreen = {},
): Promise<LockedReview<StaffApplication>> {
  const application = await lockApplication(tx, id);
  const review = await readApplicationReview(tx, application);
  const now = given ?? Date.now();
  const context = { keyring, settings, now };
  return {
    subject: 'application',
    review,
    now,
    unchanged: application,
    interestIn: () => applicantsInterest(application),
    async requireOpenTo() {
      requirePending(application);
      requireRevision(application, onScreen.revision);
      await requireNoOpenDecision(tx, id);
    },
    isRepeat(key, { state, code, message }) {
      const earlier = review.verdicts[key];
      const stillHolds = assess(review, now).some((each) => each.key === key && each.state === state);
      return stillHolds && earlier?.code === code && earlier?.message === message;
    },
    saveVerdict(key, verdict, event) {
      requireAsSeen(application, onScreen.seen);
      const judged = withVerdict(review, [key], verdict, event.actor, now);
      return saveJudged(
        tx,
        application,
        judged,
        { type: `vendor.application.requirement_${verdict.state}`, ...event },
        context,
      );
    },
    async saveScannersVerdict(requirements, verdict) {
      if (application.status !== 'pending') return;
      const keys = requirements.map(({ key }) => key);
      const fields = assessedFields(withVerdict(review, keys, verdict, null, now), now);
      const lapsed = fields.requirements.filter(({ key }) => keys.includes(key));
      await recordLapse(tx, application, { type: 'vendor.application.requirement_rejected', fields, lapsed }, context);
    },
    openAnswers: () => ({ inForce: {}, proposed: openProposed(review, application.id, keyring) }),
    recordReveal: ({ actor, data }) =>
      recordEvent(tx, 'vendor.application.answer_revealed', actor, { applicationId: application.id, ...data }),
  };
}

export async function judgeRequirement(
  tx: Db,
  { id, key }: RequirementRef,
  reviewer: Actor,
  { revision, seen, ...verdict }: Verdict & OnScreen,
  context: TurnContext,
): Promise<StaffApplication> {
  return judgeAnswer(tx, await lockApplicationReview(tx, id, context, { revision, seen }), key, verdict, reviewer);
}

/** The answer is to be checked again. If the acceptance replaced a rejection or a waiver, that holds again instead. */
export async function withdrawAcceptance(
  tx: Db,
  { id, key }: RequirementRef,
  reviewer: Actor,
  { revision, seen }: OnScreen,
  context: TurnContext,
): Promise<StaffApplication> {
  const application = await lockApplication(tx, id);
  await refuseSelfApproval(tx, applicantsInterest(application), reviewer);
  const review = await readApplicationReview(tx, application);
  const requirement = requirementIn(review, key, 'application');
  requirePending(application);
  requireRevision(application, revision);
  requireAsSeen(application, seen);
  await requireNoOpenDecision(tx, id);
  if (!application.requirements.some((each) => each.key === key && each.state === 'accepted'))
    throw englishConflict(`${quotedLabel(requirement)} has no acceptance to take back.`);
  const event = { type: 'vendor.application.acceptance_withdrawn', ...eventAbout(requirement, reviewer) } as const;
  return saveJudged(tx, application, withoutAcceptance(review, key), event, { now: Date.now(), ...context });
}
