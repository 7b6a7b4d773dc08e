import { insertApplication } from '../../db/applications/applications.js';
import type { AppealDecision } from '../../db/applications/decisions.js';
import { openProposed, readApplicationReview } from '../../db/applications/reviews.js';
import type { Db } from '../../db/database.js';
import { recordEvent } from '../../db/events/events.js';
import { mailApplicant } from '../../db/mail/mail.js';
import { policyAt, policyInForce } from '../../db/policy/versions.js';
import type { Application } from '../../domain/applications/application.js';
import { carryOver } from '../../domain/applications/draft.js';
import type { EventData } from '../../domain/events/events.js';
import { readAnswers } from '../../domain/policy/answers.js';
import type { Policy } from '../../domain/policy/compile.js';
import { type Judgement, problemsIn } from '../../domain/policy/requirement.js';
import { withNewAnswers } from '../../domain/review/amending.js';
import { assess } from '../../domain/review/assess.js';
import { onlyKeys } from '../../domain/review/review.js';
import { carried, fits } from '../../domain/vendors/moving.js';
import type { Context, TurnContext } from '../context.js';
import { attachSentFiles, type SentAnswers } from './answers.js';
import { pendingRow, rematch } from './applying.js';
import { beginReview } from './begin-review.js';

/** A waiver stands, and so does the virus scanner's rejection. What people accepted or rejected is judged afresh. */
const outlastsAppeal = (verdict?: Judgement): boolean => verdict?.state === 'waived' || verdict?.by === null;

/** A rejected application's answers and consents, as far as this policy still takes them. */
async function answersOf(
  db: Db,
  rejected: Application,
  policy: Policy,
  { keyring, now = Date.now() }: Context,
): Promise<SentAnswers> {
  const stored = await readApplicationReview(db, rejected);
  const earlier = await policyAt(db, rejected.policyVersion);
  const given = carryOver(openProposed(stored, rejected.id, keyring), earlier, policy);
  const asked = carried(given, earlier.requirements, policy.requirements);
  const stillFits = (key: string): boolean =>
    earlier.version === policy.version ||
    policy.requirements.some((each) => each.key === key && fits(each, asked[key], now));
  const reading = readAnswers(policy, {}, onlyKeys(asked, stillFits), now);

  const verdicts = onlyKeys(stored.verdicts, (key) => outlastsAppeal(stored.verdicts[key]));
  const review = withNewAnswers({ ...stored, verdicts }, reading, { at: rejected.createdAt, by: rejected.userId });
  // Every answer is new to the new application, which needs its own attachments and match keys.
  const asNew = { ...reading, changed: reading.applicable };
  return { reading: asNew, review, pastRejections: [], requirements: assess(review, now), errors: [], now };
}

/**
 * A rejection is final, so a granted appeal opens a new application, under the policy in force.
 * Gives nothing if the applicant has another pending application.
 */
export async function reopenApplication(
  tx: Db,
  rejected: Application,
  { actor, reason, appeal }: Pick<AppealDecision, 'actor' | 'reason'> & Pick<EventData, 'appeal'>,
  context: TurnContext,
): Promise<Application | undefined> {
  const policy = await policyInForce(tx);
  const sent = await answersOf(tx, rejected, policy, context);
  const row = pendingRow({ userId: rejected.userId, policy }, rejected, sent, context);
  // No request follows that would start its run, so the outbox does so at once.
  const application = await insertApplication(tx, { ...row, nextHandoverAt: new Date() });
  if (!application) return undefined;

  const { id, businessName, requirements, awaiting } = application;
  await attachSentFiles(tx, id, sent);
  await recordEvent(tx, 'vendor.application.submitted', actor, { applicationId: id, application, appeal });
  await rematch(tx, id, sent, context);
  await mailApplicant(tx, application, { kind: 'reopened', businessName, reason, problems: problemsIn(requirements) });
  if (awaiting === 'reviewer') await beginReview(tx, application, policy, context);
  return application;
}
