import { sha256 } from '../../domain/secrets.js';
import { anyRows, type Db, query, queryFirst } from '../database.js';

// A requested address is stored in `verification`, like a reset link, so revoking the user's links cancels it too.
const prefix = 'address-change:';
const identifierOf = (token: string): string => `${prefix}${sha256(token)}:`;

export function hasAccount(db: Db, email: string): Promise<boolean> {
  return anyRows(db, `SELECT FROM "user" WHERE email = $1`, [email]);
}

/** It replaces any earlier change that the user has asked for. */
export async function storeAddressChange(tx: Db, userId: string, token: string, email: string): Promise<void> {
  await query(
    tx,
    `WITH earlier AS (DELETE FROM verification WHERE value = $1 AND starts_with(identifier, '${prefix}'))
     INSERT INTO verification (id, identifier, value, "expiresAt")
     VALUES (gen_random_uuid(), $2, $1, now() + interval '1 hour')`,
    [userId, identifierOf(token) + email],
  );
}

/** Uses the token up, and gives the address that it was mailed to. */
export async function takeAddressChange(tx: Db, userId: string, token: string): Promise<string | undefined> {
  const link = await queryFirst<{ identifier: string }>(
    tx,
    `DELETE FROM verification WHERE value = $1 AND starts_with(identifier, $2) AND "expiresAt" > now() RETURNING identifier`,
    [userId, identifierOf(token)],
  );
  return link?.identifier.slice(identifierOf(token).length);
}
