import { type Db, query } from '../../db/database.js';
import { recordEvent } from '../../db/events/events.js';
import { applicationsWithFile, lockOwnFiles } from '../../db/files/attachments.js';
import { markDeleted } from '../../db/files/deletion.js';
import { conflict, notFound } from '../../domain/errors.js';
import type { Actor } from '../../domain/fields.js';
import type { StoredFile } from '../../domain/files/file.js';
import { isUuid } from '../../domain/uuid.js';

/** Puts it on the timeline of each application that has had the file. */
export async function recordOpening(db: Db, actor: Actor, { id, name }: StoredFile): Promise<void> {
  for (const applicationId of await applicationsWithFile(db, id)) {
    await recordEvent(db, 'vendor.application.file_opened', actor, { applicationId, file: { id, name } });
  }
}

export async function deleteOwnFile(tx: Db, userId: string, id: string): Promise<StoredFile> {
  const [file] = isUuid(id) ? await lockOwnFiles(tx, userId, [id]) : [];
  if (!file) throw notFound('file');
  const deleted = await query(tx, `${markDeleted} WHERE id = $1 AND state = 'stored' RETURNING id`, [id]);
  if (deleted.length === 0) throw conflict('This file was submitted with an application, and is kept with it.');
  return file;
}
