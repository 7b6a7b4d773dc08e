import { type Db, query, queryOne } from '../database.js';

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

/** Whether anybody holds the account. An imported owner's has no holder until they come. */
export async function hasCredentials(db: Db, userId: string): Promise<boolean> {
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
