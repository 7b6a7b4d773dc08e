import type { Keyring } from '../../domain/keyring.js';
import { type Db, query } from '../database.js';

const hasAnswers = `(policy_version > 0 OR id IN (SELECT application_id FROM vendor_profile WHERE policy_version > 0))`;

/** What sensitive answers are hashed with. `rekey` wraps it anew, and so changes no hash. */
export async function readSecret(db: Db, keyring: Keyring): Promise<Buffer | undefined> {
  const [row] = await query<{ wrapped: string }>(db, `SELECT wrapped_key AS wrapped FROM matching_secret`);
  return row && keyring.unwrap(row.wrapped);
}

/** It is made only once an answer is sensitive, since from then on the service needs its keys. Earlier answers are hashed anew. */
export async function createSecret(tx: Db, keyring: Keyring): Promise<void> {
  await query(
    tx,
    `WITH created AS (INSERT INTO matching_secret (wrapped_key) VALUES ($1) ON CONFLICT DO NOTHING RETURNING 1)
     INSERT INTO matching_backlog SELECT id, 'answers' FROM vendor_application
     WHERE EXISTS (SELECT FROM created) AND ${hasAnswers} ON CONFLICT DO NOTHING`,
    [keyring.newDataKey().wrapped],
  );
}

/**
 * Call it before taking the application's note in `matching_backlog`. Whoever creates the secret waits for every note that
 * is held, so a transaction that held one while it waited for the secret would deadlock.
 */
export async function createSecretIfNeeded(tx: Db, applicationId: string, keyring: Keyring): Promise<void> {
  const isFirstSensitive = `SELECT FROM vendor_application a LEFT JOIN vendor_profile v ON v.application_id = a.id
    WHERE a.id = $1 AND NOT EXISTS (SELECT FROM matching_secret)
      AND (a.sealed_answers <> '{}' OR v.sealed_answers <> '{}' OR v.sealed_proposals <> '{}')`;
  if ((await query(tx, isFirstSensitive, [applicationId])).length > 0) await createSecret(tx, keyring);
}

/** Lets the workers hash earlier answers before the first sensitive one comes to be compared with them. */
export async function prepareForSensitiveAnswers(tx: Db, keyring: Keyring): Promise<void> {
  const earlier = await query(tx, `SELECT FROM vendor_application WHERE ${hasAnswers} LIMIT 1`);
  if (earlier.length > 0) await createSecret(tx, keyring);
}
