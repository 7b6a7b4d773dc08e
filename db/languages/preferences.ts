import type { Preference } from '../../domain/languages/preference.js';
import { type Db, query, queryOne } from '../database.js';

const preference = 'language AS chosen, "browserLanguage" AS browser';

export function readPreference(db: Db, userId: string): Promise<Preference> {
  return queryOne(db, `SELECT ${preference} FROM "user" WHERE id = $1`, [userId]);
}

export function chooseLanguage(db: Db, userId: string, language: string | null): Promise<Preference> {
  return queryOne(db, `UPDATE "user" SET language = $2 WHERE id = $1 RETURNING ${preference}`, [userId, language]);
}

/** Stores the languages that a request shows. A choice on the account is kept, since the browser may be shared. */
export async function rememberPreference(db: Db, userId: string, { chosen, browser }: Preference): Promise<void> {
  if (chosen) await query(db, `UPDATE "user" SET language = $2 WHERE id = $1 AND language IS NULL`, [userId, chosen]);
  if (browser === undefined) return;
  const sql = `UPDATE "user" SET "browserLanguage" = $2 WHERE id = $1 AND "browserLanguage" IS DISTINCT FROM $2`;
  await query(db, sql, [userId, browser]);
}

/** For an account that has never signed in, such as an imported one. The caller is not known, so nothing is replaced. */
export async function guessLanguage(db: Db, email: string, language: string): Promise<void> {
  const sql = `UPDATE "user" SET "browserLanguage" = $2 WHERE email = lower($1) AND "browserLanguage" IS NULL`;
  await query(db, sql, [email, language]);
}
