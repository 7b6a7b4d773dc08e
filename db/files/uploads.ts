import { conflict } from '../../domain/errors.js';
import type { StoredFile } from '../../domain/files/file.js';
import type { Usage } from '../../domain/files/quota.js';
import { sentence } from '../../domain/languages/message.js';
import { type Db, query, queryOne } from '../database.js';
import { insertion } from '../table.js';
import { type FileRow, files, isComplete, storedFileColumns } from './files.js';

export type ReceivedFile = Pick<StoredFile, 'id' | 'name' | 'sha256' | 'scan'>;

type NewFile = Pick<FileRow, 'name' | 'type' | 'wrappedKey' | 'location'> & { userId: string };

export async function beginUpload(db: Db, file: NewFile): Promise<string> {
  const { sql, values } = insertion(files, file);
  return (await queryOne<{ id: string }>(db, `${sql} RETURNING id`, values)).id;
}

async function updateUpload(db: Db, assignments: string, values: [id: string, ...unknown[]]): Promise<StoredFile> {
  const [file] = await query<StoredFile>(
    db,
    `UPDATE ${files.from} SET ${assignments}, updated_at = statement_timestamp()
     WHERE id = $1 AND state = 'uploading' RETURNING ${storedFileColumns}`,
    values,
  );
  if (!file) throw conflict(sentence('server.file.stalled'));
  return file;
}

export async function growUpload(db: Db, id: string, size: number): Promise<void> {
  await updateUpload(db, 'size = $2', [id, size]);
}

export function completeUpload(db: Db, { id, sha256, scan }: ReceivedFile): Promise<StoredFile> {
  const handOver = `next_handover_at = CASE WHEN $3 = 'pending' THEN now() END`;
  return updateUpload(db, `state = 'stored', sha256 = $2, scan = $3, ${handOver}`, [id, sha256, scan]);
}

export function usageOf(db: Db, userId: string): Promise<Usage> {
  return queryOne(
    db,
    `SELECT coalesce(sum(size) FILTER (WHERE ${isComplete}), 0)::float8 AS bytes,
       count(*) FILTER (WHERE ${isComplete})::int AS count,
       coalesce(sum(size) FILTER (WHERE state = 'uploading'), 0)::float8 AS "unfinishedBytes"
     FROM ${files.from} WHERE user_id = $1`,
    [userId],
  );
}

/** Until the transaction ends, no other upload of this user is completed. */
export async function lockQuota(tx: Db, userId: string): Promise<void> {
  await query(tx, `SELECT pg_advisory_xact_lock(hashtext('file_quota'), hashtext($1))`, [userId]);
}
