import { runTable, type StoredRun } from '../checks/runs.js';
import { type Db, query, queryFirst } from '../database.js';
import { isLiveSeller } from './hits.js';

export interface Screening {
  id: string;
  /** What was loaded. Null where it answers the queued checks. */
  loaded: { list: string; version: number } | null;
  lastApplicationId: string | null;
  screened: number;
}

/** Gives nothing once it is done. */
export function findScreening(db: Db, id: string): Promise<Screening | undefined> {
  return queryFirst(
    db,
    `SELECT id, last_application_id AS "lastApplicationId", screened,
       (SELECT json_build_object('list', list, 'version', version) FROM sanctions_version WHERE id = s.version_id) AS loaded
     FROM sanctions_screening s WHERE id = $1`,
    [id],
  );
}

export async function insertScreening(tx: Db, versionId: string): Promise<void> {
  await query(tx, `INSERT INTO sanctions_screening (version_id) VALUES ($1)`, [versionId]);
}

const queued = `check_run WHERE is_queued AND provider = 'sanctions'`;

/** Opens a screening for the queued checks, unless there are none or they have one. */
export async function screenQueuedChecks(db: Db): Promise<void> {
  const isNeeded = `EXISTS (SELECT FROM ${queued}) AND NOT EXISTS (SELECT FROM sanctions_screening WHERE version_id IS NULL)`;
  // Two workers may each open one at the same moment. The second then finds each check answered.
  await query(db, `INSERT INTO sanctions_screening (version_id) SELECT NULL WHERE ${isNeeded}`);
}

export async function noteProgress(db: Db, id: string, sellers: string[]): Promise<void> {
  const sql = `UPDATE sanctions_screening SET last_application_id = $2, screened = screened + $3, updated_at = now() WHERE id = $1`;
  await query(db, sql, [id, sellers.at(-1), sellers.length]);
}

export async function finishScreening(db: Db, id: string): Promise<void> {
  await query(
    db,
    `WITH finished AS (DELETE FROM sanctions_screening WHERE id = $1 RETURNING version_id)
     UPDATE sanctions_version SET screened_at = now() WHERE id = (SELECT version_id FROM finished)`,
    [id],
  );
}

/** Sellers are named by their application's id, also once they are vendors. */
export async function sellersWithQueuedChecks(db: Db, limit: number): Promise<string[]> {
  const sql = `SELECT DISTINCT application_id AS id FROM (SELECT application_id FROM ${queued} ORDER BY queued_at LIMIT $1) oldest`;
  return (await query<{ id: string }>(db, sql, [limit])).map(({ id }) => id);
}

/** Takes a seller's requests out of the queue and the outbox. One that still waits for a list is answered after its load. */
export async function markAttempted(tx: Db, applicationId: string): Promise<void> {
  const sql = `UPDATE check_run SET is_queued = false, next_handover_at = NULL, failing_since = NULL
    WHERE application_id = $1 AND provider = 'sanctions' AND (is_queued OR next_handover_at IS NOT NULL)`;
  await query(tx, sql, [applicationId]);
}

/** Hands a seller whose screening has failed to a workflow of its own, which keeps trying and shows the error. */
export async function retrySeparately(db: Db, applicationId: string): Promise<void> {
  const sql = `UPDATE check_run SET is_queued = false, next_handover_at = now(), failing_since = coalesce(failing_since, now())
    WHERE application_id = $1 AND provider = 'sanctions'`;
  await query(db, sql, [applicationId]);
}

const runColumns = runTable.select(['applicationId', 'key', 'plain', 'sealed']);

/** The sanctions checks of the next sellers that are under review or trade, by id. It locks nothing. */
export function runsOfNextSellers(db: Db, after: string | null, limit: number): Promise<StoredRun[]> {
  return query(
    db,
    `SELECT ${runColumns} FROM ${runTable.from} WHERE provider = 'sanctions' AND application_id = ANY (ARRAY(
       SELECT DISTINCT c.application_id FROM check_run c JOIN vendor_application a ON a.id = c.application_id
         LEFT JOIN vendor_profile v ON v.application_id = a.id
       WHERE c.application_id > coalesce($1::uuid, '00000000-0000-0000-0000-000000000000')
         AND c.provider = 'sanctions' AND ${isLiveSeller}
       ORDER BY 1 LIMIT $2))
     ORDER BY application_id`,
    [after, limit],
  );
}
