import { distance } from 'fastest-levenshtein';
import { folded } from '../../domain/imports/columns.js';
import type { Cell } from '../../domain/imports/import.js';
import { quoted } from '../../domain/nearest.js';
import { ListRefused } from '../../domain/sanctions/list-content.js';

/** Each field's headings, without case, spaces and punctuation. */
const headingsByField = {
  name: /^name$/,
  id: /^id$/,
  type: /^(?:entity|party)?type$/,
  born: /^(?:born|dob|birth(?:s|day|dates?|year)?|(?:dates?|year)ofbirth)\d*$/,
  aliases: /^(?:alias(?:es)?|akas?|alsoknownas|(?:other|alternative|alternate)names?)\d*$/,
};

export type OwnListField = keyof typeof headingsByField;
const fields = Object.keys(headingsByField) as OwnListField[];

/** Passing over such a column would hide a party. */
const partOfName = /^(?:first|fore|given|middle|last|sur|family|maiden|full)names?\d*$|alias/;

const sortedLetters = (word: string): string => [...word].sort().join('');

/** One slip, or letters in the wrong order. Any more would take `note` or `date` for `name`. */
function isNearMiss(heading: string, field: OwnListField): boolean {
  if (field === 'id' || heading.length > 20) return false;
  const isShuffled = heading[0] === field[0] && sortedLetters(heading) === sortedLetters(field);
  return isShuffled || distance(heading, field) <= (field === 'aliases' ? 2 : 1);
}

/** Says for each column which field it gives, if any. */
export function fieldsOfColumns(headings: Cell[]): (OwnListField | undefined)[] {
  const words = headings.map((heading) => folded(String(heading).slice(0, 100)));
  const columns = words.map((word) => fields.find((field) => headingsByField[field].test(word)));
  for (const [index, word] of words.entries()) {
    const [field, heading] = [columns[index], quoted(headings[index])];
    const meant = !field && fields.find((each) => !columns.includes(each) && isNearMiss(word, each));
    if (meant) throw new ListRefused(`The heading ${heading} looks like ${meant}. Correct it, or remove its column.`);
    if (!field && partOfName.test(word))
      throw new ListRefused(
        `The column ${heading} would not be read. Put each whole name under name, and others under aliases.`,
      );
    if (field && field !== 'born' && field !== 'aliases' && columns.indexOf(field) < index)
      throw new ListRefused(`Two columns give the ${field}. Remove or rename the second, ${heading}.`);
  }
  return columns;
}
