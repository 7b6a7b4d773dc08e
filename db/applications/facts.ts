import type { Application, StaffApplication } from '../../domain/applications/application.js';
import { businessOf } from '../../domain/business.js';
import { type CheckRun, factsAbout } from '../../domain/checks/run.js';
import type { Keyring } from '../../domain/keyring.js';
import { openAnswers, type StoredAnswers } from '../../domain/policy/answers.js';
import type { FlagCode } from '../../domain/policy/flags.js';
import type { Facts } from '../../domain/policy/rules.js';
import { type Db, query, queryOne } from '../database.js';
import { isImported, staffColumns } from './applications.js';
import { applicationReviewColumns, type ReviewColumns } from './reviews.js';

/** SQL for what rules know about the applicant of `vendor_application a`. */
export const applicantJson = `(
  SELECT json_build_object('email', email, 'emailVerified', "emailVerified", 'earlierApplications',
    (SELECT count(*) FROM vendor_application WHERE user_id = a.user_id AND created_at < a.created_at))
  FROM "user" WHERE id = a.user_id)`;

export interface FactSources extends Pick<Facts, 'applicant' | 'flags'> {
  application: Application;
  sealedAnswers: StoredAnswers['sealedAnswers'];
  runs: CheckRun[];
}

export function factsOf({ application, applicant, sealedAnswers, flags, runs }: FactSources, keyring: Keyring): Facts {
  const { id, userId, createdAt, revision } = application;
  return {
    application: { id, userId, createdAt, revision, ...businessOf(application) },
    applicant,
    answers: openAnswers({ answers: application.answers, sealedAnswers }, id, keyring),
    flags,
    ...factsAbout(runs),
  };
}

export async function readFacts(db: Db, known: Omit<FactSources, 'applicant'>, keyring: Keyring): Promise<Facts> {
  const sql = `SELECT ${applicantJson} AS applicant FROM vendor_application a WHERE id = $1`;
  const { applicant } = await queryOne<Pick<Facts, 'applicant'>>(db, sql, [known.application.id]);
  return factsOf({ ...known, applicant }, keyring);
}

export type TrialRow = StaffApplication &
  ReviewColumns &
  Pick<Facts, 'applicant'> & { flagsOnArrival: FlagCode[] | null };

/** Of the applications that a policy can be tried on, newest first. */
export async function newestApplicationIds(db: Db, limit: number): Promise<string[]> {
  const sql = `SELECT id FROM vendor_application WHERE erased_at IS NULL AND NOT ${isImported}
    ORDER BY created_at DESC, id DESC LIMIT $1`;
  return (await query<{ id: string }>(db, sql, [limit])).map(({ id }) => id);
}

export function readTrialRows(db: Db, ids: string[]): Promise<TrialRow[]> {
  const sql = `SELECT ${staffColumns}, ${applicationReviewColumns}, ${applicantJson} AS applicant,
      flags_on_arrival AS "flagsOnArrival"
    FROM vendor_application a WHERE id = ANY ($1) ORDER BY created_at DESC, id DESC`;
  return query(db, sql, [ids]);
}
