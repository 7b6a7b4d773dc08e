import { Readable } from 'node:stream';
import { birthAsText, type ListEntry } from '../../domain/sanctions/entry.js';
import { ListRefused } from '../../domain/sanctions/list-content.js';
import type { ListFile } from '../../providers/sanctions/index.js';

/** Comes in pieces of a few bytes, which split characters and tags. */
export function fileOf(content: string | Buffer, name = 'list.xml'): ListFile {
  const bytes = Buffer.from(content);
  const size = bytes.length > 20_000 ? 65_536 : 7;
  const pieces = Array.from({ length: Math.ceil(bytes.length / size) }, (_, at) =>
    bytes.subarray(at * size, (at + 1) * size),
  );
  return { name, open: () => Readable.from(pieces) };
}

export const birthsOf = (entry?: ListEntry): string[] | undefined => entry?.births.map(birthAsText);
export const strong = (name: string) => ({ name, isWeak: false });
export const weak = (name: string) => ({ name, isWeak: true });

/** The message of the `ListRefused` that the reading must end in. */
export async function refusalOf(reading: Promise<unknown>): Promise<string> {
  try {
    await reading;
  } catch (error) {
    if (error instanceof ListRefused) return error.message;
    throw error;
  }
  throw new Error('The list was accepted.');
}
