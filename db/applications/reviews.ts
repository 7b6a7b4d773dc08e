import type { Application } from '../../domain/applications/application.js';
import type { Keyring } from '../../domain/keyring.js';
import { openAnswers, type StoredAnswers } from '../../domain/policy/answers.js';
import type { Policy } from '../../domain/policy/compile.js';
import type { Answers, Judgements } from '../../domain/policy/requirement.js';
import { assess } from '../../domain/review/assess.js';
import type { PastRejection } from '../../domain/review/past-rejections.js';
import { type ApplicationReview, emptyReview } from '../../domain/review/review.js';
import type { ApprovedReview } from '../../domain/review/verdicts.js';
import { type Db, queryOne } from '../database.js';
import { policyAt } from '../policy/versions.js';

/** The parts of an application's review that the API's `Application` does not hold. */
export interface ReviewColumns {
  verdicts: Judgements;
  sealedAnswers: StoredAnswers['sealedAnswers'];
  expiresAt: Date | null;
  /** The keys of the rejected answers that the applicant has stood by. */
  repliedTo: string[];
  pastRejections: PastRejection[];
}

export type StoredApplicationReview = ApplicationReview & ReviewColumns;

export const applicationReviewColumns = `judgements AS verdicts, sealed_answers AS "sealedAnswers", expires_at AS "expiresAt",
  past_rejections AS "pastRejections",
  ARRAY(SELECT reply ->> 'key' FROM vendor_event e, jsonb_array_elements(e.data -> 'replies') reply
    WHERE a.revision > 1 AND e.application_id = a.id AND e.type = 'vendor.application.amended') AS "repliedTo"`;

/** Its answers are masked. */
export async function readApplicationReview(db: Db, application: Application): Promise<StoredApplicationReview> {
  if (application.requirements.length === 0)
    return { ...emptyReview, sealedAnswers: {}, expiresAt: null, repliedTo: [], pastRejections: [] };
  const sql = `SELECT ${applicationReviewColumns} FROM vendor_application a WHERE id = $1`;
  const stored = await queryOne<ReviewColumns>(db, sql, [application.id]);
  return applicationReviewOf(application, stored, await policyAt(db, application.policyVersion));
}

/** Which requirements apply was worked out when the answers were last sent, so no condition is evaluated here. */
export function applicationReviewOf(
  { answers, requirements }: Application,
  stored: ReviewColumns,
  policy: Policy,
): StoredApplicationReview {
  const consents = Object.fromEntries(requirements.map(({ key, consent }) => [key, consent]));
  const applicable = policy.requirements.filter(({ key }) => key in consents);
  return { ...stored, applicable, inForce: {}, proposed: answers, consents };
}

/** The application's answers, with the sensitive ones whole. */
export function openProposed(
  { proposed, sealedAnswers }: StoredApplicationReview,
  applicationId: string,
  keyring: Keyring,
): Answers {
  return openAnswers({ answers: proposed, sealedAnswers }, applicationId, keyring);
}

/** The columns that a verdict, or the passing of time, changes. */
export function assessedFields(
  review: ApplicationReview,
  now: number,
): Pick<ApprovedReview, 'judgements' | 'requirements'> {
  return { judgements: review.verdicts, requirements: assess(review, now) };
}
