import type { FactorRemovalCause } from '../../domain/mail/mail.js';
import { type Db, query, queryOne } from '../database.js';
import { proveAddress } from './addresses.js';
import { removeFactors } from './factor-removal.js';
import { storePassword } from './staff.js';

/** For an account that changes hands, whose former holder may have invited another address of their own. */
export async function revokeInvitations(db: Db, userIds: string[]): Promise<void> {
  await query(
    db,
    `WITH staff AS (DELETE FROM staff_invitation WHERE inviter_id = ANY ($1))
     UPDATE invitation SET status = 'canceled' WHERE "inviterId" = ANY ($1) AND status = 'pending'`,
    [userIds],
  );
}

/** Ends the users' sessions, challenges and unused reset links, any of which would let a former holder back in. */
export async function revokeAccess(db: Db, userIds: string[]): Promise<void> {
  await query(
    db,
    `WITH links AS (DELETE FROM verification WHERE value = ANY ($1)) DELETE FROM session WHERE "userId" = ANY ($1)`,
    [userIds],
  );
}

/**
 * Leaves whoever held these accounts with no password, provider link, second factor, session, reset link or invitation.
 * A new session waits for the lock on its user, so it is either ended here, or finds that its way in has gone.
 */
export async function removeWaysIn(tx: Db, userIds: string[], cause: FactorRemovalCause = 'takeover'): Promise<void> {
  if (userIds.length === 0) return;
  await query(tx, `SELECT FROM "user" WHERE id = ANY ($1) ORDER BY id FOR NO KEY UPDATE`, [userIds]);
  await query(
    tx,
    `WITH methods AS (DELETE FROM account WHERE "userId" = ANY ($1)) DELETE FROM two_factor WHERE "userId" = ANY ($1)`,
    [userIds],
  );
  await removeFactors(tx, userIds, cause);
  await revokeAccess(tx, userIds);
  await revokeInvitations(tx, userIds);
}

interface NewHolder {
  passwordHash?: string;
  name?: string;
}

/** Gives an unverified account to whoever its address belongs to, and leaves its former holder no way back in. */
export async function takeOver(
  tx: Db,
  userId: string,
  { passwordHash, name }: NewHolder,
  cause?: FactorRemovalCause,
): Promise<void> {
  await removeWaysIn(tx, [userId], cause);
  if (passwordHash) await storePassword(tx, userId, passwordHash);
  await proveAddress(tx, userId, name);
}

/** Whether anybody holds the account. An imported owner's has no holder until they come. */
export async function hasWayIn(db: Db, userId: string): Promise<boolean> {
  const ways = await query(
    db,
    `SELECT FROM account WHERE "userId" = $1
     UNION ALL SELECT FROM session WHERE "userId" = $1 AND "expiresAt" > now()`,
    [userId],
  );
  return ways.length > 0;
}

export async function countUnverifiedWithPassword(db: Db): Promise<number> {
  const { count } = await queryOne<{ count: number }>(
    db,
    `SELECT count(*)::int FROM "user" u WHERE NOT "emailVerified"
       AND (SELECT bool_and("providerId" = 'credential') FROM account WHERE "userId" = u.id)`,
    [],
  );
  return count;
}
