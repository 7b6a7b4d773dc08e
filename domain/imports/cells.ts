import { canonicalTag } from '../languages/preference.js';
import { refuseInEnglish } from '../policy/types/answer-type.js';
import { isBlank } from '../text.js';
import { folded } from './columns.js';
import type { Cell, ReadingOptions } from './import.js';

// Each function here gives a cell's value, or refuses it. None guesses.

/** Those whose words for months, countries, yes and no are understood. */
export const knownLanguages = ['en', 'de', 'fr', 'es'];

/** A database's dump writes these for no value. */
const nulls = ['NULL', '\\N'];

export function isEmpty(cell: Cell | undefined): cell is undefined {
  return cell === undefined || (typeof cell === 'string' && (isBlank(cell) || nulls.includes(cell.trim())));
}

/** Stands for a formula that has no saved value, as when a program wrote the workbook. */
export const uncalculated = '#UNCALCULATED!';

const formulaError =
  /^#(?:N\/A|NV|REF!|BEZUG!|VALUE!|WERT!|NAME\?|DIV\/0!|NULL!|NUM!|ERROR!|SPILL!|CALC!|FIELD!|BLOCKED!|CONNECT!|BUSY!|UNKNOWN!|GETTING_DATA|#+)$/;
const lostDigits = 'A spreadsheet has rounded this number. Format its column as text, and enter it again.';

export function textIn(cell: Cell): string {
  if (typeof cell === 'number')
    return Math.abs(cell) < 1e15 ? String(cell) : refuseInEnglish('invalid_format', lostDigits);
  const text = cell.trim();
  if (/^\d(?:[.,]\d+)?E\+\d\d$/i.test(text)) refuseInEnglish('invalid_format', lostDigits);
  if (text === uncalculated)
    refuseInEnglish(
      'invalid_format',
      'Holds a formula without its value. Open the workbook in a spreadsheet, and save it again.',
    );
  if (formulaError.test(text))
    refuseInEnglish('invalid_format', `Holds the spreadsheet error ${text.slice(0, 13)}, and no value.`);
  if (text.includes('\uFFFD'))
    refuseInEnglish(
      'invalid_format',
      'Holds a character that was lost when the file was saved. Save the original as UTF-8.',
    );
  return text;
}

const yes = ['true', 'yes', 'y', 't', 'x', '1', 'on', 'ja', 'j', 'wahr', 'oui', 'vrai', 'si', 'verdadero'];
const no = ['false', 'no', 'n', 'f', '0', 'off', 'nein', 'falsch', 'non', 'faux', 'falso'];

export function booleanIn(cell: Cell): boolean {
  const word = /^-/.test(textIn(cell)) ? '' : folded(cell);
  return yes.includes(word) || (no.includes(word) ? false : refuseInEnglish('invalid_value', 'Must be yes or no.'));
}

const statusWords = {
  active: ['active', 'aktiv', 'actif', 'activo'],
  suspended: ['suspended', 'gesperrt', 'suspendu', 'suspendido'],
  closed: ['closed', 'geschlossen', 'ferme', 'cerrado'],
};

export const saysSuspended = (cell: Cell): boolean => statusWords.suspended.includes(folded(cell));

export function statusIn(cell: Cell): 'active' | 'suspended' {
  const word = folded(textIn(cell));
  if (statusWords.active.includes(word)) return 'active';
  if (saysSuspended(word)) return 'suspended';
  if (statusWords.closed.includes(word)) return refuseInEnglish('invalid_value', 'A closed vendor is not imported.');
  return refuseInEnglish(
    'invalid_value',
    'Must be active or suspended. If this column means something else, rename it.',
  );
}

function decimalMarkOf(digits: string, { decimalMark }: ReadingOptions): string {
  if (decimalMark) return decimalMark === 'point' ? '.' : ',';
  if (/^[1-9]\d{0,2}[.,]\d{3}$/.test(digits)) {
    const cure = 'Write it without a mark for thousands, or give the import a decimal mark.';
    refuseInEnglish(
      'invalid_format',
      `This number is ambiguous: its mark may stand for thousands or for decimals. ${cure}`,
    );
  }
  const [last = '.', before] = [...digits.replace(/[^.,]/g, '')].reverse();
  if (last !== before) return last;
  return last === '.' ? ',' : '.';
}

