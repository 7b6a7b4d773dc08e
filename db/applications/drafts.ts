import type { Typed } from '../../domain/applications/draft.js';
import type { Keyring } from '../../domain/keyring.js';
import type { NewRow } from '../columns.js';
import { type Db, iso, query, queryFirst, queryOne } from '../database.js';
import { insertion, tableOf } from '../table.js';
import { isImported } from './applications.js';
import { draftEntity } from './entities.js';
const contextOf = (userId: string): string => `draft/${userId}`;

export function openDraft(
  { plain, sealed }: { plain: Typed; sealed: string | null },
  userId: string,
  keyring: Keyring,
): Typed {
  return sealed ? (JSON.parse(keyring.open(sealed, contextOf(userId))) as Typed) : plain;
}

export function sealDraft(typed: Typed, userId: string, keyring: Keyring): string {
  return keyring.seal(JSON.stringify(typed), contextOf(userId));
}

interface StoredDraft {
  policyVersion: number;
  plain: Typed;
  sealed: string | null;
  updatedAt: string;
}

/** The user's draft of an amendment to this application, or else of a new one. */
export function findDraft(db: Db, userId: string, applicationId?: string): Promise<StoredDraft | undefined> {
  const sql = `SELECT policy_version AS "policyVersion", plain, sealed, ${iso('updated_at')} AS "updatedAt"
    FROM vendor_draft WHERE user_id = $1 AND application_id IS NOT DISTINCT FROM $2`;
  return queryFirst(db, sql, [userId, applicationId]);
}

/** Gives its `updatedAt`. */
export async function storeDraft(tx: Db, row: NewRow<typeof draftEntity>): Promise<string> {
  const ending = `ON CONFLICT (user_id) DO UPDATE
    SET (application_id, policy_version, plain, sealed, file_ids, updated_at) = (excluded.application_id,
      excluded.policy_version, excluded.plain, excluded.sealed, excluded.file_ids, excluded.updated_at)
    RETURNING ${iso('updated_at')} AS "updatedAt"`;
  return (await queryOne<StoredDraft>(tx, ...insertion(tableOf(draftEntity, 'd'), row, ending))).updatedAt;
}

/** Applications that an import made for the user are not counted. */
export async function countApplicationsSentBy(db: Db, userId: string): Promise<number> {
  const sql = `SELECT count(*)::int AS sent FROM vendor_application WHERE user_id = $1 AND NOT ${isImported}`;
  return (await queryOne<{ sent: number }>(db, sql, [userId])).sent;
}

/**
 * Serializes one user's saves and submissions. An advisory lock, since there is no row before the first save. Take it
 * before the locks on their application and their files.
 */
export async function lockDraft(tx: Db, userId: string): Promise<void> {
  await query(tx, `SELECT pg_advisory_xact_lock(hashtext('vendor_draft'), hashtext($1))`, [userId]);
}

export async function deleteDraft(db: Db, userId: string): Promise<void> {
  await query(db, `DELETE FROM vendor_draft WHERE user_id = $1`, [userId]);
}
