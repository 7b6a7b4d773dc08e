import { promisify } from 'node:util';
import { SaxesParser } from 'saxes';
import yauzl from 'yauzl';
import { Refusal } from '../../domain/errors.js';
import { inMebibytes, refuseFile } from '../../domain/files/file.js';
import { importLimits, tooLarge } from '../../domain/imports/import.js';

// An XLSX file is a ZIP of XML parts. The libraries that read one hold it whole in memory, so we stream it ourselves.

export type Attributes = Partial<Record<string, string>>;

/** Names come without their namespace's prefix. `text` is what the element holds directly. */
export interface XmlReader {
  open?(name: string, attributes: Attributes): void;
  close?(name: string, text: string): void;
}

export interface Parts {
  sizeOf(path: string): number;
  /** Gives what the reader adds to `found`, as it comes. A part that is missing is as an empty one. */
  stream<Item>(path: string, reader: XmlReader, found: Item[]): AsyncGenerator<Item>;
  read(path: string, reader: XmlReader): Promise<void>;
}

const maxParts = 10_000;
/** The parser holds an unfinished tag or text, and a stack of open elements. */
const maxUnfinished = { characters: 2_000_000, depth: 100 };

export const damaged = (): Refusal =>
  refuseFile('invalid_format', 'This is no XLSX workbook, or it is damaged. Save it again, as XLSX or CSV.');

const unprefixed = (name: string): string => name.slice(name.indexOf(':') + 1);

function parserFor(reader: XmlReader): (piece: string | null) => void {
  const parser = new SaxesParser({ position: false, xmlns: false });
  let [text, depth, sinceTag] = ['', 0, 0];
  parser.on('text', (more) => (text += more));
  parser.on('cdata', (more) => (text += more));
  parser.on('opentag', ({ name, attributes }) => {
    if (++depth > maxUnfinished.depth) throw damaged();
    [text, sinceTag] = ['', 0];
    reader.open?.(unprefixed(name), attributes);
  });
  parser.on('closetag', ({ name }) => {
    depth -= 1;
    reader.close?.(unprefixed(name), text);
    text = '';
  });
  return (piece) => {
    if ((sinceTag += piece?.length ?? 0) > maxUnfinished.characters) throw damaged();
    parser.write(piece);
  };
}

/** yauzl refuses a part that unpacks to more than it states, so the stated sizes can be trusted. */
async function listEntries(bytes: Buffer): Promise<{ zip: yauzl.ZipFile; entries: Map<string, yauzl.Entry> }> {
  const zip = await promisify<Buffer, yauzl.Options, yauzl.ZipFile>(yauzl.fromBuffer)(bytes, {});
  if (zip.entryCount > maxParts) throw damaged();
  const entries = new Map<string, yauzl.Entry>();
  await new Promise((resolve, reject) => {
    zip.on('entry', (entry: yauzl.Entry) => entries.set(entry.fileName.toLowerCase(), entry));
    zip.on('end', resolve).on('error', reject);
  });
  return { zip, entries };
}

export async function openParts(bytes: Buffer): Promise<Parts> {
  const { zip, entries } = await listEntries(bytes).catch(() => Promise.reject(damaged()));
  const unpacked = [...entries.values()].reduce((sum, { uncompressedSize }) => sum + uncompressedSize, 0);
  if (unpacked > importLimits.unpackedBytes)
    throw tooLarge(
      `The workbook unpacks to ${inMebibytes(unpacked)}, and the limit is ${inMebibytes(importLimits.unpackedBytes)}.`,
    );

  async function* stream<Item>(path: string, reader: XmlReader, found: Item[]): AsyncGenerator<Item> {
    const entry = entries.get(path.toLowerCase());
    if (!entry) return;
    try {
      const [write, decoder] = [parserFor(reader), new TextDecoder('utf-8', { fatal: true })];
      const pieces = await promisify(zip.openReadStream.bind(zip))(entry);
      for await (const piece of pieces as AsyncIterable<Buffer>) {
        write(decoder.decode(piece, { stream: true }));
        yield* found.splice(0);
      }
      write(null);
    } catch (error) {
      throw error instanceof Refusal ? error : damaged();
    }
  }

  return {
    stream,
    sizeOf: (path) => entries.get(path.toLowerCase())?.uncompressedSize ?? 0,
    read: async (path, reader) => void (await stream(path, reader, []).next()),
  };
}
