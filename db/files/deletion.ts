import { anyRows, type Db, query, queryFirst } from '../database.js';
import type { FileRow } from './files.js';

export type DeletedFile = Pick<FileRow, 'id' | 'size' | 'location'>;

const batchSize = 500;

/** Without its key, the content is unreadable from this moment, wherever it lies. */
const markDeleted = `UPDATE vendor_file f
  SET state = 'deleted', wrapped_key = '', next_handover_at = NULL, updated_at = statement_timestamp()`;

/** Gives false if the file has been submitted. */
export function deleteIfUnattached(tx: Db, id: string): Promise<boolean> {
  return anyRows(tx, `${markDeleted} WHERE id = $1 AND state = 'stored' RETURNING id`, [id]);
}

export function deleteUnfinished(db: Db, id: string): Promise<DeletedFile | undefined> {
  const sql = `${markDeleted} WHERE id = $1 AND state = 'uploading' RETURNING id, size, location`;
  return queryFirst(db, sql, [id]);
}

// The API ends a request after five minutes, so an older upload belongs to a process that died.
const isAbandoned = `f.state IN ('uploading', 'stored') AND CASE f.state
  WHEN 'uploading' THEN f.updated_at < now() - interval '15 minutes'
  ELSE f.created_at < now() - interval '24 hours'
    AND NOT EXISTS (SELECT FROM vendor_draft draft WHERE draft.user_id = f.user_id AND f.id = ANY (draft.file_ids)) END`;

/** Deletes one batch of the uploads that were cut off or never used. Says whether there may be more. */
export function deleteAbandoned(db: Db): Promise<boolean> {
  return db.transaction(async (tx) => {
    const locked = await query<{ id: string }>(
      tx,
      `SELECT id FROM vendor_file f WHERE ${isAbandoned} LIMIT ${batchSize} FOR NO KEY UPDATE SKIP LOCKED`,
    );
    if (locked.length === 0) return false;
    // Asked again under the lock, since the first statement could not see a draft that was saved while it ran.
    await query(tx, `${markDeleted} WHERE id = ANY ($1) AND ${isAbandoned}`, [locked.map(({ id }) => id)]);
    return locked.length === batchSize;
  });
}

export async function* deletedFiles(db: Db): AsyncGenerator<DeletedFile> {
  const sql = `SELECT id, size, location FROM vendor_file WHERE state = 'deleted' AND id > $1 ORDER BY id LIMIT ${batchSize}`;
  for (let after: string | undefined = '00000000-0000-0000-0000-000000000000'; after;) {
    const batch: DeletedFile[] = await query(db, sql, [after]);
    yield* batch;
    after = batch.at(-1)?.id;
  }
}

export async function forgetFile(db: Db, id: string): Promise<void> {
  await query(
    db,
    `WITH gone AS (DELETE FROM vendor_file WHERE id = $1 AND state = 'deleted' RETURNING id)
     DELETE FROM vendor_file_attachment WHERE file_id = (SELECT id FROM gone)`,
    [id],
  );
}
