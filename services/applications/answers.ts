import type { ApplicationFields } from '../../db/applications/applications.js';
import { openProposed, readApplicationReview, type StoredApplicationReview } from '../../db/applications/reviews.js';
import type { Db } from '../../db/database.js';
import { attachFiles } from '../../db/files/attachments.js';
import { readSecret } from '../../db/matching/secret.js';
import type { Application } from '../../domain/applications/application.js';
import type { FieldError } from '../../domain/errors.js';
import type { Keyring } from '../../domain/keyring.js';
import {
  readAnswers,
  type Reading,
  sealAnswers,
  type StoredAnswers,
  unknownKeyErrors,
} from '../../domain/policy/answers.js';
import type { Policy } from '../../domain/policy/compile.js';
import type { Answers, Replies, RequirementStatus } from '../../domain/policy/requirement.js';
import { withNewAnswers, withReplies } from '../../domain/review/amending.js';
import { assess, nextExpiry } from '../../domain/review/assess.js';
import { hasRejections, type PastRejection, withPastRejections } from '../../domain/review/past-rejections.js';
import { type ApplicationReview, emptyReview, onlyKeys } from '../../domain/review/review.js';
import type { Context } from '../context.js';
import { fileErrors, newFilesOf } from '../review/files.js';

/** Answers that an applicant has sent, read against the policy and what their application holds. */
export interface SentAnswers {
  reading: Reading;
  review: ApplicationReview;
  pastRejections: PastRejection[];
  requirements: RequirementStatus[];
  errors: FieldError[];
  now: number;
}

/** A consent has only one answer, so after its rejection, giving it again counts as a change. */
function heldAnswers(stored: StoredApplicationReview, sent: Answers, applicationId: string, keyring: Keyring): Answers {
  const isGivenAgain = (key: string): boolean =>
    Boolean(stored.consents[key]) && stored.verdicts[key]?.state === 'rejected' && sent[key] === true;
  return onlyKeys(openProposed(stored, applicationId, keyring), (key) => !isGivenAgain(key));
}

export interface Applicant {
  userId: string;
  policy: Policy;
  /** The one that they are amending. */
  application?: Application;
}

export async function readSentAnswers(
  db: Db,
  { userId, policy, application }: Applicant,
  { answers: sent = {}, replies = {} }: { answers?: Answers; replies?: Replies },
  { keyring, now = Date.now() }: Context,
): Promise<SentAnswers> {
  const stored = application && (await readApplicationReview(db, application));
  const held = stored ? heldAnswers(stored, sent, application.id, keyring) : {};
  const before = { ...emptyReview, pastRejections: [], ...stored, proposed: held };
  const reading = readAnswers(policy, sent, held, now);
  const stamp = { at: new Date(now).toISOString(), by: userId };
  const secret = hasRejections(before) ? await readSecret(db, keyring) : undefined;
  const { pastRejections, ...answered } = withPastRejections(before, withNewAnswers(before, reading, stamp), secret);
  const review = withReplies(answered, replies);
  const errors = [
    ...reading.errors,
    ...unknownKeyErrors(policy, replies, 'replies'),
    ...(await fileErrors(db, userId, reading)),
  ];
  return { reading, review, pastRejections, requirements: assess(review, now), errors, now };
}

export function answerFields(
  sent: SentAnswers,
  applicationId: string,
  keyring: Keyring,
): StoredAnswers & ApplicationFields {
  const { reading, review, pastRejections, requirements, now } = sent;
  return {
    ...sealAnswers(reading, applicationId, keyring),
    judgements: review.verdicts,
    requirements,
    pastRejections,
    expiresAt: nextExpiry(review, now),
  };
}

export async function attachSentFiles(tx: Db, applicationId: string, { reading }: SentAnswers): Promise<void> {
  const ids = newFilesOf(reading).map(({ id }) => id);
  if (ids.length > 0) await attachFiles(tx, applicationId, ids);
}
