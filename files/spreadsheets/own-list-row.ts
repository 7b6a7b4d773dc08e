import { createHash } from 'node:crypto';
import { Refusal } from '../../domain/errors.js';
import { dayIn, isEmpty, textIn } from '../../domain/imports/cells.js';
import { folded } from '../../domain/imports/columns.js';
import type { ReadingOptions, SheetRow } from '../../domain/imports/import.js';
import { quoted } from '../../domain/nearest.js';
import { finishEntry, isCraft, partyTypeOf } from '../../domain/sanctions/entry-draft.js';
import type { Birth, ListEntry } from '../../domain/sanctions/entry.js';
import { ListRefused } from '../../domain/sanctions/list-content.js';
import { birthIn, periodIn } from '../../domain/sanctions/listed-births.js';
import type { OwnListField } from './own-list-columns.js';

/** What people write where they have no value. */
const isPlaceholder = (text: string): boolean => /^(?:[-–?]*|n\/a|unknown)$/i.test(text);

const severalIn = (texts: string[]): string[] =>
  texts
    .flatMap((text) => text.split(/[;\r\n]/))
    .map((text) => text.trim())
    .filter((text) => !isPlaceholder(text));

/** A date such as 03/04/1970 is read both ways, since the wrong guess could hide a listed party. */
function birthsIn(text: string): Birth[] {
  function read(options: ReadingOptions): Birth[] {
    // A program that exports a column of years with gaps may write them as 1970.0.
    const birth = birthIn(
      text.replace(/^(\d{4})\.0$/, '$1'),
      (date) => periodIn(date) ?? periodIn(dayIn(date, options)),
    );
    return birth ? [birth] : [];
  }
  try {
    return read({});
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return [...read({ dateOrder: 'dmy' }), ...read({ dateOrder: 'mdy' })];
  }
}

/** The aliases are left out, so that an entry keeps its id when it gains one. */
function idFromContent({ name, type, births }: ListEntry): string {
  return createHash('sha256')
    .update(JSON.stringify([name.toLowerCase(), type, births]))
    .digest('hex')
    .slice(0, 16);
}

export interface OwnListRow {
  entry: ListEntry;
  hasOwnId: boolean;
}

/** Gives undefined for a ship or an aircraft. */
export function readRow({ number, cells }: SheetRow, columns: (OwnListField | undefined)[]): OwnListRow | undefined {
  const place = `Row ${number}`;
  if (!cells.slice(columns.length).every(isEmpty))
    throw new ListRefused(`${place} has more cells than there are headings. Quote a cell that holds the delimiter.`);

  function naming<Value>(field: OwnListField, read: () => Value): Value {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      throw new ListRefused(`${place}, ${field}: ${error.details.errors?.[0]?.message ?? error.message}`);
    }
  }
  const textsOf = (field: OwnListField): string[] =>
    naming(field, () => cells.filter((cell, index) => columns[index] === field && !isEmpty(cell)).map(textIn));

  const [statedType = ''] = textsOf('type');
  if (isCraft(folded(statedType))) return undefined;
  const type = partyTypeOf(folded(statedType));
  if (!type && !isPlaceholder(statedType))
    throw new ListRefused(`${place} has the type ${quoted(statedType)}. Write person or organization, or nothing.`);

  const births = severalIn(textsOf('born')).flatMap((text) => {
    const read = naming('born', () => birthsIn(text));
    if (read.length > 0) return read;
    const forms = '1970-03-31, 1970-03, 1970, circa 1970 or 1970 to 1972';
    throw new ListRefused(`${place} has ${quoted(text)} under born, which is no birth date. Write it like ${forms}.`);
  });
  const aliases = severalIn(textsOf('aliases')).map((name) => ({ name, isWeak: false }));
  const [[id], [name = '']] = [textsOf('id'), textsOf('name')];
  const entry = finishEntry({ id: id ?? place, type, name, aliases, births, nationalities: [], programmes: [] }, place);
  return { entry: id ? entry : { ...entry, id: idFromContent(entry) }, hasOwnId: Boolean(id) };
}
