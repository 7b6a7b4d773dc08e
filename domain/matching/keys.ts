import { hash } from 'node:crypto';
import { emailKey } from '../folding.js';
import { allowAbbreviation, inAnyOrder, lettersInAnyOrder, type Name, readName } from './names.js';
import { phoneEndings } from './phones.js';
import { countedForms, identifies, shortForms, siteForms } from './short-forms.js';
import type { Word } from './words.js';

// Keys are stored. Changing how one is made needs a migration that puts every application in `matching_backlog`.

/** What ties an applicant to a suspended vendor, whichever of the two either side used it as. */
export const addressKinds = ['business_address', 'sign_in_address'] as const;

/** A `word` is a name of one word, or such a short form of a name. It counts only while few names have it. */
export type KeyKind =
  ('name' | 'word' | 'email' | 'phone' | 'answer' | 'document' | 'unique_document') | (typeof addressKinds)[number];

/** One way to find a business, and to find others from it. */
export interface MatchKey {
  kind: KeyKind;
  /** A 64-bit number, under which it is found. */
  key: string;
  /** The key that it looks for, if it looks for any. */
  seeks: string | null;
  /** A bit for each letter of the word that the key leaves open, if that word may differ only by a typing mistake. */
  letters?: number;
  /** For an answer: where it was given, and its text as it may be shown. */
  field?: string;
  shown?: string;
}

export const asKey = (digest: Buffer): string => digest.readBigInt64BE().toString();
export const keyOf = (text: string): string => asKey(hash('sha256', text, 'buffer'));

export function mutual(kind: KeyKind, text: string): MatchKey {
  const key = keyOf(text);
  return { kind, key, seeks: key };
}

/** A repeated letter sets a second bit. So one typing mistake clears at most one bit, and sets at most one. */
function lettersOf({ text }: Word): number {
  const bitOf = (letter: string, at: number): number =>
    (letter.charCodeAt(0) + (text.indexOf(letter) < at ? 15 : 0)) % 31;
  return text.split('').reduce((bits, letter, at) => bits | (1 << bitOf(letter, at)), 0);
}

/** One typing mistake leaves a word's start or its end whole, and an abbreviation its start. The other words narrow it down. */
function respellingKeys({ words }: Name): MatchKey[] {
  const open = words.filter(({ kind, text }) => kind !== 'code' && text.length >= 3);
  if (open.length === 0) return words.length > 0 ? [mutual('name', `words ${inAnyOrder(words)}`)] : [];
  return open.flatMap((word) => {
    const others = words.filter((each) => each !== word);
    const keyFor = (part: string): MatchKey => mutual('name', `words ${inAnyOrder(others)} ${part}`);
    const letters = lettersOf(word);
    return [
      { ...keyFor(`${word.sound.slice(0, 3)}-`), letters: allowAbbreviation(others) ? 0 : letters },
      { ...keyFor(`-${word.sound.slice(-2)}`), letters },
    ];
  });
}

/** Held by each longer name that has this phrase, so that its holders show how common the phrase is. */
export const phraseKey = (words: Word[]): string => keyOf(`short ${lettersInAnyOrder(words)}`);
const wholeNameKey = (words: Word[]): string => keyOf(`whole ${lettersInAnyOrder(words)}`);

/** A name looks for the names that it is short for, and for its own short forms. Two long names do not meet in a short one. */
function shorteningKeys(name: Name): MatchKey[] {
  const kindOf = (words: Word[]): KeyKind => (words.length === 1 ? 'word' : 'name');
  const asWhole = (words: Word[]): MatchKey => ({
    kind: kindOf(words),
    key: wholeNameKey(words),
    seeks: phraseKey(words),
  });
  const asShort = (words: Word[]): MatchKey => ({
    kind: kindOf(words),
    key: phraseKey(words),
    seeks: wholeNameKey(words),
  });
  return [
    ...(identifies(name.words) ? [asWhole(name.words)] : []),
    ...[...shortForms(name), ...siteForms(name)].map(asShort),
    ...countedForms(name).map((form) => ({ ...asShort(form), seeks: null })),
  ];
}

export interface Contact {
  businessName: string;
  businessEmail: string;
  businessPhone: string;
}

export function nameKeys(businessName: string): MatchKey[] {
  const name = readName(businessName);
  return [
    ...name.spellings.map((spelling) => mutual('name', `name ${spelling}`)),
    ...(identifies(name.words) ? [mutual('name', `letters ${lettersInAnyOrder(name.words)}`)] : []),
    ...respellingKeys(name),
    ...shorteningKeys(name),
  ];
}

export function businessKeys({ businessName, businessEmail, businessPhone }: Contact): MatchKey[] {
  return [
    ...nameKeys(businessName),
    mutual('email', `email ${emailKey(businessEmail)}`),
    ...phoneEndings(businessPhone).map((ending) => mutual('phone', `phone ${ending}`)),
  ];
}

export function addressKeys({ businessEmail }: Contact, people: { email: string }[]): MatchKey[] {
  const keyFor = (kind: KeyKind, email: string): MatchKey => ({
    ...mutual(kind, `address ${emailKey(email)}`),
    shown: email,
  });
  return [keyFor('business_address', businessEmail), ...people.map(({ email }) => keyFor('sign_in_address', email))];
}
