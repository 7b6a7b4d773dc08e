import type { StoredFile } from '../../domain/files/file.js';
import type { Usage } from '../../domain/files/quota.js';
import type { NewRow } from '../columns.js';
import { type Db, query, queryFirst, queryOne } from '../database.js';
import { insertion, update } from '../table.js';
import type { fileEntity } from './entities.js';
import { files, isComplete, storedFileColumns } from './files.js';

export type ReceivedFile = Pick<StoredFile, 'id' | 'name' | 'sha256' | 'scan'>;

export async function beginUpload(db: Db, file: NewRow<typeof fileEntity>): Promise<string> {
  return (await queryOne<{ id: string }>(db, ...insertion(files, file, 'RETURNING id'))).id;
}

/** Gives nothing if the upload has been cleared away meanwhile. */
function updateUpload(
  db: Db,
  id: string,
  changes: Partial<NewRow<typeof fileEntity>>,
  also?: string[],
): Promise<StoredFile | undefined> {
  const ending = `AND state = 'uploading' RETURNING ${storedFileColumns}`;
  return queryFirst(db, ...update(files, id, changes, { also, ending }));
}

export function growUpload(db: Db, id: string, size: number): Promise<StoredFile | undefined> {
  return updateUpload(db, id, { size });
}

export function completeUpload(db: Db, { id, sha256, scan }: ReceivedFile): Promise<StoredFile | undefined> {
  return updateUpload(
    db,
    id,
    { state: 'stored', sha256, scan },
    scan === 'pending' ? ['next_handover_at = now()'] : [],
  );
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
