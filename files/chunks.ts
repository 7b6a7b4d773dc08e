import { decrypt, encrypt } from '../domain/keyring.js';

// A stored format: a file is cut into chunks of this size, and each is encrypted by itself with the file's own key.
export const chunkBytes = 512 * 1_024;

export interface ChunkPlace {
  fileId: string;
  position: number;
  isLast: boolean;
}

export const chunkCount = (size: number): number => Math.ceil(size / chunkBytes);

/** A chunk decrypts only at its own position, so a file cannot be reordered, shortened or swapped unnoticed. */
const contextOf = ({ fileId, position, isLast }: ChunkPlace): string => `${fileId}/${position}${isLast ? '/last' : ''}`;

export function encryptChunk(key: Buffer, plain: Buffer, place: ChunkPlace): Buffer {
  return encrypt(key, plain, contextOf(place));
}

export function decryptChunk(key: Buffer, encrypted: Buffer, place: ChunkPlace): Buffer {
  return decrypt(key, encrypted, contextOf(place));
}

/** Yields at least one chunk. The buffer is reused, so use each chunk before asking for the next. */
export async function* inChunks(content: AsyncIterable<Buffer>): AsyncGenerator<{ plain: Buffer; isLast: boolean }> {
  const chunk = Buffer.allocUnsafe(chunkBytes);
  let filled = 0;
  for await (const piece of content) {
    for (let taken = 0; taken < piece.length;) {
      if (filled === chunkBytes) {
        yield { plain: chunk, isLast: false };
        filled = 0;
      }
      const copied = piece.copy(chunk, filled, taken);
      filled += copied;
      taken += copied;
    }
  }
  yield { plain: chunk.subarray(0, filled), isLast: true };
}
