import { type Rollout, rolloutSchema } from '../../domain/vendors/rollout.js';
import { type Db, query } from '../database.js';
import { tableOf } from '../table.js';
import { rolloutEntity } from './entities.js';

export const table = tableOf(rolloutEntity, 'r');
export const columns = table.select(
  Object.keys(rolloutSchema.omit({ fallingDue: true, dropped: true, suspensions: true }).shape),
);

export const behind = `vendor_profile v WHERE policy_version < $1 AND status <> 'closed'`;
export const behindAfter = `${behind} AND organization_id > $2 ORDER BY organization_id`;

export function listRollouts(db: Db): Promise<Rollout[]> {
  return query(db, `SELECT ${columns} FROM ${table.from} ORDER BY created_at DESC LIMIT 20`);
}

export async function finish(tx: Db, id: string | null, state: 'done' | 'replaced'): Promise<void> {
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
