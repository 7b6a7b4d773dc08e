import type { Actor } from '../../domain/fields.js';
import { type Rollout, rolloutSchema } from '../../domain/vendors/rollout.js';
import type { Vendor } from '../../domain/vendors/vendor.js';
import { type Db, query, queryFirst, queryOne } from '../database.js';
import { tableOf } from '../table.js';
import { rolloutEntity } from './entities.js';
import { storedReviewColumns, type StoredVendorReview } from './vendors.js';

const table = tableOf(rolloutEntity, 'r');
const ofDryRun = {
  fallingDue: true,
  dropped: true,
  checksAdded: true,
  checksRemoved: true,
  suspensions: true,
} as const;
const columns = table.select(Object.keys(rolloutSchema.omit(ofDryRun).shape));

const behind = `vendor_profile v WHERE policy_version < $1 AND status <> 'closed'`;
const behindAfter = `${behind} AND organization_id > $2 ORDER BY organization_id`;

export function listRollouts(db: Db): Promise<Rollout[]> {
  return query(db, `SELECT ${columns} FROM ${table.from} ORDER BY created_at DESC LIMIT 20`);
}

/** The next few vendors that are on an earlier version, in the order of their ids. */
export function vendorsBehind(
  db: Db,
  version: number,
  after: string,
): Promise<(StoredVendorReview & Pick<Vendor, 'id' | 'status'>)[]> {
  const sql = `SELECT organization_id AS id, status, ${storedReviewColumns} FROM ${behindAfter} LIMIT 200`;
  return query(db, sql, [version, after]);
}

/** Gives the rollout that is running. Until the transaction ends, nobody else starts one. */
export async function lockRollouts(tx: Db): Promise<Rollout | undefined> {
  await query(tx, `SELECT pg_advisory_xact_lock(hashtext('policy_rollout'))`);
  return queryFirst(tx, `SELECT ${columns} FROM ${table.from} WHERE state = 'running'`);
}

export function insertRollout(tx: Db, version: number, actor: Actor): Promise<Rollout> {
  return queryOne(
    tx,
    `INSERT INTO policy_rollout AS r (policy_version, actor, total, state, next_handover_at)
     SELECT $1, $2, total, CASE total WHEN 0 THEN 'done' ELSE 'running' END, CASE WHEN total > 0 THEN now() END
     FROM (SELECT count(*) AS total FROM ${behind}) counted RETURNING ${columns}`,
    [version, actor],
  );
}

export function lockIfRunning(tx: Db, id: string): Promise<(Rollout & { lastVendorId: string }) | undefined> {
  const sql = `SELECT ${columns}, last_vendor_id AS "lastVendorId" FROM ${table.from} WHERE id = $1 AND state = 'running'`;
  return queryFirst(tx, `${sql} FOR UPDATE`, [id]);
}

export async function countMoved(tx: Db, id: string, vendorId: string, isAffected: boolean): Promise<void> {
  await query(
    tx,
    `UPDATE policy_rollout SET moved = moved + 1, total = greatest(total, moved + 1), affected = affected + $2,
       last_vendor_id = $3, updated_at = DEFAULT WHERE id = $1`,
    [id, Number(isAffected), vendorId],
  );
}

export async function finishRollout(tx: Db, id: string | null, state: 'done' | 'replaced'): Promise<void> {
  // Vendors that closed meanwhile were not moved, and those approved meanwhile were.
  const total = `CASE $2 WHEN 'done' THEN moved ELSE total END`;
  await query(
    tx,
    `UPDATE policy_rollout SET state = $2, total = ${total}, next_handover_at = NULL, updated_at = DEFAULT
     WHERE id = $1 AND state = 'running'`,
    [id, state],
  );
}

export type Progress = Pick<Rollout, 'state' | 'total' | 'moved'>;

/** A restore may have taken the row away. */
export async function readProgress(db: Db, id: string): Promise<Progress> {
  const [progress] = await query<Progress>(db, `SELECT state, total, moved FROM policy_rollout WHERE id = $1`, [id]);
  return progress ?? { state: 'replaced', total: 0, moved: 0 };
}

export async function nextBehind(tx: Db, version: number, after: string): Promise<string | undefined> {
  const [next] = await query<{ id: string }>(tx, `SELECT organization_id AS id FROM ${behindAfter} LIMIT 1`, [
    version,
    after,
  ]);
  // An application that was approved meanwhile may have made a vendor with an earlier id.
  return next?.id ?? (after ? nextBehind(tx, version, '') : undefined);
}
