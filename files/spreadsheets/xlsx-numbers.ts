import type { Cell } from '../../domain/imports/import.js';
import type { Parts } from './xlsx-parts.js';

// A workbook stores a date as a number of days, and only the cell's format says that it is one.

export type NumberReader = (stored: number) => Cell;

/** Those of ECMA-376, part 1, 18.8.30, with the ones for East Asia. */
const isBuiltInDate = (id: number): boolean =>
  (id >= 14 && id <= 17) || id === 22 || (id >= 27 && id <= 31) || id === 36 || (id >= 50 && id <= 58);

const withoutLiterals = (code: string): string =>
  code.replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, '').replace(/general/i, '');

/** A spreadsheet shows fifteen digits, and so hides the dust of binary fractions. */
export const plainNumber: NumberReader = (stored) => Number(stored.toPrecision(15));

function dayReader(countsFrom1904: boolean): NumberReader {
  return (stored) => {
    // Excel takes 1900 for a leap year.
    const days = Math.floor(stored + 1e-8) + (countsFrom1904 ? 1_462 : Number(stored < 61));
    const day = new Date(Date.UTC(1899, 11, 30 + days));
    return stored >= 0 && day.getUTCFullYear() <= 9_999 ? day.toISOString().slice(0, 10) : stored;
  };
}

function readerFor(id: number, code: string | undefined, countsFrom1904: boolean): NumberReader {
  if (code === undefined ? isBuiltInDate(id) : /[dy]/i.test(withoutLiterals(code))) return dayReader(countsFrom1904);
  // Such a format is how postal codes keep their zeros, and phone numbers their plus.
  const [, plus = '', zeros = ''] = /^(\+?)(0+)$/.exec(code?.replace(/["\\]/g, '') ?? '') ?? [];
  if (!plus && zeros.length < 2) return plainNumber;
  return (stored) =>
    Number.isInteger(stored) && stored >= 0 && stored < 1e15
      ? plus + String(stored).padStart(zeros.length, '0')
      : stored;
}

/** By the index of a cell's style. */
export async function numberReaders(parts: Parts, path: string, countsFrom1904: boolean): Promise<NumberReader[]> {
  const codes = new Map<number, string | undefined>();
  const readers: NumberReader[] = [];
  let section = '';
  await parts.read(path, {
    open(name, { numFmtId = '0', formatCode }) {
      if (['numFmts', 'cellStyleXfs', 'cellXfs', 'dxfs'].includes(name)) section = name;
      if (name === 'numFmt' && section === 'numFmts') codes.set(+numFmtId, formatCode?.slice(0, 255));
      if (name === 'xf' && section === 'cellXfs')
        readers.push(readerFor(+numFmtId, codes.get(+numFmtId), countsFrom1904));
    },
  });
  return readers;
}
