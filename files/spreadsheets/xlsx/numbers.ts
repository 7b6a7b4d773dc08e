import { format, getFormatDateInfo, getFormatFromId, getFormatInfo, tokenize } from 'numfmt';
import { refuseFileInEnglish } from '../../../domain/files/file.js';
import type { Cell } from '../../../domain/imports/import.js';
import { stated } from '../sheet.js';
import type { Parts } from './parts.js';

// A workbook stores dates, percentages and many postal codes as plain numbers. Only a cell's format says what is meant.

/** `wantsNumber` is for a column of amounts, where a unit or a pattern of digits is only decoration. */
export type NumberReader = (stored: number, wantsNumber: boolean) => Cell;

/** Excel allows about 250 formats of 255 characters, and 65,490 styles. */
const limits = { formats: 1_000, formatCharacters: 255, styles: 200_000 };

/** A spreadsheet shows fifteen digits, which hides the rounding errors of binary fractions. */
const plainNumber = (stored: number): number => Number(stored.toPrecision(15));

const timeOfDay = (stored: number): string => format('hh:mm:ss', stored).replace(/:00$/, '');

function dayReader(countsFrom1904: boolean): NumberReader {
  return (stored) => {
    // There is no day 0. It is a time alone, or a formula's reference to an empty cell.
    if (stored >= 0 && stored < 1) return timeOfDay(stored);
    // Excel takes 1900 for a leap year.
    const days = Math.floor(stored + 1e-8) + (countsFrom1904 ? 1_462 : Number(stored < 61));
    const day = new Date(Date.UTC(1899, 11, 30 + days));
    return stored >= 0 && day.getUTCFullYear() <= 9_999 ? day.toISOString().slice(0, 10) : stored;
  };
}

const percentage: NumberReader = (stored, wantsNumber) =>
  wantsNumber ? plainNumber(stored * 100) : `${plainNumber(stored * 100)}%`;

const shownBy = (code: string, stored: number): string => format(code, stored, { nbsp: false, throws: false }).trim();

/** For a pattern of digits such as `00\-000`, which is how postal codes keep their zeros and phone numbers their plus. */
function maskReader(code: string): NumberReader {
  return (stored, wantsNumber) => {
    if (wantsNumber || !Number.isInteger(stored) || stored < 0 || stored >= 1e15) return plainNumber(stored);
    const shown = shownBy(code, stored);
    // A format may hide a number, or show zero as a dash.
    return /[\p{L}\p{N}]/u.test(shown) && shown !== String(stored) ? shown : stored;
  };
}

/** How these tokens look depends on the reader's country, so a number whose format has one is read by its value. */
const amountTokens: string[] = ['POINT', 'GROUP', 'COMMA', 'SCALE', 'EXP'];

function readerFor(code: string, countsFrom1904: boolean): NumberReader {
  const { type, isDate, isPercent } = getFormatInfo(code);
  if (isDate) {
    const { year, month, day } = getFormatDateInfo(code);
    return year || month || day ? dayReader(countsFrom1904) : (stored) => shownBy(code, stored);
  }
  if (isPercent) return percentage;
  if (['error', 'fraction', 'text'].includes(type) || /^general$/i.test(code)) return plainNumber;
  const tokens = tokenize(code);
  if (tokens.some((token) => amountTokens.includes(token.type))) return plainNumber;
  // `General` would write a long id with an exponent.
  return maskReader(tokens.map((token) => (token.type === 'GENERAL' ? '0' : token.raw)).join(''));
}

/**
 * The built-in formats of East Asia and Thailand differ by language, and the library knows only one reading of each. Some
 * are a date in one language and a time in another, which `dayReader` tells apart by the value.
 */
const localFormats: { ids: number[]; code: string }[] = [
  { ids: [34, 35, 71, 72, 73, 74, 77, 81], code: 'yyyy-mm-dd' },
  { ids: [75, 76, 78, 79, 80], code: '[h]:mm:ss' },
];

const builtInCode = (id: number): string =>
  localFormats.find(({ ids }) => ids.includes(id))?.code ?? getFormatFromId(id);

const tooMany = (limit: number, what: string): Error =>
  refuseFileInEnglish('too_big', `The workbook has more than ${stated(limit)} ${what}. Save it as CSV.`);

/** Gives the reader for the style with this index. */
export type NumberReaders = (style: number) => NumberReader;

export async function readStyles(parts: Parts, path: string, countsFrom1904: boolean): Promise<NumberReaders> {
  const codes = new Map<number, string>();
  const formatIds: number[] = [];
  let section = '';
  await parts.read(path, {
    open(name, { numFmtId = '0', formatCode = '' }) {
      if (['numFmts', 'cellStyleXfs', 'cellXfs', 'dxfs'].includes(name)) section = name;
      if (name === 'numFmt' && section === 'numFmts')
        codes.set(+numFmtId, formatCode.slice(0, limits.formatCharacters));
      if (name === 'xf' && section === 'cellXfs') formatIds.push(+numFmtId);
      if (codes.size > limits.formats) throw tooMany(limits.formats, 'number formats');
      if (formatIds.length > limits.styles) throw tooMany(limits.styles, 'cell styles');
    },
  });
  const readers = new Map<string, NumberReader>();
  return (style) => {
    const id = formatIds[style] ?? 0;
    const code = codes.get(id) ?? builtInCode(id);
    const reader = readers.get(code) ?? readerFor(code, countsFrom1904);
    readers.set(code, reader);
    return reader;
  };
}
