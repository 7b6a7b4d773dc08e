import type { Keyring } from '../../domain/keyring.js';
import type { Typed } from '../../domain/policy/drafts/draft.js';
import { type Db, query } from '../database.js';

export const ownDraft = 'FROM vendor_draft WHERE user_id = $1 AND application_id IS NOT DISTINCT FROM $2';
export const contextOf = (userId: string): string => `draft/${userId}`;

export function openDraft(
  { plain, sealed }: { plain: Typed; sealed: string | null },
  userId: string,
  keyring: Keyring,
): Typed {
  return sealed ? (JSON.parse(keyring.open(sealed, contextOf(userId))) as Typed) : plain;
}

/**
 * Makes one user's saves and sendings take turns. A row's lock cannot, since before the first save there is no row.
 * It comes before the locks on their application and their files.
 */
export async function lockDraft(tx: Db, userId: string): Promise<void> {
  await query(tx, `SELECT pg_advisory_xact_lock(hashtext('vendor_draft'), hashtext($1))`, [userId]);
}

export async function deleteDraft(db: Db, userId: string): Promise<void> {
  await query(db, `DELETE FROM vendor_draft WHERE user_id = $1`, [userId]);
}