/** Digits in groups of three, or in India's groups of two and then three. */
const wholePart = /^(?:\d*|[1-9]\d{0,2}(?:([.,\s'’])\d{2,3})?(?:\1\d{2,3})*(?<=\d{3}))$/;

/** From twelve digits on, a spreadsheet writes an exponent by itself, and drops digits. Below that, someone chose to. */
const smallExponent = /^-?\d(?:[.,]\d+)?E(?:-\d\d?|\+?0?\d)$/i;

export function numberIn(cell: Cell, options: ReadingOptions): number {
  if (typeof cell === 'number') return cell;
  if (smallExponent.test(cell.trim())) return Number(cell.replace(',', '.'));
  // A percentage counts as the number that it shows.
  const [, sign = '', digits = ''] = /^([+\-−]?)\s?(.{0,40}?)(?:\s?%)?$/.exec(textIn(cell).normalize('NFKC')) ?? [];
  const [whole = '', fraction = '', ...more] = digits.split(decimalMarkOf(digits, options));
  if (more.length > 0 || !wholePart.test(whole) || !/^\d*$/.test(fraction) || !(whole || fraction))
    refuseInEnglish('invalid_type', 'Must be a number, without a unit.');
  return Number(`${/[-−]/.test(sign) ? '-' : ''}${whole.replace(/\D/g, '')}.${fraction}0`);
}

const monthNames = Array.from({ length: 12 }, (_, month) =>
  knownLanguages.flatMap((language) =>
    (['long', 'short'] as const).map((style) =>
      folded(new Date(Date.UTC(2000, month)).toLocaleDateString(language, { month: style, timeZone: 'UTC' })),
    ),
  ),
);

function withMonthName(text: string): string[] | undefined {
  const words = text.match(/\p{L}{3,}/gu)?.map(folded) ?? [];
  // The last month name counts, since a weekday may come first, and the Spanish "mar" is both Tuesday and March.
  const month = words
    .map((word) => monthNames.findIndex((names) => names.includes(word)))
    .findLast((index) => index >= 0);
  const [day = '', year = '', ...more] = (text.match(/\d+/g) ?? []).sort((one, other) => one.length - other.length);
  return month === undefined || more.length > 0 ? undefined : [year, String(month + 1), day];
}

function inDigits(text: string, { dateOrder }: ReadingOptions): string[] | undefined {
  const yearFirst = /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)$/.exec(text) ?? /^(\d{4})(\d\d)(\d\d)$/.exec(text);
  if (yearFirst) return yearFirst.slice(1);
  const [, first, mark, second, year] = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{2,4})$/.exec(text) ?? [];
  if (!first || !second || !year) return undefined;
  // Wherever dates are written with points, the day comes first.
  const order = dateOrder ?? (mark === '.' || +first > 12 || +first === +second ? 'dmy' : +second > 12 && 'mdy');
  if (!order) {
    const cure = 'Write it like 2027-03-31, or give the import a date order.';
    refuseInEnglish('invalid_format', `This date is ambiguous: the day or the month may come first. ${cure}`);
  }
  return order === 'dmy' ? [year, second, first] : [year, first, second];
}

const timeOfDay = /(?:T|,? )\d\d?:\d\d(?::\d\d(?:\.\d+)?)? ?(?:[AP]M|Z|UTC|[+-]\d\d(?::?\d\d)?)?$/i;

/** Gives it like `2027-03-31`. Whether there is such a day is for the answer's type to say. */
export function dayIn(cell: Cell, options: ReadingOptions): string {
  const text = textIn(cell).slice(0, 100).normalize('NFKC').replace(/\s+/g, ' ').replace(timeOfDay, '');
  const [year, month = '', day = ''] = inDigits(text, options) ?? withMonthName(text) ?? [];
  if (year?.length === 2)
    refuseInEnglish('invalid_format', 'The century is ambiguous. Write the year with four digits.');
  return year ? `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}` : text;
}

const languagesByName = new Map(
  knownLanguages.flatMap((speaker) =>
    knownLanguages.map((language) => [
      folded(new Intl.DisplayNames(speaker, { type: 'language' }).of(language) ?? ''),
      language,
    ]),
  ),
);

export function languageIn(text: string): string {
  return (
    languagesByName.get(folded(text)) ??
    canonicalTag(text) ??
    refuseInEnglish('invalid_value', "Must be a language's code, like de or pt-BR.")
  );
}
