import { randomBytes } from 'node:crypto';
import { hasAccount, storeAddressChange, takeAddressChange } from '../../db/accounts/address-changes.js';
import { findAddress, moveToAddress } from '../../db/accounts/addresses.js';
import { revokeLinks } from '../../db/accounts/credentials.js';
import type { Db } from '../../db/database.js';
import { keepWarningsAt, queueMail } from '../../db/mail/mail.js';

/** Mails the new address a link to the page at `pageUrl`, which replaces any earlier one. False if an account has it. */
export async function requestAddressChange(tx: Db, userId: string, email: string, pageUrl: string): Promise<boolean> {
  if (await hasAccount(tx, email)) return false;
  const token = randomBytes(24).toString('base64url');
  await storeAddressChange(tx, userId, token, email);
  const content = { kind: 'address_change', to: email, url: `${pageUrl}?token=${token}` } as const;
  await queueMail(tx, { recipient: email, userId, content });
  return true;
}

/** Gives the user the address that this token was mailed to, verified, and tells their earlier one. */
export async function confirmAddressChange(
  tx: Db,
  userId: string,
  token: string,
): Promise<{ email: string } | 'no such link' | 'taken'> {
  const account = await findAddress(tx, { id: userId });
  const email = await takeAddressChange(tx, userId, token);
  if (!account || !email) return 'no such link';
  if (!(await moveToAddress(tx, userId, email))) return 'taken';
  await keepWarningsAt(tx, userId, account.email);
  await queueMail(tx, { recipient: account.email, userId, content: { kind: 'address_changed', to: account.email } });
  return { email };
}

/** Ends the links that were asked for under the old password, and tells the account's address. */
export async function afterPasswordChange(tx: Db, { id, email }: { id: string; email: string }): Promise<void> {
  await revokeLinks(tx, id);
  await queueMail(tx, { recipient: email, userId: id, content: { kind: 'password_changed' } });
}
