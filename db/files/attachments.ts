import type { ScanState, StoredFile } from '../../domain/files/file.js';
import type { ReviewSubject } from '../../domain/review/review.js';
import { anyRows, type Db, query } from '../database.js';
import { files, isComplete, storedFileColumns } from './files.js';

/** The user's complete files among `ids`. Until the transaction ends, none can be deleted or get a scan's result. */
export async function lockOwnFiles(tx: Db, userId: string, ids: string[]): Promise<StoredFile[]> {
  if (ids.length === 0) return [];
  return query(
    tx,
    `SELECT ${storedFileColumns} FROM ${files.from}
     WHERE f.id = ANY ($2) AND f.user_id = $1 AND ${isComplete} ORDER BY f.id FOR NO KEY UPDATE`,
    [userId, ids],
  );
}

/** Keeps these files for good, and lets staff open them. They must be locked, or attached already. */
export async function attachFiles(tx: Db, applicationId: string, ids: string[]): Promise<void> {
  if (ids.length === 0) return;
  await query(
    tx,
    `WITH kept AS (UPDATE vendor_file SET state = 'attached' WHERE id = ANY ($2) AND state = 'stored')
     INSERT INTO vendor_file_attachment (application_id, file_id) SELECT $1, unnest($2::uuid[]) ON CONFLICT DO NOTHING`,
    [applicationId, ids],
  );
}

export async function scansOf(db: Db, ids: string[]): Promise<Map<string, ScanState>> {
  if (ids.length === 0) return new Map();
  const sql = `SELECT ${files.select(['id', 'scan'])} FROM ${files.from} WHERE id = ANY ($1) AND ${isComplete}`;
  const rows = await query<Pick<StoredFile, 'id' | 'scan'>>(db, sql, [ids]);
  return new Map(rows.map(({ id, scan }) => [id, scan]));
}

/** SQL for a JSON array of every file that the application has had, oldest first. */
export function attachedFilesSql(applicationId: string): string {
  return `(SELECT coalesce(json_agg(attached ORDER BY attached."createdAt", attached.id), '[]') FROM (
    SELECT ${storedFileColumns} FROM vendor_file_attachment attachment JOIN ${files.from} ON f.id = attachment.file_id
    WHERE attachment.application_id = ${applicationId} AND ${isComplete}) attached)`;
}

/** SQL for a JSON array of the files with these ids, in their order. An erased one is left out. */
export function filesSql(ids: string): string {
  return `(SELECT coalesce(json_agg(named ORDER BY array_position(${ids}, named.id)), '[]') FROM (
    SELECT ${storedFileColumns} FROM ${files.from} WHERE f.id = ANY (${ids}) AND ${isComplete}) named)`;
}

/** Whether one of these files has the content of another that the application, or its vendor, has had. */
export async function repeatsEarlierFile(db: Db, applicationId: string, ids: string[]): Promise<boolean> {
  const sql = `SELECT FROM vendor_file_attachment JOIN vendor_file earlier ON earlier.id = file_id
    WHERE application_id = $1 AND file_id <> ALL ($2) AND earlier.sha256 IN (SELECT sha256 FROM vendor_file WHERE id = ANY ($2))`;
  return ids.length > 0 && anyRows(db, sql, [applicationId, ids]);
}

export async function applicationsWithFile(db: Db, fileId: string): Promise<string[]> {
  const sql = `SELECT application_id AS id FROM vendor_file_attachment WHERE file_id = $1 ORDER BY application_id`;
  return (await query<{ id: string }>(db, sql, [fileId])).map(({ id }) => id);
}

/** The pending applications, and the vendors with a proposal, that have had this file. */
export function reviewsWithFile(db: Db, fileId: string): Promise<{ subject: ReviewSubject; id: string }[]> {
  return query(
    db,
    `SELECT 'application' AS subject, id::text FROM vendor_application JOIN vendor_file_attachment ON application_id = id
     WHERE file_id = $1 AND status = 'pending'
     UNION ALL SELECT 'vendor', organization_id FROM vendor_profile JOIN vendor_file_attachment USING (application_id)
     WHERE file_id = $1 AND proposed_at IS NOT NULL`,
    [fileId],
  );
}
