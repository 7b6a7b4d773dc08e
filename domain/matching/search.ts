import { plainText } from '../plain-text.js';
import type { Contact } from './keys.js';
import { phoneSpellings, spellingsAbroad } from './phones.js';

/** `%`, `_` and `\` are left, to be searched for like letters. */
const punctuation = /(?:(?![%_\\])\p{P})+/gu;

/** What a business is found by. Phones are apart, so that the 54 of `Studio 54` finds no phone. */
export interface Searchable {
  words: string;
  phones: string;
}

function nameSpellings(name: string): string[] {
  const plain = plainText(name);
  return [plain, plain.replaceAll('&', ' and ').replace(punctuation, '')];
}

export function searchable(
  { externalId, ...business }: Contact & { slug: string; externalId?: string | null },
  people: { name: string; email: string }[],
): Searchable {
  const names = [business.businessName, ...people.map(({ name }) => name)].flatMap(nameSpellings);
  const ids = externalId ? [business.slug, externalId] : [business.slug];
  const others = [...ids, business.businessEmail, ...people.map(({ email }) => email)].map(plainText);
  return {
    words: [...new Set([...names, ...others])].join('\n'),
    phones: phoneSpellings(business.businessPhone).join(' '),
  };
}

/** It holds if each of its words is found in one of its spellings, or else one of its phones is. */
export interface SearchTerm {
  words: string[][];
  phones: string[];
}

/** Each is a condition for Postgres to plan, and a dozen leave little to narrow down. */
const maxWords = 12;
const phoneLike = /((?<!\S)(?:tel:)?[+(]*\d[\d\s()./\p{Pd}]{3,}\d\)?(?!\S))/u;

/** One spelling makes needless another that holds it. */
function shortest(spellings: string[]): string[] {
  const all = [...new Set(spellings)].filter(Boolean);
  return all.filter((one) => !all.some((other) => other !== one && one.includes(other)));
}

function wordSpellings(word: string): string[] {
  if (word.includes('@')) return [word];
  return shortest([word, word.replace(punctuation, ''), word.replace(punctuation, ' ').trim()]);
}

function phonesIn(text: string): string[] {
  if (!phoneLike.test(text) || text.replace(/\D/g, '').length < 5) return [];
  const spellings = phoneSpellings(text);
  const significant = spellings.map((digits) => digits.replace(/^0+(?=\d{5})/, ''));
  const abroad = spellings.length === 1 && text.replace(/\D/g, '').length >= 10 ? spellingsAbroad(text) : [];
  return shortest([...significant, ...abroad].filter((digits) => digits.length >= 5));
}

/** All of these must hold. */
export function searchTerms(typed: string): SearchTerm[] {
  const text = plainText(typed);
  let room = maxWords;
  const terms = text.split(phoneLike).flatMap((piece) => {
    const words = piece.split(' ').filter((word) => word.replace(punctuation, ''));
    const kept = words.slice(0, room);
    room -= kept.length;
    return kept.length > 0 ? { words: kept.map(wordSpellings), phones: phonesIn(piece) } : [];
  });
  return terms.length > 0 ? terms : [{ words: [[text]], phones: [] }];
}
