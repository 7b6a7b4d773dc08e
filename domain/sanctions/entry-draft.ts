import type { PartyType } from '../policy/sanctions-lists.js';
import { asOneLine } from '../text.js';
import type { Birth, ListEntry } from './entry.js';
import { ListRefused } from './list-content.js';

export type Alias = ListEntry['aliases'][number];

/** An entry as a file gives it: with stray spaces, gaps and repeats, and in any order. */
export interface EntryDraft extends Omit<ListEntry, 'births'> {
  births: (Birth | undefined)[];
}

export const listLimits = {
  entries: 200_000,
  idCharacters: 200,
  textCharacters: 1_000,
  /** Of each: aliases, births, nationalities and programmes. */
  valuesInEntry: 1_000,
};

/** Ships and aircraft are listed too, but no seller is one. */
export const isCraft = (type: string): boolean => /^(?:vessel|ship|aircraft)$/i.test(type.trim());

export function partyTypeOf(type: string): PartyType | null {
  if (/^(?:(?:natural ?)?person|individual)$/i.test(type.trim())) return 'person';
  return /^(?:organi[sz]ation|company|(?:legal ?)?entity|enterprise)$/i.test(type.trim()) ? 'organization' : null;
}

/** By code unit, since the order of `localeCompare` can change with the version of Node. */
const compare = (one: string, other: string): number => Number(one > other) - Number(one < other);

const isName = (text: string): boolean => /[\p{L}\p{N}]/u.test(text);

const distinctTexts = (texts: string[]): string[] => [...new Set(texts.map(asOneLine).filter(isName))].sort();

/** Of aliases that differ only in case, a strong one is kept before a weak one. */
function distinctAliases(aliases: Alias[], mainName: string): Alias[] {
  const seen = new Set([mainName.toLowerCase()]);
  return aliases
    .map(({ name, isWeak }) => ({ name: asOneLine(name), isWeak }))
    .sort((one, other) => Number(one.isWeak) - Number(other.isWeak) || compare(one.name, other.name))
    .filter(({ name }) => isName(name) && !seen.has(name.toLowerCase()) && seen.add(name.toLowerCase()));
}

function distinctBirths(births: EntryDraft['births']): Birth[] {
  const known = births.filter((birth) => birth !== undefined);
  const byText = new Map(known.map((birth) => [`${birth.from} ${birth.to} ${birth.isApproximate}`, birth]));
  return [...byText].sort(([one], [other]) => compare(one, other)).map(([, birth]) => birth);
}

function faultOf({ id, name, aliases, births, nationalities, programmes }: ListEntry): string | undefined {
  const { idCharacters, textCharacters, valuesInEntry } = listLimits;
  if (!id) return 'has no id';
  if (id.length > idCharacters) return `has an id of more than ${idCharacters} characters`;
  if (!isName(name)) return 'has no name';
  if ([aliases, births, nationalities, programmes].some(({ length }) => length > valuesInEntry))
    return `has more than ${valuesInEntry.toLocaleString('en')} aliases, births, nationalities or programmes`;
  const texts = [name, ...aliases.map((alias) => alias.name), ...nationalities, ...programmes];
  if (texts.some(({ length }) => length > textCharacters))
    return `has a name or other text of more than ${textCharacters.toLocaleString('en')} characters`;
  return undefined;
}

/** The same facts always give the same JSON, so that versions can be compared. `place` starts a refusal, as "Row 3" does. */
export function finishEntry(draft: EntryDraft, place: string): ListEntry {
  const name = asOneLine(draft.name);
  const entry: ListEntry = {
    id: asOneLine(draft.id),
    type: draft.type,
    name,
    aliases: distinctAliases(draft.aliases, name),
    births: distinctBirths(draft.births),
    nationalities: distinctTexts(draft.nationalities),
    programmes: distinctTexts(draft.programmes),
  };
  const fault = faultOf(entry);
  if (fault) throw new ListRefused(`${place} ${fault}.`);
  // V8 keeps a substring as a view of its source, so without a copy each name would hold a piece of the file in memory.
  return JSON.parse(JSON.stringify(entry)) as ListEntry;
}

/** For a party that a file gives twice. The result does not depend on which comes first. */
export function mergedEntry(one: ListEntry, other: ListEntry, place: string): ListEntry {
  const [name = '', otherName = ''] = [one.name, other.name].sort();
  const draft: EntryDraft = {
    id: one.id,
    type: one.type === other.type ? one.type : null,
    name,
    aliases: [{ name: otherName, isWeak: false }, ...one.aliases, ...other.aliases],
    births: [...one.births, ...other.births],
    nationalities: [...one.nationalities, ...other.nationalities],
    programmes: [...one.programmes, ...other.programmes],
  };
  return finishEntry(draft, place);
}
