import { createHash } from 'node:crypto';
import { beginUpload, growUpload, type ReceivedFile, usageOf } from '../db/files/uploads.js';
import { conflict, Refusal } from '../domain/errors.js';
import { fileTooLarge, inMebibytes, maxFileBytes, refuseFile } from '../domain/files/file.js';
import { readFileName } from '../domain/files/name.js';
import { encryptChunk, inChunks } from './chunks.js';
import { acceptedTypeOf } from './content-type.js';
import { discardUnfinished } from './removal.js';
import { scanOrPutOff } from './scan.js';
import { type FileDependencies, storeOf } from './store.js';

const maxFilesPerUser = 1_000;

export interface Upload {
  name: string;
  content: AsyncIterable<Buffer>;
}

/** Each upload counts itself first and looks second, so simultaneous ones cannot pass the limit together. */
async function requireRoom({ db, settings }: FileDependencies, userId: string): Promise<void> {
  const { quotaBytes } = settings.files;
  const { bytes, count } = await usageOf(db, userId);
  if (bytes <= quotaBytes && count <= maxFilesPerUser) return;
  const limit = bytes > quotaBytes ? inMebibytes(quotaBytes) : `${maxFilesPerUser} files`;
  throw new Refusal(
    'HTTP_413',
    `With this file, your uploads would pass their limit of ${limit}. Delete some that you have not submitted.`,
  );
}

/** Encrypts, stores and scans a file as it arrives. It is nobody's to use until `completeUpload`. */
export async function receiveFile(
  dependencies: FileDependencies,
  userId: string,
  upload: Upload,
): Promise<ReceivedFile> {
  const { db, keyring, settings } = dependencies;
  if (keyring.isEmpty) throw conflict('This service takes no files, since ENCRYPTION_KEYS is not set.');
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
      await growUpload(db, id, size);
      await requireRoom(dependencies, userId);
      hash.update(plain);
      await store.write(position, encryptChunk(key, plain, { fileId: id, position, isLast }));
    }
    // Fails if the file was erased while its last chunk was written, which only we then know of.
    if (location !== null) await growUpload(db, id, size);

    // Only now, since a slow client would hold one of clamd's few threads.
    const { scan, virus } = await scanOrPutOff(dependencies, { id, size, wrappedKey, location });
    if (virus) throw refuseFile('infected', `The file holds a virus (${virus}), and was not stored.`);
    return { id, name, sha256: hash.digest('hex'), scan };
  } catch (error) {
    await discardUnfinished(dependencies, id, { id, size: Math.min(size, maxFileBytes), location });
    throw error;
  }
}
