import type { ScanState } from '../../domain/files/file.js';
import { type Db, query, queryFirst } from '../database.js';
import { type FileRow, fileRowColumns, files, isComplete } from './files.js';

/** A scan's result is final. A failed file stays in the outbox until the answers that hold it are rejected. */
export async function recordScan(db: Db, id: string, scan: ScanState): Promise<void> {
  await query(
    db,
    `UPDATE ${files.from} SET scan = $2, is_unscannable = $3, updated_at = statement_timestamp(),
       next_handover_at = CASE WHEN $2 IN ('pending', 'infected') THEN coalesce(next_handover_at, now()) END
     WHERE id = $1 AND ${isComplete} AND scan IN ('pending', 'unscanned') AND scan <> $2`,
    [id, scan === 'unscannable' ? 'infected' : scan, scan === 'unscannable'],
  );
}

export function findUnfinishedScan(db: Db, id: string): Promise<FileRow | undefined> {
  const sql = `SELECT ${fileRowColumns} FROM ${files.from} WHERE id = $1 AND next_handover_at IS NOT NULL`;
  return queryFirst(db, sql, [id]);
}

export async function finishFailedScan(db: Db, id: string): Promise<void> {
  await query(db, `UPDATE vendor_file SET next_handover_at = NULL WHERE id = $1 AND scan = 'infected'`, [id]);
}
