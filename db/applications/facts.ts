import type { Application } from '../../domain/applications/application.js';
import type { Keyring } from '../../domain/keyring.js';
import { openAnswers, type StoredAnswers } from '../../domain/policy/answers.js';
import type { Check } from '../../domain/policy/checks.js';
import { type Facts, statesOf } from '../../domain/policy/rules.js';
import { type Db, queryOne } from '../database.js';

/** SQL for what rules know about the applicant of `vendor_application a`. */
export const applicantJson = `(
  SELECT json_build_object('email', email, 'emailVerified', "emailVerified", 'earlierApplications',
    (SELECT count(*) FROM vendor_application WHERE user_id = a.user_id AND created_at < a.created_at))
  FROM "user" WHERE id = a.user_id)`;

export interface FactSources extends Pick<Facts, 'applicant' | 'flags'> {
  application: Application;
  sealedAnswers: StoredAnswers['sealedAnswers'];
  checks: Check[];
}

export function factsOf(
  { application, applicant, sealedAnswers, flags, checks }: FactSources,
  keyring: Keyring,
): Facts {
  const { id, userId, createdAt, revision, businessName, slug, businessEmail, businessPhone, businessDescription } =
    application;
  return {
    application: {
      id,
      userId,
      createdAt,
      revision,
      businessName,
      slug,
      businessEmail,
      businessPhone,
      businessDescription,
    },
    applicant,
    answers: openAnswers({ answers: application.answers, sealedAnswers }, id, keyring),
    flags,
    checks: statesOf(checks),
    overruled: checks.filter(({ overruled }) => overruled).map(({ key }) => key),
  };
}

export async function readFacts(db: Db, known: Omit<FactSources, 'applicant'>, keyring: Keyring): Promise<Facts> {
  const sql = `SELECT ${applicantJson} AS applicant FROM vendor_application a WHERE id = $1`;
  const { applicant } = await queryOne<Pick<Facts, 'applicant'>>(db, sql, [known.application.id]);
  return factsOf({ ...known, applicant }, keyring);
}
