import { anyRows, type Db, query, queryFirst, queryOne } from '../database.js';
import { type Address, addressColumns } from './addresses.js';

/** A person at the OIDC provider. A `sub` is unique only at its issuer, and OIDC_ISSUER can change. */
export interface Subject {
  issuer: string;
  sub: string;
}

/** A stored format, which is Better-Auth's `accountId`. Neither part can hold a space. */
export const accountIdOf = ({ issuer, sub }: Subject): string => `${issuer} ${encodeURIComponent(sub)}`;

const links = `account WHERE "providerId" = 'oidc'`;
const issuerOfLink = `split_part("accountId", ' ', 1)`;

/** Waits for any transaction that is removing the link. */
export function isLinked(db: Db, accountId: string): Promise<boolean> {
  return anyRows(db, `SELECT FROM ${links} AND "accountId" = $1 FOR SHARE`, [accountId]);
}

export type LinkedUser = Address & { isBanned: boolean };

export function findLinkedUser(db: Db, subject: Subject): Promise<LinkedUser | undefined> {
  const sql = `SELECT ${addressColumns}, is_banned(person) AS "isBanned"
    FROM "user" person WHERE id = (SELECT "userId" FROM ${links} AND "accountId" = $1)`;
  return queryFirst(db, sql, [accountIdOf(subject)]);
}

/** Whether the user is linked to another person at this issuer. Lock the user first, or two sign-ins could both link. */
export function hasOtherSubject(tx: Db, userId: string, subject: Subject): Promise<boolean> {
  const sql = `SELECT FROM ${links} AND "userId" = $1 AND ${issuerOfLink} = $2 AND "accountId" <> $3`;
  return anyRows(tx, sql, [userId, subject.issuer, accountIdOf(subject)]);
}

export async function linkSubject(tx: Db, userId: string, subject: Subject): Promise<void> {
  await query(
    tx,
    `INSERT INTO account (id, "accountId", "providerId", "userId") VALUES (gen_random_uuid(), $1, 'oidc', $2)
     ON CONFLICT ("providerId", "accountId") DO NOTHING`,
    [accountIdOf(subject), userId],
  );
}

/** Deletes the links of one user, or of everyone. Gives the ids of the users who had one. */
export async function deleteLinks(tx: Db, whose: { id: string } | 'all'): Promise<string[]> {
  const sql = `DELETE FROM ${links} AND "userId" = coalesce($1, "userId") RETURNING "userId"`;
  const removed = await query<{ userId: string }>(tx, sql, [whose === 'all' ? null : whose.id]);
  return [...new Set(removed.map(({ userId }) => userId))];
}

/** Release 0.7.0 let a second subject of one issuer join an account. Gives the first ten addresses. */
export async function sharedAccounts(db: Db): Promise<string[]> {
  const { emails } = await queryOne<{ emails: string[] }>(
    db,
    `SELECT ARRAY(SELECT email FROM "user" WHERE id IN (
       SELECT "userId" FROM ${links} GROUP BY "userId", ${issuerOfLink} HAVING count(*) > 1)
     ORDER BY email LIMIT 10) AS emails`,
  );
  return emails;
}
