import anyAscii from 'any-ascii';
import { readWord } from '../../matching/words.js';

/** How a script's vowels relate to those of a name's usual Latin spelling. */
export type Vowels = 'written' | 'omitted' | 'added';

export interface LatinWord {
  text: string;
  vowels: Vowels;
}

const arabic = /\p{Script=Arabic}/u;
const omitsVowels =
  /[\p{Script=Arabic}\p{Script=Hebrew}\p{Script=Devanagari}\p{Script=Bengali}\p{Script=Gujarati}\p{Script=Gurmukhi}\p{Script=Tamil}\p{Script=Telugu}\p{Script=Kannada}\p{Script=Malayalam}\p{Script=Sinhala}\p{Script=Thai}\p{Script=Khmer}\p{Script=Myanmar}]/u;
const kana = /[\p{Script=Katakana}\p{Script=Hiragana}]/u;
const hangul = /\p{Script=Hangul}/u;
/** A Chinese or Korean character is a syllable, which Latin spellings may or may not set apart. */
const syllablesAndRuns = /[\p{Script=Han}\p{Script=Hangul}]|[^\p{Script=Han}\p{Script=Hangul}]+/gu;

/** Letters that `any-ascii` drops, or spells otherwise than passports do. */
// prettier-ignore
const usualSpellings: Record<string, string> = {
  ا: 'a', ع: 'a', ظ: 'z', א: 'a', ע: 'a', ב: 'b', ου: 'ou', αυ: 'av', ευ: 'ev', μπ: 'b', ντ: 'd',
};
const unusualLetters = new RegExp(Object.keys(usualSpellings).join('|'), 'g');

function transliterate(word: string): string {
  return anyAscii(word.replace(/ه$/, 'ah').replace(unusualLetters, (letters) => usualSpellings[letters] ?? letters))
    .toLowerCase()
    .replace(/[^a-z0-9]/g, '');
}

/** Names mostly keep the older romanization of Korean, while `any-ascii` gives the newer one. */
function koreanSyllable(syllable: string): string {
  return transliterate(syllable)
    .replace(/^g|(?<!n)g$/g, 'k')
    .replace('b', 'p')
    .replace('eo', 'o')
    .replace('eu', 'u')
    .replace(/^i$/, 'li');
}

function inLatin(part: string): LatinWord[] {
  if (hangul.test(part)) return [{ text: koreanSyllable(part), vowels: 'written' }];
  // Arabic joins its article to the word. Latin spellings mostly set it apart.
  if (arabic.test(part) && /^ال(?!له$).{3}/.test(part))
    return [
      { text: 'al', vowels: 'written' },
      { text: transliterate(part.slice(2)), vowels: 'omitted' },
    ];
  const vowels = omitsVowels.test(part) ? 'omitted' : kana.test(part) ? 'added' : 'written';
  return [{ text: transliterate(part), vowels }];
}

/** One folded word of any script, as words of Latin letters and digits. */
export function latinWords(folded: string): LatinWord[] {
  if (/^(?:[a-z]+|\d+)$/.test(folded)) return [{ text: folded, vowels: 'written' }];
  // Flags already read a Cyrillic letter or a digit inside a Latin word as the letter that it looks like.
  const undisguised = /[a-z]/.test(folded) && !/^\d/.test(folded) ? readWord(folded).text : folded;
  return (undisguised.match(syllablesAndRuns) ?? []).flatMap(inLatin).filter(({ text }) => text);
}
