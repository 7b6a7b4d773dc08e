import { setImmediate as nextTurn } from 'node:timers/promises';
import { TextDecoder } from 'node:util';
import { crc32 } from 'node:zlib';
import yauzl from 'yauzl';
import { englishRefusal } from '../../../domain/errors.js';
import { inMebibytes } from '../../../domain/files/file.js';
import { expansionLimit, importLimits, tooLarge } from '../../../domain/imports/import.js';
import { parserFor, type XmlReader } from '../../../runtime/xml.js';
import { asRefusal, damaged } from './xml.js';

// An XLSX file is a ZIP of XML parts. The libraries that read one hold it whole in memory, so we stream it ourselves.

/** A missing part is read as an empty one. */
export interface Parts {
  sizeOf(path: string): number;
  /** Gives what the reader adds to `found`, as it comes. */
  stream<Item>(path: string, reader: XmlReader, found: Item[]): AsyncGenerator<Item>;
  read(path: string, reader: XmlReader): Promise<void>;
  /** Searches the part's text, which is many times faster than parsing it. */
  mentions(path: string, word: string): Promise<boolean>;
}

export const maxParts = 10_000;

/** A part's name is a URI, so `Sheet%201.xml` and `sheet 1.xml` are the same. */
export function partName(path: string): string {
  try {
    return decodeURIComponent(path).toLowerCase();
  } catch {
    // A bare percent sign stands for itself.
    return path.toLowerCase();
  }
}

/** yauzl refuses a part that unpacks to more than it states, so the stated sizes can be trusted. */
async function listEntries(bytes: Buffer): Promise<{ zip: yauzl.ZipFile; entries: Map<string, yauzl.Entry> }> {
  const zip = await yauzl.fromBufferPromise(bytes);
  if (zip.entryCount > maxParts) throw damaged();
  const entries = new Map<string, yauzl.Entry>();
  for await (const entry of zip.eachEntry()) entries.set(partName(entry.fileName), entry);
  return { zip, entries };
}

function requireUnpackable(packed: number, entries: yauzl.Entry[]): void {
  const unpacked = entries.reduce((sum, { uncompressedSize }) => sum + uncompressedSize, 0);
  const unpacksTo = `The workbook unpacks to ${inMebibytes(unpacked)}`;
  if (unpacked > importLimits.unpackedBytes)
    throw tooLarge(`${unpacksTo}, and the limit is ${inMebibytes(importLimits.unpackedBytes)}.`);
  if (unpacked > expansionLimit(packed))
    throw englishRefusal(
      'HTTP_413',
      `${unpacksTo}, more than ${importLimits.expansion} times its size. Save it as CSV.`,
    );
}

/** A part is in UTF-8 or UTF-16, and starts with a byte order mark or with `<`. */
function decoderFor(start: Buffer): TextDecoder {
  const utf16: Partial<Record<string, string>> = { fffe: 'le', '3c00': 'le', feff: 'be', '003c': 'be' };
  const order = utf16[start.toString('hex', 0, 2)];
  return new TextDecoder(order ? `utf-16${order}` : 'utf-8', { fatal: true });
}

export async function openParts(bytes: Buffer): Promise<Parts> {
  const { zip, entries } = await listEntries(bytes).catch(() => Promise.reject(damaged()));
  requireUnpackable(bytes.length, [...entries.values()]);

  async function* textOf(path: string): AsyncGenerator<string> {
    const entry = entries.get(partName(path));
    if (!entry) return;
    let decoder: TextDecoder | undefined;
    let checksum = 0;
    try {
      for await (const piece of (await zip.openReadStreamPromise(entry)) as AsyncIterable<Buffer>) {
        checksum = crc32(piece, checksum);
        yield (decoder ??= decoderFor(piece)).decode(piece, { stream: true });
        // A part that is stored without compression comes from memory, so nothing else would give other requests a turn.
        await nextTurn();
      }
    } catch (error) {
      throw asRefusal(error);
    }
    // yauzl does not check the CRC, and a damaged part may still be well-formed XML.
    if (checksum !== entry.crc32) throw damaged();
  }

  async function* stream<Item>(path: string, reader: XmlReader, found: Item[]): AsyncGenerator<Item> {
    if (!entries.has(partName(path))) return;
    const write = parserFor(reader);
    try {
      for await (const piece of textOf(path)) {
        write(piece);
        yield* found.splice(0);
      }
      write(null);
    } catch (error) {
      throw asRefusal(error);
    }
  }

  async function mentions(path: string, word: string): Promise<boolean> {
    let text = '';
    for await (const piece of textOf(path)) {
      text = text.slice(-word.length) + piece;
      if (text.includes(word)) return true;
    }
    return false;
  }

  return {
    stream,
    mentions,
    sizeOf: (path) => entries.get(partName(path))?.uncompressedSize ?? 0,
    read: async (path, reader) => void (await stream(path, reader, []).next()),
  };
}
