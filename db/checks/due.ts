import type { Recheck } from '../../domain/checks/recheck.js';
import type { Actor } from '../../domain/fields.js';
import { anyRows, type Db, query, queryFirst, queryOne } from '../database.js';
import { tableOf } from '../table.js';
import { recheckEntity } from './entities.js';

// A vendor's runs that are due to time out, or to be asked again.

const isDue = 'r.due_at <= now() AND NOT r.is_queued';

export async function vendorsWithDueRuns(db: Db, limit: number): Promise<string[]> {
  const sql = `SELECT DISTINCT organization_id AS id FROM vendor_profile WHERE application_id = ANY (ARRAY(
    SELECT application_id FROM check_run r WHERE ${isDue} ORDER BY due_at LIMIT $1))`;
  return (await query<{ id: string }>(db, sql, [limit])).map(({ id }) => id);
}

/** Takes the time off a locked vendor's due runs, and gives the recheck that each belongs to, by the run's id. */
export async function takeDueRuns(tx: Db, applicationId: string): Promise<Map<string, string | null>> {
  const rows = await query<{ id: string; recheckId: string | null }>(
    tx,
    `UPDATE check_run SET due_at = NULL, recheck_id = NULL
     FROM (SELECT id, recheck_id FROM check_run r WHERE application_id = $1 AND ${isDue} FOR NO KEY UPDATE) due
     WHERE check_run.id = due.id RETURNING due.id, due.recheck_id AS "recheckId"`,
    [applicationId],
  );
  return new Map(rows.map(({ id, recheckId }) => [id, recheckId]));
}

const left = '(SELECT count(*)::int FROM check_run WHERE recheck_id = c.id)';
const rechecks = tableOf(recheckEntity, 'c', {
  state: `CASE WHEN EXISTS (SELECT FROM check_run WHERE recheck_id = c.id) THEN 'running' ELSE 'done' END`,
  done: `(c.total - ${left})`,
});
const recheckColumns = rechecks.select(['id', 'key', 'state', 'total', 'done', 'startedBy', 'createdAt']);

export function listRechecks(db: Db): Promise<Recheck[]> {
  return query(db, `SELECT ${recheckColumns} FROM ${rechecks.from} ORDER BY created_at DESC LIMIT 20`);
}

export function findLatestRecheck(db: Db, key: string): Promise<Recheck | undefined> {
  const sql = `SELECT ${recheckColumns} FROM ${rechecks.from} WHERE key = $1 ORDER BY created_at DESC LIMIT 1`;
  return queryFirst(db, sql, [key]);
}

/** Whether a recheck of this check has yet to ask some vendor. An answer that never comes must not block the next one. */
export function isStillAsking(db: Db, key: string): Promise<boolean> {
  const sql = `SELECT FROM check_run WHERE recheck_id IS NOT NULL AND key = $1 AND (NOT is_open OR (is_queued AND failing_since IS NULL)) LIMIT 1`;
  return anyRows(db, sql, [key]);
}

/** Until the transaction ends, nobody else starts a recheck. */
export async function lockRechecks(tx: Db): Promise<void> {
  await query(tx, `SELECT pg_advisory_xact_lock(hashtext('check_recheck'))`);
}

/** Makes this check due for every vendor that has it. A request that is open counts as the new one. */
export async function insertRecheck(tx: Db, key: string, actor: Actor): Promise<void> {
  await queryOne(
    tx,
    `WITH recheck AS (SELECT gen_random_uuid() AS id),
     marked AS (
       UPDATE check_run r SET recheck_id = (SELECT id FROM recheck), due_at = CASE WHEN is_open THEN due_at ELSE now() END
       FROM vendor_profile v
       WHERE v.application_id = r.application_id AND v.status <> 'closed' AND subject = 'vendor' AND key = $1 RETURNING 1)
     INSERT INTO check_recheck (id, key, actor, total)
     SELECT id, $1, $2, (SELECT count(*) FROM marked) FROM recheck RETURNING id`,
    [key, actor],
  );
}
