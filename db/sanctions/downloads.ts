import { type Db, query } from '../database.js';

// A list has a row here while its latest download has failed.

export async function noteDownloadFailure(db: Db, list: string, error: string): Promise<void> {
  const sql = `INSERT INTO sanctions_download_failure VALUES ($1, $2) ON CONFLICT (list) DO UPDATE SET error = $2`;
  await query(db, sql, [list, error]);
}

export async function clearDownloadFailure(db: Db, list: string): Promise<void> {
  await query(db, `DELETE FROM sanctions_download_failure WHERE list = $1`, [list]);
}

export async function readDownloadFailures(db: Db): Promise<Map<string, string>> {
  const rows = await query<{ list: string; error: string }>(db, `SELECT list, error FROM sanctions_download_failure`);
  return new Map(rows.map(({ list, error }) => [list, error]));
}
