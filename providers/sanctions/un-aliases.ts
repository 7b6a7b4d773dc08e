import { type Alias, listLimits } from '../../domain/sanctions/entry-draft.js';

// The UN writes several names into one alias, and adds notes: `A; B`, `A (original script: Б)`, `A, born in 1963`.

const birthNote = /,? born (?:in|on|\d).*/;
const note = /\(original script\)|original script:| - sub-unit name/gi;
const noteInBrackets = /^(?:previously|formerly|false identity|(?:birth|combat|maiden) name)\b|^[A-Z]{2}[a-z]\.\d+$/i;

const namesIn = (text: string): string[] => text.split(/;| [a-z]\) /);
const isLatin = (text: string): boolean => /\p{Script=Latin}/u.test(text);

/** Brackets at the end of a name hold it in another script, an abbreviation or a note. Elsewhere they are part of it. */
export function aliasesIn(text: string, isWeak: boolean): Alias[] {
  // Such a text is refused as too long, so no time is spent on it.
  if (text.length > 10 * listLimits.textCharacters) return [{ name: text, isWeak }];
  const bare = text.replace(birthNote, '').replace(note, '');
  const aliasesOf = (names: string, weak = isWeak): Alias[] => namesIn(names).map((name) => ({ name, isWeak: weak }));
  const [, outside, inside] = /^([^(]+)\((.*)\),?$/.exec(bare) ?? [];
  if (!outside || !inside) return aliasesOf(bare);
  if (noteInBrackets.test(inside)) return aliasesOf(outside);
  if (inside.includes(';') || isLatin(outside) !== isLatin(inside))
    return [...aliasesOf(outside), ...aliasesOf(inside.replace(/\) \(/g, ';'))];
  if (/^[A-Z/-]+$/.test(inside) && /[a-z]/.test(outside)) return [...aliasesOf(outside), ...aliasesOf(inside, true)];
  return [...aliasesOf(outside), ...aliasesOf(bare)];
}
