import { type Db, query } from '../database.js';

/** Ends the user's sessions and unused reset links, either of which would let a former holder back in. */
export async function revokeAccess(db: Db, userId: string): Promise<void> {
  await query(db, `WITH links AS (DELETE FROM verification WHERE value = $1) DELETE FROM session WHERE "userId" = $1`, [
    userId,
  ]);
}

/** Better-Auth removes an expired session only when someone presents it, and each holds a network address. */
export async function pruneSessions(db: Db): Promise<void> {
  await query(
    db,
    `WITH links AS (DELETE FROM verification WHERE "expiresAt" < now()) DELETE FROM session WHERE "expiresAt" < now()`,
  );
}
