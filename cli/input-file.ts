import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { Failure } from './failure.js';

const causes: Record<string, string> = {
  ENOENT: 'there is no such file.',
  EISDIR: 'this is a folder, not a file.',
  EACCES: 'you may not read this file.',
};

/** Reads a file, or with `-` standard input. Gives undefined if the input is over the limit. */
export async function readAtMost(file: string, maxBytes: number): Promise<Buffer | undefined> {
  const stream = createReadStream(file, { end: maxBytes, ...(file === '-' && { fd: 0 }) });
  const bytes = await buffer(stream).catch(({ code = '', message }: NodeJS.ErrnoException) => {
    throw new Failure(`${file}: ${causes[code] ?? message}`);
  });
  return bytes.length > maxBytes ? undefined : bytes;
}
