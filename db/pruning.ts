import { importLimits } from '../domain/imports/import.js';
import { type Db, query, queryOne } from './database.js';

/** A few thousand rows at most. */
const pagesAtOnce = 32;

interface Pruning {
  table: string;
  where: string;
  values?: unknown[];
}

/**
 * Walks the table by position, a few pages a statement. No statement runs long or holds many locks, and none needs an
 * index. A row that is locked, or that moves meanwhile, is left for the next time.
 */
async function prune(db: Db, { table, where, values = [] }: Pruning, signal?: AbortSignal): Promise<void> {
  const size = `SELECT (pg_relation_size('${table}') / current_setting('block_size')::int)::int AS pages`;
  const { pages } = await queryOne<{ pages: number }>(db, size);
  const deletion = `DELETE FROM ${table} WHERE ctid = ANY (ARRAY(
    SELECT ctid FROM ${table} WHERE ctid >= $1 AND ctid < $2 AND ${where} FOR UPDATE SKIP LOCKED))`;
  for (let page = 0; page < pages && !signal?.aborted; page += pagesAtOnce) {
    await query(db, deletion, [`(${page},0)`, `(${page + pagesAtOnce},0)`, ...values]);
  }
}

const expired: Pruning[] = [
  // A worker of release 0.7.0 finishes an erasure without knowing this table.
  { table: 'former_address', where: 'user_id IN (SELECT user_id FROM erasure WHERE finished_at IS NOT NULL)' },
  { table: 'idempotency_key', where: `created_at < now() - interval '24 hours'` },
  {
    table: 'import_row',
    where: `import_id IN (
      SELECT id FROM vendor_import WHERE state = 'done' AND updated_at < now() - interval '${importLimits.keptDays} days')`,
  },
  { table: 'key_holder', where: 'expires_at < now()' },
  { table: 'rate_limit', where: 'resets_at <= now()' },
  // Better-Auth removes an expired session only when someone presents it, and each holds a network address.
  { table: 'session', where: '"expiresAt" < now()' },
  { table: 'staff_invitation', where: 'expires_at < now()' },
  {
    table: 'vendor_draft',
    where: `EXISTS (SELECT FROM vendor_application WHERE id = application_id AND status <> 'pending')`,
  },
  { table: 'verification', where: '"expiresAt" < now()' },
];

export async function pruneExpired(db: Db, signal?: AbortSignal): Promise<void> {
  for (const pruning of expired) await prune(db, pruning, signal);
}

/** SQL for the time of each table's last attempt, or the nearest time that it stores. */
const lastActive = {
  mail: 'coalesce(sent_at, queued_at)',
  webhook_delivery: `coalesce((attempts -> -1 ->> 'at')::timestamptz, created_at)`,
};

/** Deletes the mail and deliveries that finished, well or badly, longer ago than this. */
export async function pruneFinished(db: Db, ageMs: number, signal?: AbortSignal): Promise<void> {
  for (const [table, time] of Object.entries(lastActive)) {
    const where = `state <> 'queued' AND ${time} < now() - $3 * interval '1 ms'`;
    await prune(db, { table, where, values: [ageMs] }, signal);
  }
}
