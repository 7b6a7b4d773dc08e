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

/** Drops the proof and the reset links of the user's address, unless it is `next` already. */
export async function unproveAddress(db: Db, userId: string, next: string): Promise<void> {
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

/** In a transaction, the account stays locked. */
export async function findAddress(db: Db, who: { id: string } | { email: string }): Promise<Address | undefined> {
  const [column, value] = 'id' in who ? ['id', who.id] : ['email', who.email];
  const sql = `SELECT id, email, "emailVerified", "twoFactorEnabled" IS TRUE AS "hasFactor"
    FROM "user" WHERE ${column} = $1 FOR NO KEY UPDATE`;
  return (await query<Address>(db, sql, [value]))[0];
}

export async function proveAddress(db: Db, userId: string, name?: string): Promise<void> {
  const sql = `UPDATE "user" SET "emailVerified" = true, name = coalesce($2, name), "updatedAt" = now() WHERE id = $1`;
  await query(db, sql, [userId, name ?? null]);
}

/** Gives the user a verified address, and ends the reset links to their earlier one. False if another account has it. */
export async function moveToAddress(db: Db, userId: string, email: string): Promise<boolean> {
  try {
    await db.transaction(async (tx) => {
      await unproveAddress(tx, userId, email);
      const sql = `UPDATE "user" SET email = $2, "emailVerified" = true, "updatedAt" = now() WHERE id = $1`;
      await query(tx, sql, [userId, email]);
    });
    return true;
  } catch (error) {
    if ((error as { code?: string }).code === uniqueViolation) return false;
    throw error;
  }
}
