import { type Db, query } from '../database.js';

/** A running API or worker, and the ids of its ENCRYPTION_KEYS in their order. */
export interface KeyHolder {
  /** For an operator, such as `api (process 41 on web-1)`. */
  name: string;
  keyIds: string[];
}

/** The entry expires unless it is renewed, so that of a dead process goes by itself. */
export async function recordKeyHolder(db: Db, id: string, holder: KeyHolder, forSeconds: number): Promise<void> {
  await query(
    db,
    `INSERT INTO key_holder (id, name, key_ids, expires_at) VALUES ($1, $2, $3, now() + $4 * interval '1 s')
     ON CONFLICT (id) DO UPDATE SET expires_at = excluded.expires_at`,
    [id, holder.name, holder.keyIds, forSeconds],
  );
}

export async function forgetKeyHolder(db: Db, id: string): Promise<void> {
  await query(db, `DELETE FROM key_holder WHERE id = $1`, [id]);
}

export function runningKeyHolders(db: Db): Promise<KeyHolder[]> {
  return query(db, `SELECT name, key_ids AS "keyIds" FROM key_holder WHERE expires_at > now() ORDER BY name`);
}
