import { randomBytes } from 'node:crypto';
import { findAddress, moveToAddress } from '../../db/accounts/addresses.js';
import { type Db, query } from '../../db/database.js';
import { queueMail } from '../../db/mail/mail.js';
import { sha256 } from '../../domain/secrets.js';

// A new address waits in `verification`, beside the reset links, so whatever ends those ends it too.
const prefix = 'address-change:';
const identifierOf = (token: string): string => `${prefix}${sha256(token)}:`;

/** Mails the new address a link to the page at `pageUrl`, which replaces any earlier one. False if an account has it. */
export async function requestAddressChange(tx: Db, userId: string, email: string, pageUrl: string): Promise<boolean> {
  if ((await query(tx, `SELECT FROM "user" WHERE email = $1`, [email])).length > 0) return false;
  const token = randomBytes(24).toString('base64url');
  await query(
    tx,
    `WITH earlier AS (DELETE FROM verification WHERE value = $1 AND starts_with(identifier, '${prefix}'))
     INSERT INTO verification (id, identifier, value, "expiresAt")
     VALUES (gen_random_uuid(), $2, $1, now() + interval '1 hour')`,
    [userId, identifierOf(token) + email],
  );
  const content = { kind: 'address_change', to: email, url: `${pageUrl}?token=${token}` } as const;
  await queueMail(tx, { recipient: email, userId, content });
  return true;
}

/** Queued mail follows its account. A warning must not, since whoever it warns of may be the one who moves it. */
async function keepWarningsAt(tx: Db, userId: string, email: string): Promise<void> {
  await query(
    tx,
    `UPDATE mail SET content = jsonb_build_object('to', $2::text) || content
     WHERE user_id = $1 AND state = 'queued' AND content ->> 'kind' IN ('password_changed', 'factor_removed', 'change_proposed')`,
    [userId, email],
  );
}

/** Gives the user the address that this token was mailed to, verified, and tells their earlier one. */
export async function confirmAddressChange(
  tx: Db,
  userId: string,
  token: string,
): Promise<{ email: string } | 'no such link' | 'taken'> {
  const account = await findAddress(tx, { id: userId });
  const [link] = await query<{ identifier: string }>(
    tx,
    `DELETE FROM verification WHERE value = $1 AND starts_with(identifier, $2) AND "expiresAt" > now() RETURNING identifier`,
    [userId, identifierOf(token)],
  );
  if (!account || !link) return 'no such link';
  const email = link.identifier.slice(identifierOf(token).length);
  if (!(await moveToAddress(tx, userId, email))) return 'taken';
  await keepWarningsAt(tx, userId, account.email);
  await queueMail(tx, { recipient: account.email, userId, content: { kind: 'address_changed', to: account.email } });
  return { email };
}

/** Ends the links that were asked for under the old password, and tells the account's address. */
export async function afterPasswordChange(tx: Db, { id, email }: { id: string; email: string }): Promise<void> {
  await query(tx, `DELETE FROM verification WHERE value = $1`, [id]);
  await queueMail(tx, { recipient: email, userId: id, content: { kind: 'password_changed' } });
}
