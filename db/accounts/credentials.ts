import { createHash } from 'node:crypto';
import { anyRows, type Db, query, queryOne } from '../database.js';

/** For an account that is taken over, since its former holder may have invited another address of their own. */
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

/** Ends the user's reset links, and any change of address that waits for its link. */
export async function revokeLinks(db: Db, userId: string): Promise<void> {
  await query(db, `DELETE FROM verification WHERE value = $1`, [userId]);
}

/** Better-Auth takes it for one of its own reset tokens, though it lasts a week. */
export async function storeFirstPasswordToken(tx: Db, userId: string, token: string): Promise<void> {
  await query(
    tx,
    `INSERT INTO verification (id, identifier, value, "expiresAt") VALUES (gen_random_uuid(), $1, $2, now() + interval '7 days')`,
    [createHash('sha256').update(`reset-password:${token}`).digest('base64url'), userId],
  );
}

/** Locks the users, and deletes their passwords, provider links and second factors' secrets. */
export async function deleteSignInMethods(tx: Db, userIds: string[]): Promise<void> {
  await query(tx, `SELECT FROM "user" WHERE id = ANY ($1) ORDER BY id FOR NO KEY UPDATE`, [userIds]);
  await query(
    tx,
    `WITH methods AS (DELETE FROM account WHERE "userId" = ANY ($1)) DELETE FROM two_factor WHERE "userId" = ANY ($1)`,
    [userIds],
  );
}

/** Whether anybody can sign in to the account. An imported owner cannot until they have set a password. */
export function hasCredentials(db: Db, userId: string): Promise<boolean> {
  return anyRows(
    db,
    `SELECT FROM account WHERE "userId" = $1
     UNION ALL SELECT FROM session WHERE "userId" = $1 AND "expiresAt" > now()`,
    [userId],
  );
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
