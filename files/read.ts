import type { FileRow } from '../db/files/files.js';
import { chunkCount, decryptChunk } from './chunks.js';
import { StoreFailure } from './store-failure.js';
import { type FileDependencies, storeOf } from './store.js';

export type ContentRef = Pick<FileRow, 'id' | 'size' | 'wrappedKey' | 'location'>;

/** Yields the file as it was uploaded. Each chunk is authenticated before it is yielded. */
export async function* readContent(dependencies: FileDependencies, file: ContentRef): AsyncGenerator<Buffer> {
  const key = dependencies.keyring.unwrap(file.wrappedKey);
  const store = storeOf(dependencies, file);
  const count = chunkCount(file.size);

  function open(position: number, encrypted: Buffer | undefined): Buffer {
    const chunk = `Chunk ${position} of the file ${file.id} in ${file.location ?? 'Postgres'}`;
    if (!encrypted) throw new StoreFailure(`${chunk} is missing.`);
    try {
      return decryptChunk(key, encrypted, { fileId: file.id, position, isLast: position === count - 1 });
    } catch {
      throw new StoreFailure(`${chunk} has been changed.`);
    }
  }

  for (let position = 0; position < count; position++) yield open(position, await store.read(position));
}
