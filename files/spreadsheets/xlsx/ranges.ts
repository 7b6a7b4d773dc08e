import { refuseFileInEnglish } from '../../../domain/files/file.js';
import { stated } from '../sheet.js';
import type { Parts } from './parts.js';
import { damaged } from './xml.js';

/** The column of a reference like `AB12`, counted from 0. */
export function columnIndexOf(reference: string): number {
  const [letters] = /^[A-Z]{1,3}(?![A-Z])/i.exec(reference) ?? [];
  if (!letters) throw damaged();
  return [...letters.toUpperCase()].reduce((index, letter) => index * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

/** The first column of a range like `B2:C9`. Nothing for a range within one row. */
export function spanOf(range = ''): { column: number; firstRow: number; lastRow: number } | undefined {
  const [, first, last] = /^[A-Z]{1,3}(\d{1,7}):[A-Z]{1,3}(\d{1,7})$/i.exec(range) ?? [];
  if (!first || !last || +last <= +first) return undefined;
  return { column: columnIndexOf(range), firstRow: +first, lastRow: +last };
}

const maxMerges = 250_000;

/** Gives the last row that this cell is merged over, if it starts such a range. */
export type Merges = (row: number, column: number) => number | undefined;

/** A sheet lists its merged cells after its rows, so they need a reading of their own. */
export async function readMerges(parts: Parts, path: string): Promise<Merges> {
  const lastRows = new Map<number, number>();
  const keyOf = (row: number, column: number): number => row * 26 ** 4 + column;
  if (await parts.mentions(path, 'mergeCell')) {
    await parts.read(path, {
      open(name, { ref }) {
        const span = name === 'mergeCell' && spanOf(ref);
        if (span && lastRows.set(keyOf(span.firstRow, span.column), span.lastRow).size > maxMerges)
          throw refuseFileInEnglish('too_big', `The sheet has more than ${stated(maxMerges)} merged cells. Split it.`);
      },
    });
  }
  return (row, column) => lastRows.get(keyOf(row, column));
}
