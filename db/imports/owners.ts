import { spellingsOf } from '../../domain/email.js';
import { type Identity, mailboxOf, type Seller } from '../../domain/imports/seller.js';
import { type Db, query } from '../database.js';
import type { Remarks } from './entities.js';

export interface Account {
  id: string;
  isBanned: boolean;
  /** Somebody can sign in who has not verified the address. Staff never count, since an admin chose their account. */
  isUnverified: boolean;
}

/** By mailbox. */
export type Accounts = Map<string, Account>;

/** With `locks`, no account can be banned, verified or erased before the commit. */
export async function findAccounts(tx: Db, rows: Identity[], locks: boolean): Promise<Accounts> {
  const emails = rows.flatMap(({ ownerEmail }) => spellingsOf(ownerEmail));
  const matching = `FROM "user" person WHERE email = ANY ((SELECT $1::text[])::text[])`;
  if (locks) await query(tx, `SELECT ${matching} ORDER BY id FOR NO KEY UPDATE`, [emails]);
  const found = await query<Account & { email: string }>(
    tx,
    `SELECT id, email, is_banned(person) OR EXISTS (SELECT FROM erasure WHERE user_id = person.id) AS "isBanned",
       NOT "emailVerified" AND coalesce(role, 'user') = 'user' AND (
         (SELECT true FROM account WHERE "userId" = person.id LIMIT 1) OR
         (SELECT true FROM session WHERE "userId" = person.id LIMIT 1)) IS TRUE AS "isUnverified"
     ${matching}`,
    [emails],
  );
  return new Map(found.map(({ email, ...account }) => [mailboxOf(email), account]));
}

/** Each once, with their first row. A dry run signs nobody out, so it passes over the owners of its earlier batches. */
export async function ownersToSignOut(
  tx: Db,
  importId: string,
  sellers: (Seller & { number: number })[],
  accounts: Accounts,
): Promise<Remarks['signedOut']> {
  const byMailbox = new Map<string, Remarks['signedOut'][number]>();
  for (const { ownerEmail, number } of sellers) {
    const mailbox = mailboxOf(ownerEmail);
    const account = accounts.get(mailbox);
    if (account?.isUnverified && !byMailbox.has(mailbox)) byMailbox.set(mailbox, { row: number, userId: account.id });
  }
  if (byMailbox.size === 0) return [];
  const sql = `SELECT mailbox FROM import_row WHERE mailbox = ANY ($2) AND import_id = $1 AND planned_name IS NOT NULL`;
  for (const { mailbox } of await query<{ mailbox: string }>(tx, sql, [importId, [...byMailbox.keys()]]))
    byMailbox.delete(mailbox);
  return [...byMailbox.values()];
}

/** Of these, the imported vendors whose owners have had no invitation. One that staff have suspended or closed gets none. */
export async function uninvitedAmong(tx: Db, vendorIds: string[]): Promise<string[]> {
  const sql = `SELECT organization_id AS id FROM vendor_profile
    WHERE organization_id = ANY ((SELECT $1::text[])::text[]) AND awaits_invitation
      AND (status = 'active' OR (status = 'suspended' AND suspended_for_lapse))`;
  return (await query<{ id: string }>(tx, sql, [vendorIds])).map(({ id }) => id);
}

export async function markInvited(tx: Db, vendorId: string): Promise<void> {
  await query(tx, `UPDATE vendor_profile SET awaits_invitation = false WHERE organization_id = $1`, [vendorId]);
}

export interface NewOwner {
  id: string;
  name: string;
  email: string;
  language?: string;
}

export async function insertOwners(tx: Db, owners: NewOwner[]): Promise<void> {
  await query(
    tx,
    `INSERT INTO "user" (id, name, email, language, role, banned)
     SELECT *, 'user', false FROM json_to_recordset($1) AS given (id text, name text, email text, language text)`,
    [JSON.stringify(owners)],
  );
}
