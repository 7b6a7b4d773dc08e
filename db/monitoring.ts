import { setTimeout as sleep } from 'node:timers/promises';
import type { Backlog } from '../domain/backlog.js';
import { cancelAfter } from './connection/cancellation.js';
import { tableNames } from './connection/tables.js';
import { anyRows, type Db, query, queryOne } from './database.js';
import { openHitsSql } from './sanctions/hits.js';
import { failingScreenings, isStaleSql } from './sanctions/lists.js';

export const checkInLimitMs = 8_000;

/** A scrape of the metrics waits no longer than this. */
const backlogLimitMs = 3_000;

/** Sellers are looked for only under a version that names a list which is not loaded, so a scrape usually reads none. */
const missingLists = `
  WITH unloaded AS MATERIALIZED (
    SELECT version, list FROM policy_version, jsonb_path_query(policy::jsonb, '$.checks[*].lists[*]') list
    WHERE list #>> '{}' NOT IN (SELECT v.list FROM sanctions_version v WHERE is_in_force))
  SELECT count(DISTINCT list)::int FROM unloaded WHERE version = (SELECT max(version) FROM policy_version)
    OR EXISTS (SELECT FROM vendor_application WHERE status = 'pending' AND policy_version = version)
    OR EXISTS (SELECT FROM vendor_profile WHERE status <> 'closed' AND policy_version = version)`;

export function readBacklog(db: Db): Promise<Backlog> {
  const age = (column: string): string => `coalesce(extract(epoch FROM now() - min(${column})), 0)::float8`;
  const sql = `SELECT
       (SELECT ${age('created_at')} FROM vendor_decision WHERE next_handover_at IS NOT NULL) AS "oldestOpenDecisionSeconds",
       (SELECT ${age('queued_at')} FROM mail WHERE state = 'queued') AS "oldestQueuedMailSeconds",
       (SELECT ${age('updated_at')} FROM vendor_file WHERE next_handover_at IS NOT NULL) AS "oldestPendingScanSeconds",
       (SELECT ${age('created_at')} FROM erasure WHERE next_handover_at IS NOT NULL) AS "oldestOpenErasureSeconds",
       (SELECT ${age('due_at')} FROM vendor_deadline WHERE due_at < now()) AS "vendorDeadlineLateSeconds",
       (SELECT ${age('proposed_at')} FROM vendor_profile WHERE proposed_at IS NOT NULL) AS "oldestProposalSeconds",
       (SELECT count(*)::int FROM vendor_profile WHERE standing = 'past_due') AS "vendorsPastDue",
       (SELECT coalesce(sum(total - moved), 0)::int FROM policy_rollout WHERE state = 'running') AS "rolloutVendorsLeft",
       (SELECT ${age('updated_at')} FROM policy_rollout WHERE state = 'running') AS "rolloutIdleSeconds",
       (SELECT ${age('updated_at')} FROM vendor_import WHERE next_handover_at IS NOT NULL) AS "importIdleSeconds",
       (SELECT ${age('failing_since')} FROM check_run WHERE next_handover_at IS NOT NULL AND provider <> 'sanctions')
         AS "registerFailingSeconds",
       (SELECT count(*)::int FROM check_run WHERE next_handover_at IS NOT NULL AND needs_operator) AS "checksNeedingOperator",
       (SELECT count(*)::int FROM check_run WHERE next_handover_at IS NOT NULL)
         + (SELECT count(*)::int FROM check_run WHERE is_queued) AS "checksAwaitingRegister",
       (SELECT ${age('due_at')} FROM check_run WHERE due_at < now() AND NOT is_queued) AS "checkLateSeconds",
       (SELECT count(*)::int FROM vendor_profile WHERE hold IS NOT NULL) AS "vendorsHeld",
       (${missingLists}) AS "sanctionsListsMissing",
       (SELECT count(*)::int FROM sanctions_version v WHERE is_in_force AND ${isStaleSql}) AS "sanctionsListsStale",
       greatest((SELECT ${age('updated_at')} FROM sanctions_screening), (SELECT ${age('failing_since')} FROM ${failingScreenings}))
         AS "screeningIdleSeconds",
       (SELECT count(*)::int FROM ${openHitsSql}) AS "openHits",
       (SELECT ${age('h.created_at')} FROM ${openHitsSql}) AS "oldestOpenHitSeconds",
       (SELECT count(*)::int FROM mail WHERE state = 'failed') AS "failedMail",
       (SELECT count(*)::int FROM webhook_delivery WHERE state = 'failed') AS "failedWebhookDeliveries",
       (SELECT count(*)::int FROM webhook WHERE disabled_reason = 'gone' AND deleted_at IS NULL) AS "goneWebhooks"`;
  return cancelAfter(backlogLimitMs, () => queryOne(db, sql));
}

/**
 * The sessions that block writes to our tables, or that one of our statements has waited 2 s for. Blocked ones are left
 * out.
 */
export function blockingSessions(db: Db): Promise<{ pid: number; table: string | null }[]> {
  return query(
    db,
    `SELECT pid, min(name) AS table FROM (
       SELECT pid, relname::text AS name FROM pg_locks JOIN pg_class c ON c.oid = relation
       WHERE database = (SELECT oid FROM pg_database WHERE datname = current_database())
         AND relname = ANY ($1) AND pg_table_is_visible(c.oid) AND locktype = 'relation' AND granted
         AND mode IN ('ShareLock', 'ShareRowExclusiveLock', 'ExclusiveLock', 'AccessExclusiveLock')
       UNION ALL
       SELECT unnest(pg_blocking_pids(pid)), NULL FROM pg_stat_activity
       WHERE datname = current_database() AND application_name = current_setting('application_name')
         AND wait_event_type = 'Lock' AND query_start < now() - interval '2 s') held
     WHERE cardinality(pg_blocking_pids(pid)) = 0 GROUP BY pid ORDER BY pid`,
    [tableNames],
  );
}

/** The id that the namespace had when a worker last looked. Another id means that Temporal's state is gone. */
export async function knownNamespaceId(db: Db, name: string): Promise<string | undefined> {
  return (await query<{ id: string }>(db, `SELECT id FROM temporal_namespace WHERE name = $1`, [name]))[0]?.id;
}

export async function recordWorkerSeen(db: Db, name: string, id: string): Promise<void> {
  await query(
    db,
    `INSERT INTO temporal_namespace (name, id, worker_seen_at) VALUES ($1, $2, now())
     ON CONFLICT (name) DO UPDATE SET id = $2, worker_seen_at = now()`,
    [name, id],
  );
}

/** Waits for a worker's next check-in, which comes every 5 s. A worker that has just stopped thus does not count. */
export async function workerChecksIn(db: Db, name: string): Promise<boolean> {
  const sql = `SELECT worker_seen_at::text AS at FROM temporal_namespace WHERE name = $1`;
  const lastSeen = async (): Promise<string | undefined> => (await query<{ at: string }>(db, sql, [name]))[0]?.at;
  if (!(await workerSeenLately(db, name))) return false;
  const before = await lastSeen();
  for (const deadline = Date.now() + checkInLimitMs; Date.now() < deadline; await sleep(100)) {
    if ((await lastSeen()) !== before) return true;
  }
  return false;
}

export function workerSeenLately(db: Db, name: string): Promise<boolean> {
  const sql = `SELECT FROM temporal_namespace WHERE name = $1 AND worker_seen_at > now() - interval '15 s'`;
  return anyRows(db, sql, [name]);
}
