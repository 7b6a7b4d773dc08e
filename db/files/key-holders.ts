import { type Db, query } from '../database.js';

/** A running API or worker, and the ids of its ENCRYPTION_KEYS in their order. */
export interface KeyHolder {
  /** For an operator, such as `api (process 41 on web-1)`. */
  name: string;
  keyIds: string[];
}

// They are kept in `verification`, the table of values that expire, so the entry of a process that died goes by itself.
const identifier = 'key-holder';

export async function recordKeyHolder(db: Db, id: string, holder: KeyHolder, forSeconds: number): Promise<void> {
  await query(
    db,
    `INSERT INTO verification (id, identifier, value, "expiresAt") VALUES ($1, $2, $3, now() + $4 * interval '1 s')
     ON CONFLICT (id) DO UPDATE SET "expiresAt" = excluded."expiresAt"`,
    [id, identifier, JSON.stringify(holder), forSeconds],
  );
}

export async function forgetKeyHolder(db: Db, id: string): Promise<void> {
  await query(db, `DELETE FROM verification WHERE id = $1`, [id]);
}

export async function runningKeyHolders(db: Db): Promise<KeyHolder[]> {
  const sql = `SELECT value FROM verification WHERE identifier = $1 AND "expiresAt" > now() ORDER BY value`;
  return (await query<{ value: string }>(db, sql, [identifier])).map(({ value }) => JSON.parse(value) as KeyHolder);
}
