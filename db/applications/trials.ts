import type { StaffApplication } from '../../domain/applications/application.js';
import type { FlagCode } from '../../domain/policy/flags.js';
import type { Facts } from '../../domain/policy/rules.js';
import { type Db, query } from '../database.js';
import { isImported, staffColumns } from './applications.js';
import { applicantJson } from './facts.js';
import { applicationReviewColumns, type ReviewColumns } from './reviews.js';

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
