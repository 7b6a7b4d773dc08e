import { editCost, slip, transliteration, typing } from './edit-cost.js';
import type { Spelling, Word } from './words.js';

/** How two words are alike. `cost` is in tenths of a typing mistake. */
export interface Likeness {
  how: 'same' | 'spacing' | 'synonym' | 'spelling' | 'script' | 'slip' | 'slips' | 'initial' | 'shortened';
  cost: number;
}

const same: Likeness = { how: 'same', cost: 0 };
const synonym: Likeness = { how: 'synonym', cost: 0 };
const sameSound: Likeness = { how: 'spelling', cost: 0 };
const initial: Likeness = { how: 'initial', cost: 0 };
const shortened: Likeness = { how: 'shortened', cost: 0 };

/** Where vowels are guessed, a whole slip more would join too many names. */
const acrossScriptsLimit = 7;

function acrossScripts(one: Spelling, other: Spelling): Likeness | null {
  const [foreign, plain] = one.vowels === 'written' ? [other, one] : [one, other];
  const limit = foreign.sound.length > 3 ? acrossScriptsLimit : 3;
  const cost = editCost(foreign.sound, plain.sound, transliteration[foreign.vowels], limit);
  return cost <= limit ? { how: 'script', cost } : null;
}

const withoutArticle = (text: string): string => (text.length > 5 ? text.replace(/^[ae]l/, '') : text);

const differByFinalS = (one: string, other: string): boolean =>
  one.length > other.length
    ? differByFinalS(other, one)
    : other.length === one.length + 1 && other.endsWith('s') && other.startsWith(one);

export function compareSpellings(one: Spelling, other: Spelling): Likeness | null {
  if (one.text === other.text) return same;
  if (one.sound === other.sound) return sameSound;
  if (one.vowels !== other.vowels) return acrossScripts(one, other);
  const shortest = Math.min(one.text.length, other.text.length);
  const gap = Math.abs(one.text.length - other.text.length);
  if (shortest < 2 || gap > 4) return null;
  if (gap === 2 && withoutArticle(one.text) === withoutArticle(other.text)) return sameSound;
  // Plurals, possessives and Baltic names end in an s that others leave off.
  if (shortest >= 4 && differByFinalS(one.sound, other.sound)) return { how: 'spelling', cost: 4 };
  const shortestSound = Math.min(one.sound.length, other.sound.length);
  const limit = shortestSound >= 9 ? 17 : shortestSound >= 6 ? 13 : shortestSound >= 4 ? slip : 6;
  const asSaid = editCost(one.sound, other.sound, transliteration.written, limit);
  if (asSaid < slip) return { how: 'spelling', cost: asSaid };
  const cost = Math.min(asSaid, gap > 1 ? Infinity : editCost(one.text, other.text, typing, slip));
  return cost === Infinity ? null : { how: 'slip', cost };
}

export function compareWords(one: Word, other: Word): Likeness | null {
  if (one.meaning === null || one.meaning !== other.meaning || one.sound === other.sound)
    return compareSpellings(one, other);
  // Two spellings of a given name are closer than the name and its short form.
  const asSpelt = one.kind === 'distinctive' ? compareSpellings(one, other) : null;
  return asSpelt && asSpelt.cost <= 6 ? asSpelt : synonym;
}

/** Whether one word is the other's initial, or its start. Two more letters make another name, as in Martin and Martinez. */
export function compareStarts(one: Word, other: Word): Likeness | null {
  const [short, long] = one.text.length < other.text.length ? [one, other] : [other, one];
  if (short.text.length === long.text.length || !long.text.startsWith(short.text)) return null;
  if (short.text.length === 1) return initial;
  return short.text.length >= 3 && long.text.length >= short.text.length + 3 ? shortened : null;
}

/** Two slips leave a word recognizable only if it is long, and keeps its first letter. */
export const mayHaveTwoSlips = ({ text: one }: Word, { text: other }: Word): boolean =>
  one[0] === other[0] && Math.max(one.length, other.length) >= 6 && Math.abs(one.length - other.length) <= 2;

export function compareLoosely(one: Word, other: Word): Likeness | null {
  const isAlike = mayHaveTwoSlips(one, other) && editCost(one.text, other.text, typing, 2 * slip) < Infinity;
  return isAlike ? { how: 'slips', cost: 2 * slip } : null;
}

export const beginAlike = ({ text: one }: Word, { text: other }: Word): boolean =>
  one[0] === other[0] && (one.length === 1 || other.length === 1 || (one[1] === other[1] && one[2] === other[2]));

export const isOneSlipApart = (one: string, other: string): boolean => editCost(one, other, typing, slip) <= slip;
