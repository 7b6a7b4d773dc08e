import { distance } from 'fastest-levenshtein';
import { toSlug } from '../text.js';
import { abbreviations, commonWords, synonyms, tradeWords } from './vocabulary.js';

export interface Word {
  text: string;
  /** Equal for words that are spelt differently and said alike. */
  sound: string;
  /** Equal for synonyms too. */
  meaning: string;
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

// prettier-ignore
const spellings: Record<string, string> = {
  ph: 'f', kh: 'h', ae: 'a', oe: 'o', ue: 'u', oo: 'u', ou: 'u', ee: 'i',
  c: 'k', q: 'k', x: 'ks', z: 's', w: 'v', y: 'i',
};

function soundOf(word: string): string {
  const singular = word.length > 3 ? word.replace(/ies$/, 'y').replace(/[sz]$/, '') : word;
  return singular
    .replace(/ph|kh|[aeou]e|o[ou]|[cqxzwy]/g, (each) => spellings[each] ?? each)
    .replace(/([a-z])\1+/g, '$1');
}

const kinds = new Map<string, Word['kind']>([
  ...commonWords.map((word) => [soundOf(word), 'common'] as const),
  ...tradeWords.map((word) => [soundOf(word), 'trade'] as const),
]);
const meanings = new Map(synonyms.flatMap((words) => words.map((word) => [soundOf(word), soundOf(words[0] ?? word)])));
const spelledOut = new Map(Object.entries(abbreviations));

export function readWord(written: string): Word {
  const text = spelledOut.get(written) ?? inLatinLetters(written);
  if (/\d/.test(text)) return { text, sound: text, meaning: text, kind: 'code' };
  const sound = soundOf(text);
  return { text, sound, meaning: meanings.get(sound) ?? sound, kind: kinds.get(sound) ?? 'distinctive' };
}

function areTransposed(one: string, other: string): boolean {
  const at = [...one].findIndex((letter, index) => letter !== other[index]);
  return other === one.slice(0, at) + one.charAt(at + 1) + one.charAt(at) + one.slice(at + 2);
}

/** Two known words are two words, however close. In a short word one letter makes another name, above all if it stands alone. */
export function isTypo(one: Word, other: Word, standsAlone: boolean): boolean {
  const kindsOfBoth = [one.kind, other.kind];
  if (kindsOfBoth.includes('code') || !kindsOfBoth.includes('distinctive')) return false;
  const lengths = [one.text.length, other.text.length];
  const [shortest, longest] = [Math.min(...lengths), Math.max(...lengths)];
  if (areTransposed(one.text, other.text) || areTransposed(one.sound, other.sound)) return shortest >= 4;
  if (longest < (standsAlone ? 7 : 5)) return false;
  const allowed = shortest >= 10 ? 2 : 1;
  const asWritten = distance(one.text, other.text);
  const isCloseWhenSaid = longest - shortest <= allowed && distance(one.sound, other.sound) <= allowed;
  return asWritten <= (isCloseWhenSaid ? allowed + 1 : allowed);
}

export function isAbbreviation(short: Word, long: Word): boolean {
  if (short.kind === 'code' || long.kind === 'code' || short.kind === 'common') return false;
  const { length } = short.text;
  // Two more letters make another name, as in Martin and Martinez.
  const isShortEnough =
    long.kind === 'trade' ? length >= 3 && length < long.text.length : length >= 4 && length + 2 < long.text.length;
  return isShortEnough && long.sound.startsWith(short.sound);
}
