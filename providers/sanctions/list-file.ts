import { pipeline } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { createGunzip } from 'node:zlib';
import { ListRefused } from '../../domain/sanctions/list-content.js';

export interface ListFile {
  /** A file's name or path, for messages. */
  name: string;
  open(): AsyncIterable<Uint8Array>;
}

/** A file that is being read. */
export interface ListText {
  name: string;
  /** Enough of the text to tell its format. */
  start: string;
  /** The whole text, from its first character. */
  pieces: AsyncIterable<string>;
}

/** Counted after decompression. The largest list has about a tenth of this. */
export const maxFileMebibytes = 256;
export const maxFileBytes = maxFileMebibytes * 1024 * 1024;

/** Other work gets a turn after each piece. */
const pieceBytes = 32_768;
const startBytes = 4_096;

export class ListCutOff extends ListRefused {
  constructor(name: string, sign: string) {
    super(`${name} is cut off: ${sign}.`);
  }
}

export const damaged = (name: string, fault: string): ListRefused => new ListRefused(`${name} is damaged: ${fault}.`);

const codeOf = (error: unknown): string => String((error as { code?: unknown } | undefined)?.code);

/** Looks at the first bytes, and gives a stream that still has them. */
async function peek(source: AsyncIterable<Uint8Array>): Promise<[Buffer, AsyncIterable<Uint8Array>]> {
  const iterator = source[Symbol.asyncIterator]();
  const first: Uint8Array[] = [];
  let size = 0;
  while (size < startBytes) {
    const next = await iterator.next();
    if (next.done) break;
    first.push(next.value);
    size += next.value.length;
  }
  async function* whole(): AsyncGenerator<Uint8Array> {
    try {
      yield* first;
      yield* { [Symbol.asyncIterator]: () => iterator };
    } finally {
      await iterator.return?.();
    }
  }
  return [Buffer.concat(first, Math.min(size, startBytes)), whole()];
}

async function* unpacked(file: ListFile): AsyncGenerator<Uint8Array> {
  const [start, bytes] = await peek(file.open());
  try {
    yield* start.toString('hex', 0, 2) === '1f8b' ? pipeline(bytes, createGunzip(), () => undefined) : bytes;
  } catch (error) {
    if (codeOf(error) === 'Z_BUF_ERROR') throw new ListCutOff(file.name, 'its gzip data ends too early');
    throw codeOf(error).startsWith('Z_') ? damaged(file.name, 'its gzip data cannot be unpacked') : error;
  }
}

async function* decoded(name: string, bytes: AsyncIterable<Uint8Array>, encoding: string): AsyncGenerator<string> {
  const decoder = new TextDecoder(encoding, { fatal: true });
  let [size, hasEnded] = [0, false];
  try {
    for await (const chunk of bytes) {
      if ((size += chunk.length) > maxFileBytes)
        throw new ListRefused(`${name} holds more than the limit of ${maxFileMebibytes} MiB.`);
      for (let offset = 0; offset < chunk.length; offset += pieceBytes) {
        yield decoder.decode(chunk.subarray(offset, offset + pieceBytes), { stream: true });
        await nextTurn();
      }
    }
    hasEnded = true;
    yield decoder.decode();
  } catch (error) {
    if (codeOf(error) !== 'ERR_ENCODING_INVALID_ENCODED_DATA') throw error;
    if (hasEnded) throw new ListCutOff(name, 'it ends inside a character');
    throw damaged(name, `it is not text in ${encoding.toUpperCase()}`);
  }
}

const encodingsByMark: Partial<Record<string, string>> = { fffe: 'utf-16le', feff: 'utf-16be' };

/** Opens the file once, since a download cannot be read twice, and closes it however `read` ends. */
export async function readListFile<Result>(file: ListFile, read: (text: ListText) => Promise<Result>): Promise<Result> {
  const { name } = file;
  const source = unpacked(file);
  try {
    const [start, bytes] = await peek(source);
    if (start.toString('hex', 0, 4) === '504b0304')
      throw new ListRefused(`${name} is a ZIP archive or a workbook. Give the publisher's XML or CSV itself.`);
    const encoding = encodingsByMark[start.toString('hex', 0, 2)] ?? 'utf-8';
    return await read({ name, start: new TextDecoder(encoding).decode(start), pieces: decoded(name, bytes, encoding) });
  } finally {
    await source.return(undefined);
  }
}
