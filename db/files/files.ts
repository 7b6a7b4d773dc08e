import type { Actor } from '../../domain/fields.js';
import { type StoredFile, storedFileSchema } from '../../domain/files/file.js';
import { memberIs, memberManages, readsConversation } from '../accounts/members.js';
import { type Db, query, queryById } from '../database.js';
import { tableOf } from '../table.js';
import { fileEntity } from './entities.js';

export interface FileRow extends StoredFile {
  wrappedKey: string;
  location: string | null;
}

export const files = tableOf(fileEntity, 'f', {
  scan: `CASE WHEN f.is_unscannable THEN 'unscannable' ELSE f.scan END`,
});
export const storedFileColumns = files.select(Object.keys(storedFileSchema.shape));
export const fileRowColumns = `${storedFileColumns}, ${files.select(['wrappedKey', 'location'])}`;
export const isComplete = `f.state IN ('stored', 'attached')`;

export function filesOf(db: Db, userId: string): Promise<StoredFile[]> {
  const sql = `SELECT ${storedFileColumns} FROM ${files.from} WHERE f.user_id = $1 AND ${isComplete}`;
  return query(db, `${sql} ORDER BY f.created_at DESC, f.id`, [userId]);
}

function findFile(db: Db, id: string, condition: string, ...values: unknown[]): Promise<FileRow | undefined> {
  return queryById(db, `SELECT ${fileRowColumns} FROM ${files.from} WHERE f.id = $1 AND ${condition}`, id, ...values);
}

/** SQL for the ids of the files in the answers and proposals of a row of `vendor_profile`. */
export function filesNamedBy(vendor: string): string {
  return `ARRAY(SELECT (id #>> '{}')::uuid FROM jsonb_path_query(
    jsonb_build_array(${vendor}.answers, ${vendor}.proposed_answers), 'strict $.** ? (@.fileIds.type() == "array").fileIds[*]') id
    WHERE id #>> '{}' ~ '^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$')`;
}

const heldBy = (table: string): string =>
  `EXISTS (SELECT FROM ${table} WHERE application_id = attachment.application_id AND f.id = ANY (file_ids))`;

const isSentToUser = `EXISTS (SELECT FROM vendor_file_attachment attachment WHERE attachment.file_id = f.id AND (
  (${heldBy('vendor_message')} AND ${readsConversation('$2', 'attachment.application_id')})
  OR (${heldBy('vendor_appeal')} AND EXISTS (SELECT FROM vendor_profile JOIN member ON "organizationId" = organization_id
    WHERE application_id = attachment.application_id AND "userId" = $2 AND ${memberIs('owner')}))))`;

/** One that the user uploaded, one in a message or an appeal that they may read, or one in the answers or proposals of a vendor that they manage. */
export function findFileOfUser(db: Db, id: string, user: Pick<Actor, 'id'>): Promise<FileRow | undefined> {
  const managesItsVendor = `EXISTS (
    SELECT FROM member JOIN vendor_profile vendor ON vendor.organization_id = member."organizationId"
    JOIN vendor_file_attachment attachment ON attachment.application_id = vendor.application_id AND attachment.file_id = f.id
    WHERE member."userId" = $2 AND ${memberManages}
      AND f.id = ANY (${filesNamedBy('vendor')}))`;
  return findFile(db, id, `${isComplete} AND (f.user_id = $2 OR ${managesItsVendor} OR ${isSentToUser})`, user.id);
}

/** Staff see nothing that was not submitted. */
export function findAttachedFile(db: Db, id: string): Promise<FileRow | undefined> {
  return findFile(db, id, `f.state = 'attached'`);
}
