import { type Db, query, queryOne } from './database.js';

export interface KeyRef {
  callerId: string;
  key: string;
}

export interface StoredRequest {
  requestHash: string;
  /** What the change's transaction produced. */
  sealedStaged: string;
  /** The response, for a route whose `respond` works it out. */
  sealedAnswer: string | null;
}

const expired = `created_at < now() - interval '24 hours'`;

/**
 * Takes the key for this transaction, or gives the request that has it. While another transaction holds the key, the
 * insert waits for it to end.
 */
export async function takeKey(tx: Db, { callerId, key }: KeyRef, requestHash: string): Promise<StoredRequest | null> {
  const taken = await query(
    tx,
    `INSERT INTO idempotency_key AS held (caller_id, key, request_hash) VALUES ($1, $2, $3)
     ON CONFLICT (caller_id, key) DO UPDATE
       SET request_hash = $3, sealed_staged = NULL, sealed_answer = NULL, created_at = now() WHERE held.${expired}
     RETURNING key`,
    [callerId, key, requestHash],
  );
  if (taken.length > 0) return null;
  return queryOne(
    tx,
    `SELECT request_hash AS "requestHash", sealed_staged AS "sealedStaged", sealed_answer AS "sealedAnswer"
     FROM idempotency_key WHERE caller_id = $1 AND key = $2`,
    [callerId, key],
  );
}

export async function storeStaged(
  tx: Db,
  { callerId, key }: KeyRef,
  sealed: string,
  mentions: string[],
): Promise<void> {
  const sql = `UPDATE idempotency_key SET sealed_staged = $3, mentions = $4 WHERE caller_id = $1 AND key = $2`;
  await query(tx, sql, [callerId, key, sealed, mentions]);
}

/** The first answer wins, and is what every caller gets back. */
export async function storeAnswer(db: Db, { callerId, key }: KeyRef, sealed: string): Promise<string> {
  const { first } = await queryOne<{ first: string }>(
    db,
    `UPDATE idempotency_key SET sealed_answer = coalesce(sealed_answer, $3) WHERE caller_id = $1 AND key = $2
     RETURNING sealed_answer AS first`,
    [callerId, key, sealed],
  );
  return first;
}
