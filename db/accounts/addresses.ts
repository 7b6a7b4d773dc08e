import { spellingsOf } from '../../domain/email.js';
import { unstorable } from '../../domain/text.js';
import { type Db, query } from '../database.js';

const uniqueViolation = '23505';

/** The address as an account or an open invitation already spells it, or else as typed, in lower case. */
export async function knownSpelling(db: Db, address: string): Promise<string> {
  const spellings = spellingsOf(address);
  if (spellings.length === 1 || unstorable(address)) return spellings[0];
  const [known] = await query<{ email: string }>(
    db,
    `SELECT email FROM (
       SELECT email, 1 AS rank FROM "user"
       UNION ALL SELECT email, 2 FROM staff_invitation
       UNION ALL SELECT email, 3 FROM invitation WHERE status = 'pending') held
     WHERE email = ANY ($1) ORDER BY rank, array_position($1, email) LIMIT 1`,
    [spellings],
  );
  return known?.email ?? spellings[0];
}

/** Marks the user's address as unverified and deletes their reset links, unless the address is `next` already. */
export async function unverifyAddress(db: Db, userId: string, next: string): Promise<void> {
  await query(
    db,
    `WITH changing AS (UPDATE "user" SET "emailVerified" = false WHERE id = $1 AND email <> $2 RETURNING id)
     DELETE FROM verification WHERE value = (SELECT id FROM changing)`,
    [userId, next],
  );
}

export interface Address {
  id: string;
  email: string;
  emailVerified: boolean;
  hasFactor: boolean;
}

export const addressColumns = `id, email, "emailVerified", "twoFactorEnabled" IS TRUE AS "hasFactor"`;

/** In a transaction, the account stays locked. */
export async function findAddress(db: Db, who: { id: string } | { email: string }): Promise<Address | undefined> {
  const [column, value] = 'id' in who ? ['id', who.id] : ['email', who.email];
  const sql = `SELECT ${addressColumns} FROM "user" WHERE ${column} = $1 FOR NO KEY UPDATE`;
  return (await query<Address>(db, sql, [value]))[0];
}

export async function markAddressVerified(db: Db, userId: string, name?: string): Promise<void> {
  const sql = `UPDATE "user" SET "emailVerified" = true, name = coalesce($2, name), "updatedAt" = now() WHERE id = $1`;
  await query(db, sql, [userId, name ?? null]);
}

/** Gives the user a verified address, and ends the reset links to their earlier one. False if another account has it. */
export async function moveToAddress(db: Db, userId: string, email: string): Promise<boolean> {
  try {
    await db.transaction(async (tx) => {
      await unverifyAddress(tx, userId, email);
      const sql = `UPDATE "user" SET email = $2, "emailVerified" = true, "updatedAt" = now() WHERE id = $1`;
      await query(tx, sql, [userId, email]);
    });
    return true;
  } catch (error) {
    if ((error as { code?: string }).code === uniqueViolation) return false;
    throw error;
  }
}

// A new address from the provider waits in `verification` until the user has passed their second factor.
const waitingPrefix = 'new-address:';
const isWaiting = `value = $1 AND starts_with(identifier, '${waitingPrefix}')`;

/** Replaces the pending address of an earlier sign-in. */
export async function storePendingAddress(db: Db, userId: string, email: string | null): Promise<void> {
  await query(
    db,
    `WITH earlier AS (DELETE FROM verification WHERE ${isWaiting})
     INSERT INTO verification (id, identifier, value, "expiresAt")
     SELECT gen_random_uuid(), '${waitingPrefix}' || $2, $1, now() + interval '10 minutes' WHERE $2::text IS NOT NULL`,
    [userId, email],
  );
}

export async function takePendingAddress(db: Db, userId: string): Promise<string | undefined> {
  const sql = `DELETE FROM verification WHERE ${isWaiting} AND "expiresAt" > now() RETURNING identifier`;
  const [waiting] = await query<{ identifier: string }>(db, sql, [userId]);
  return waiting?.identifier.slice(waitingPrefix.length);
}

/** Every spelling of the user's address, and of each earlier one that has not passed to another account. */
export async function addressesOf(db: Db, userId: string, present: string): Promise<string[]> {
  const former = await query<{ address: string }>(
    db,
    `SELECT address FROM former_address theirs WHERE user_id = $1
       AND NOT EXISTS (SELECT FROM "user" WHERE email = theirs.address AND id <> $1)
       AND NOT EXISTS (SELECT FROM former_address WHERE address = theirs.address AND held_until > theirs.held_until)`,
    [userId],
  );
  const addresses = [present, ...former.map(({ address }) => address)];
  return [...new Set(addresses.flatMap((address) => [address, ...spellingsOf(address)]))];
}
