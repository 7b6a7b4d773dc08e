import { distance } from 'fastest-levenshtein';
import { toSlug } from '../text.js';
import { abbreviations, commonWords, tradeWords } from './vocabulary.js';

export interface Word {
  /** Equal for words that are spelt differently and said alike. */
  sound: string;
  /** In letters, as it was written. */
  length: number;
  /** A `code` has a digit, and only ever equals itself. */
  kind: 'trade' | 'common' | 'code' | 'distinctive';
}

/** Cyrillic and Greek letters, and digits, that pass for Latin letters. */
const lookalikes = new Map(
  [...'авекмнорстухіѕјαεικνορτυχ01345'].map((each, at) => [each, 'abekmhopctyxisjaeikvoptuxoieas'[at]]),
);

function inLatinLetters(word: string): string {
  if (/^[a-z]+$/.test(word)) return word;
  const isDisguised = /[a-z]/.test(word) && /^\p{L}+(?:\d\p{L}+)?$/u.test(word);
  const undisguised = isDisguised ? [...word].map((each) => lookalikes.get(each) ?? each).join('') : word;
  if (!/^[\p{Script=Cyrillic}\p{Script=Greek}]+$/u.test(undisguised)) return undisguised;
  return toSlug(undisguised).replaceAll('-', '') || undisguised;
}

const spellings: Record<string, string> = {
  ...{ ph: 'f', kh: 'h', ae: 'a', oe: 'o', ue: 'u' },
  ...{ c: 'k', q: 'k', x: 'ks', z: 's', w: 'v', y: 'i' },
};

function soundOf(word: string): string {
  const singular = word.length > 3 ? word.replace(/ies$/, 'y').replace(/[sz]$/, '') : word;
  return singular.replace(/ph|kh|[aou]e|[cqxzwy]/g, (each) => spellings[each] ?? each).replace(/([a-z])\1+/g, '$1');
}

const kinds = new Map<string, Word['kind']>([
  ...commonWords.map((word) => [soundOf(word), 'common'] as const),
  ...tradeWords.map((word) => [soundOf(word), 'trade'] as const),
]);
const spelledOut = new Map(Object.entries(abbreviations));

export function readWord(written: string): Word {
  const word = spelledOut.get(written) ?? inLatinLetters(written);
  if (/\d/.test(word)) return { sound: word, length: word.length, kind: 'code' };
  const sound = soundOf(word);
  return { sound, length: word.length, kind: kinds.get(sound) ?? 'distinctive' };
}

function areTransposed(one: string, other: string): boolean {
  const at = [...one].findIndex((letter, index) => letter !== other[index]);
  return other === one.slice(0, at) + one.charAt(at + 1) + one.charAt(at) + one.slice(at + 2);
}

/** Two known words are two words, however close. In a short word one letter makes another name, above all if it stands alone. */
export function isTypo(one: Word, other: Word, standsAlone: boolean): boolean {
  const kindsOfBoth = [one.kind, other.kind];
  if (kindsOfBoth.includes('code') || !kindsOfBoth.includes('distinctive')) return false;
  if (areTransposed(one.sound, other.sound)) return one.length >= 4;
  const longest = Math.max(one.length, other.length);
  return (
    longest >= (standsAlone ? 7 : 5) &&
    distance(one.sound, other.sound) <= (Math.min(one.length, other.length) >= 10 ? 2 : 1)
  );
}

export function isAbbreviation(short: Word, long: Word): boolean {
  if (short.kind === 'code' || long.kind === 'code' || short.kind === 'common') return false;
  return (
    short.length >= (long.kind === 'trade' ? 3 : 4) && short.length < long.length && long.sound.startsWith(short.sound)
  );
}
