import type { Keyring } from '../../domain/keyring.js';
import type { RegisterName } from '../../domain/policy/registers.js';
import { anyRows, type Db, query, queryFirst, queryOne } from '../database.js';
import { openRun, runTable, type StoredRun } from './runs.js';

// The requests that wait for a register.

export interface OpenRequest {
  applicationId: string;
  /** Set once the application is approved. */
  vendorId: string | null;
  number: string;
  lastError: string | null;
  /** Of a vendor's request. It is later than its summary says, if the request was queued. */
  dueAt: string | null;
}

/** Gives nothing once it has its answer, is replaced, or belongs to an application that has ended. */
export async function findOpenRequest(db: Db, id: string, keyring: Keyring): Promise<OpenRequest | undefined> {
  const row = await queryFirst<Omit<OpenRequest, 'number'> & StoredRun>(
    db,
    `SELECT ${runTable.select(['applicationId', 'key', 'plain', 'sealed', 'lastError', 'dueAt'])},
       (SELECT organization_id FROM vendor_profile WHERE application_id = a.id) AS "vendorId"
     FROM ${runTable.from} JOIN vendor_application a ON a.id = r.application_id
     WHERE r.id = $1 AND r.is_open AND (r.subject <> 'application' OR a.status = 'pending')`,
    [id],
  );
  if (!row) return undefined;
  const { inputs, numberKey = '' } = openRun(row, keyring);
  return {
    applicationId: row.applicationId,
    vendorId: row.vendorId,
    lastError: row.lastError,
    dueAt: row.dueAt,
    number: String(inputs?.[numberKey]),
  };
}

/** Takes a request that nobody needs any more out of the outbox. */
export async function abandonRequest(db: Db, id: string): Promise<void> {
  await query(db, `UPDATE check_run SET next_handover_at = NULL WHERE id = $1`, [id]);
}

export async function noteFailure(db: Db, id: string, error: string, needsOperator: boolean): Promise<void> {
  await query(
    db,
    `UPDATE check_run SET failing_since = coalesce(failing_since, now()), last_error = $2, needs_operator = $3
     WHERE id = $1 AND last_error IS DISTINCT FROM $2`,
    [id, error, needsOperator],
  );
}

const untilNextCall = 'extract(epoch FROM next_call_at - clock_timestamp())::float8 * 1000';

/** Gives the time until the register may next be called. That moment is reserved, unless it is more than `longestMs` away. */
export async function reserveCall(
  db: Db,
  register: RegisterName,
  intervalMs: number,
  longestMs: number,
): Promise<number> {
  const reserved = await queryFirst<{ waitMs: number }>(
    db,
    `INSERT INTO register_pace AS p VALUES ($1, clock_timestamp() + $2::float8 * interval '1 ms') ON CONFLICT (name)
     DO UPDATE SET next_call_at = greatest(p.next_call_at, clock_timestamp()) + $2 * interval '1 ms'
     WHERE p.next_call_at < clock_timestamp() + $3::float8 * interval '1 ms'
     RETURNING ${untilNextCall} - $2 AS "waitMs"`,
    [register, intervalMs, longestMs],
  );
  if (reserved) return Math.min(Math.max(Math.ceil(reserved.waitMs), 0), longestMs);
  const sql = `SELECT ${untilNextCall} AS "waitMs" FROM register_pace WHERE name = $1`;
  return Math.max(Math.ceil((await queryOne<{ waitMs: number }>(db, sql, [register])).waitMs), longestMs + 1);
}

/** A register's `Retry-After` is about all our calls, and not only the one that got it. */
export async function pauseCalls(db: Db, register: RegisterName, forMs: number): Promise<void> {
  const sql = `UPDATE register_pace SET next_call_at = greatest(next_call_at, clock_timestamp() + $2::float8 * interval '1 ms')
    WHERE name = $1`;
  await query(db, sql, [register, forMs]);
}

export interface BulkLimits {
  /** Requests that have not failed since their turn came. */
  fresh: number;
  total: number;
}

/** Moves the oldest queued requests to the outbox, until that holds as many as the limits allow. A first turn starts the time-out. */
export function admitQueued(db: Db, register: RegisterName, { fresh, total }: BulkLimits): Promise<void> {
  return db.transaction(async (tx) => {
    await query(tx, `SELECT pg_advisory_xact_lock(hashtext('check_run queue'))`);
    await query(
      tx,
      `UPDATE check_run SET is_queued = false, next_handover_at = now(),
         due_at = CASE WHEN failing_since IS NULL THEN due_at + (now() - queued_at) ELSE due_at END
       WHERE id = ANY (ARRAY(
         SELECT id FROM check_run WHERE is_queued AND provider = $1 ORDER BY queued_at
         LIMIT (SELECT greatest(least($2 - count(*) FILTER (WHERE last_error IS NULL), $3 - count(*)), 0)
           FROM check_run WHERE next_handover_at IS NOT NULL AND is_bulk AND provider = $1)
         FOR NO KEY UPDATE SKIP LOCKED))`,
      [register, fresh, total],
    );
  });
}

/** Puts a failing bulk request at the end of the queue, if that holds any that has not had a turn. Says whether it did. */
export function requeue(db: Db, id: string): Promise<boolean> {
  return anyRows(
    db,
    `UPDATE check_run r SET is_queued = true, queued_at = now(), next_handover_at = NULL, handovers = 0, last_error = NULL
     WHERE id = $1 AND is_bulk AND is_open AND NOT needs_operator
       AND EXISTS (SELECT FROM check_run WHERE is_queued AND provider = r.provider AND failing_since IS NULL) RETURNING id`,
    [id],
  );
}

export async function registersWithQueue(db: Db, registers: RegisterName[]): Promise<RegisterName[]> {
  const sql = `SELECT name FROM unnest($1::text[]) name WHERE EXISTS (SELECT FROM check_run WHERE is_queued AND provider = name)`;
  return (await query<{ name: RegisterName }>(db, sql, [registers])).map(({ name }) => name);
}

export interface RegisterTrouble {
  register: RegisterName;
  checks: number;
  seconds: number;
  needsOperator: boolean;
  lastError: string;
}

/** One entry for each register that fails to answer a request. */
export function readRegisterTrouble(db: Db): Promise<RegisterTrouble[]> {
  return query(
    db,
    `SELECT provider AS register, count(*)::int AS checks, bool_or(needs_operator) AS "needsOperator",
       extract(epoch FROM now() - min(failing_since))::int AS seconds,
       (array_agg(last_error ORDER BY needs_operator DESC, failing_since))[1] AS "lastError"
     FROM check_run WHERE next_handover_at IS NOT NULL AND last_error IS NOT NULL GROUP BY provider ORDER BY provider`,
  );
}
