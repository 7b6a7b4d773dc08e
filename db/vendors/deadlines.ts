import type { Deadline } from '../../domain/vendors/deadlines.js';
import { inThisTrace } from '../columns.js';
import { anyRows, type Db, query } from '../database.js';
import { insertions, tableOf } from '../table.js';
import { vendorDeadlineEntity } from './entities.js';

/** Call it with the vendor locked. If the deadline is a new one, the hand-over loop tells the run, or starts one. */
export async function storeDeadline(tx: Db, vendorId: string, next: Deadline | null): Promise<void> {
  await query(
    tx,
    `INSERT INTO vendor_deadline AS d (id, kind, key, due_at) SELECT $1, $2, $3, $4
     WHERE $4::timestamptz IS NOT NULL OR EXISTS (SELECT FROM vendor_deadline WHERE id = $1)
     ON CONFLICT (id) DO UPDATE SET kind = $2, key = $3, due_at = $4, next_handover_at = now(), handovers = 0, ${inThisTrace}
     WHERE (d.kind, d.key, d.due_at) IS DISTINCT FROM ($2, $3, $4)`,
    [vendorId, next?.kind, next?.key, next && new Date(next.at)],
  );
}

/** A restore may have taken the vendor away. */
export function hasDeadline(db: Db, vendorId: string): Promise<boolean> {
  return anyRows(db, `SELECT FROM vendor_deadline WHERE id = $1`, [vendorId]);
}

/**
 * Reads the row for its run, and notes that the run knows of it. The loop looks again only if the deadline passes
 * unmet, or after a month, so that waiting vendors cost nothing.
 */
export async function readDeadline(db: Db, vendorId: string): Promise<Deadline | null> {
  const [next] = await query<Deadline>(
    db,
    `WITH ended AS (DELETE FROM vendor_deadline WHERE id = $1 AND due_at IS NULL)
     UPDATE vendor_deadline SET handovers = 0, trace_parent = NULL,
       next_handover_at = least(greatest(due_at, now()) + interval '15 s', now() + interval '30 days')
     WHERE id = $1 AND due_at IS NOT NULL RETURNING kind, key, (extract(epoch FROM due_at) * 1000)::float8 AS at`,
    [vendorId],
  );
  return next ?? null;
}

/** For vendors that are new in this transaction. */
export async function insertDeadlines(tx: Db, deadlines: (Deadline & { vendorId: string })[]): Promise<void> {
  const rows = deadlines.map(({ vendorId, kind, key, at }) => ({ id: vendorId, kind, key, dueAt: new Date(at) }));
  if (rows.length > 0) await query(tx, ...insertions(tableOf(vendorDeadlineEntity, 'd'), rows));
}
