import { createHash } from 'node:crypto';
import { beginUpload, completeUpload, growUpload, lockQuota, type ReceivedFile, usageOf } from '../db/files/uploads.js';
import { conflict, englishConflict } from '../domain/errors.js';
import { fileTooLarge, maxFileBytes, refuseFile, type StoredFile, unscannableAdvice } from '../domain/files/file.js';
import { readFileName } from '../domain/files/name.js';
import { requireFewUnfinished, requireRoomFor } from '../domain/files/quota.js';
import { joined, sentence } from '../domain/languages/message.js';
import { encryptChunk, inChunks } from './chunks.js';
import { acceptedTypeOf } from './content-type.js';
import { discardUnfinished } from './removal.js';
import { scanOrDefer } from './scan.js';
import { type FileDependencies, storeOf } from './store.js';

export interface Upload {
  name: string;
  content: AsyncIterable<Buffer>;
}

/** Refuses early a file that exceeds the quota. Simultaneous uploads may all pass this, and `keepFile` then decides. */
async function requireQuota({ db, settings }: FileDependencies, userId: string, size: number): Promise<void> {
  const usage = await usageOf(db, userId);
  requireRoomFor(size, usage, settings.files.quotaBytes);
  requireFewUnfinished(usage);
}

function requireNotDeleted(file: StoredFile | undefined): StoredFile {
  if (!file) throw conflict(sentence('server.file.stalled'));
  return file;
}

/** Encrypts, stores and scans a file as it arrives. Nobody can use the file until `keepFile` has run. */
export async function receiveFile(
  dependencies: FileDependencies,
  userId: string,
  upload: Upload,
): Promise<ReceivedFile> {
  const { db, keyring, settings } = dependencies;
  if (keyring.isEmpty) throw englishConflict('This service takes no files, since ENCRYPTION_KEYS is not set.');
  const chunks = inChunks(upload.content);
  let next = await chunks.next();
  const type = await acceptedTypeOf(next.done ? Buffer.alloc(0) : next.value.plain);
  const name = readFileName(upload.name, type);

  const { key, wrapped: wrappedKey } = keyring.newDataKey();
  const { location } = settings.files;
  const id = await beginUpload(db, { userId, name, type, wrappedKey, location });
  let size = 0;
  try {
    const store = storeOf(dependencies, { id, location });
    const hash = createHash('sha256');
    for (let position = 0; !next.done; position++, next = await chunks.next()) {
      const { plain, isLast } = next.value;
      size += plain.length;
      if (size > maxFileBytes) throw fileTooLarge();
      requireNotDeleted(await growUpload(db, id, size));
      await requireQuota(dependencies, userId, size);
      hash.update(plain);
      await store.write(position, encryptChunk(key, plain, { fileId: id, position, isLast }));
    }
    // This fails if the file was erased during its last chunk, which only this request can then clean up.
    if (location !== null) requireNotDeleted(await growUpload(db, id, size));

    // The scan waits for the whole file, since a slow client would hold one of clamd's few threads.
    const { scan, cause = '' } = await scanOrDefer(dependencies, { id, size, wrappedKey, location });
    if (scan === 'infected') throw refuseFile(scan, sentence('server.file.virusRefused', { virus: cause }));
    if (scan === 'unscannable')
      throw refuseFile(scan, joined(sentence('server.file.unscannable', { cause }), unscannableAdvice));
    return { id, name, sha256: hash.digest('hex'), scan };
  } catch (error) {
    await discardUnfinished(dependencies, id, { id, size: Math.min(size, maxFileBytes), location });
    throw error;
  }
}

/** Makes a received file the user's, if it still fits their quota. `db` is the request's transaction. */
export async function keepFile(
  { db, settings }: FileDependencies,
  userId: string,
  received: ReceivedFile,
): Promise<StoredFile> {
  await lockQuota(db, userId);
  const usage = await usageOf(db, userId);
  const file = requireNotDeleted(await completeUpload(db, received));
  requireRoomFor(file.size, usage, settings.files.quotaBytes);
  return file;
}
