import { digitValue, fold } from './folding.js';
import { withoutInvisible } from './text.js';

/** Arabic, Persian and Urdu keyboards give different characters for one letter, and a hamza is often left off. */
// prettier-ignore
const sameLetters: Record<string, string> = {
  ی: 'ي', ى: 'ي', ې: 'ي', ے: 'ي', ک: 'ك', ڪ: 'ك',
  ة: 'ه', ۃ: 'ه', ہ: 'ه', ھ: 'ه', ە: 'ه', ٱ: 'ا', '\u0640': '', '\u0670': '',
};
const letterForms = new RegExp(Object.keys(sameLetters).join('|'), 'g');

/** Text without what a reader takes for the same: case, accents, forms of a letter or digit, and what is not drawn. */
export function plainText(typed: string): string {
  if (/^[ -_a-~]*$/.test(typed)) return typed.toLowerCase();
  return fold(withoutInvisible(typed.replace(/[^\S\ufeff]/g, ' ')).replace(/[‘ʼʻ`´′]/g, "'"))
    .replace(letterForms, (letter) => sameLetters[letter] ?? letter)
    .replace(/(?![0-9])\p{Nd}/gu, (digit) => String(digitValue(digit)));
}

/** An apostrophe parts no words. */
export function wordsIn(typed: string): string[] {
  const text = plainText(typed).replaceAll("'", '').replaceAll('&', ' and ');
  return text.match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
}
