import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { Failure } from './failure.js';

const causes: Record<string, string> = {
  ENOENT: 'there is no such file.',
  EISDIR: 'this is a folder, not a file.',
  ESPIPE: 'this is a pipe. Save it as a file first.',
  EACCES: 'you may not read this file.',
};

function failureOf(file: string, { code = '', message }: NodeJS.ErrnoException): Failure {
  return new Failure(`${file}: ${causes[code] ?? message}`);
}

/** For a file that is streamed afterwards. It reads at a position, so a pipe is refused before it loses a byte. */
export async function requireReadable(file: string): Promise<void> {
  await buffer(createReadStream(file, { start: 0, end: 0 })).catch((error: NodeJS.ErrnoException) => {
    throw failureOf(file, error);
  });
}

/** Reads a file, or with `-` standard input. Gives undefined if the input is over the limit. */
export async function readAtMost(file: string, maxBytes: number): Promise<Buffer | undefined> {
  const stream = createReadStream(file, { end: maxBytes, ...(file === '-' && { fd: 0 }) });
  const bytes = await buffer(stream).catch((error: NodeJS.ErrnoException) => {
    throw failureOf(file, error);
  });
  return bytes.length > maxBytes ? undefined : bytes;
}
