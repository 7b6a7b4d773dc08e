import { domainToASCII } from 'node:url';
import { splitEmail } from './email.js';

// The results of these functions are stored beside each row. Changing one needs a migration that computes them again.

/** Accents and vowel points of Latin, Greek, Cyrillic, Hebrew and Arabic. In other scripts a mark is part of a letter. */
const accents = /[\u0300-\u036f]|[\u0591-\u05bd]|[\u064b-\u065f]/g;
const plainLetters: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  đ: 'd',
  ð: 'd',
  ħ: 'h',
  ı: 'i',
  ł: 'l',
  þ: 'th',
  ς: 'σ',
  '’': "'",
};
const fancyLetters = new RegExp(`[${Object.keys(plainLetters).join('')}]`, 'g');

/** Removes case and accents. It is done here because Postgres's own folding differs with each database's locale. */
export function fold(value: string): string {
  return value
    .normalize('NFKD')
    .toLowerCase()
    .replace(accents, '')
    .replace(fancyLetters, (letter) => plainLetters[letter] ?? letter)
    .normalize('NFC');
}

/** Folding can lengthen text, and an index entry has a size limit. */
function indexable(value: string): string {
  return [...value].slice(0, 255).join('');
}

export function sortName(businessName: string): string {
  return indexable(fold(businessName));
}

export function searchText(business: { businessName: string; slug: string; businessEmail: string }): string {
  return fold([business.businessName, business.slug, business.businessEmail].join('\n'));
}

const legalForms = /(?:[\s,]+(?:inc|llc|llp|ltd|limited|pvt|plc|gmbh|corp|co|company|sarl|bv))+$/;

export function nameKey(businessName: string): string {
  const folded = fold(businessName);
  const bare = folded.replaceAll('.', '').replace(legalForms, '').replaceAll('&', 'and');
  return indexable(bare.replace(/[^\p{L}\p{M}\p{N}]/gu, '') || folded);
}

export function emailKey(address: string): string {
  const { local, domain } = splitEmail(address.toLowerCase());
  const host = (domainToASCII(domain) || domain).replace(/^googlemail\.com$/, 'gmail.com');
  const mailbox = local.replace(/^"(.*)"$/, '$1').replace(/(?<=.)\+.*/, '');
  return `${host === 'gmail.com' ? mailbox.replaceAll('.', '') : mailbox}@${host}`;
}

/** Unicode lays every script's digits out in order from zero, in runs of ten. */
export function digitValue(digit: string): number {
  const codePoint = digit.codePointAt(0) ?? 0;
  let first = codePoint;
  while (/\p{Nd}/u.test(String.fromCodePoint(first - 1))) first -= 1;
  return (codePoint - first) % 10;
}

/** The last nine digits, which a number keeps with or without its country code and trunk prefix. */
export function phoneKey(phone: string): string | null {
  const digits = phone.replace(/(?<=\p{Nd}[\s,;]*)(?:ext|x|#).*/iu, '').match(/\p{Nd}/gu) ?? [];
  return digits.length < 5 ? null : digits.slice(-9).map(digitValue).join('');
}
