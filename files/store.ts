import type { Db } from '../db/database.js';
import { readChunk, writeChunk } from '../db/files/chunks.js';
import type { Keyring } from '../domain/keyring.js';
import type { FileSettings } from '../runtime/settings/files.js';
import { s3Bucket } from './s3.js';

export interface FileDependencies {
  /** The pool and not a transaction, so that no connection is held between two chunks. */
  db: Db;
  keyring: Keyring;
  settings: { files: FileSettings };
}

/** Where one file's encrypted chunks are kept. */
export interface ChunkStore {
  write(position: number, encrypted: Buffer): Promise<void>;
  read(position: number): Promise<Buffer | undefined>;
  /** Call it before deleting the file's row. */
  remove(count: number): Promise<void>;
}

/** Each row names its own store, so files stay readable after `FILES_URL` has changed. */
export function storeOf(
  { db, settings }: FileDependencies,
  { id, location }: { id: string; location: string | null },
): ChunkStore {
  if (location === null) {
    return {
      write: (position, encrypted) => writeChunk(db, id, position, encrypted),
      read: (position) => readChunk(db, id, position),
      // Chunks in Postgres are deleted with the file's row.
      remove: () => Promise.resolve(),
    };
  }
  // One object a chunk. A multipart upload would buffer 5 MiB at a time, and leave hidden parts when it is cut off.
  const bucket = s3Bucket(location, settings.files.s3);
  return {
    write: (position, encrypted) => bucket.put(`${id}/${position}`, encrypted),
    read: (position) => bucket.get(`${id}/${position}`),
    async remove(count) {
      for (let position = 0; position < count; position++) await bucket.delete(`${id}/${position}`);
    },
  };
}
