import { withoutLegalForms } from '../../matching/legal-forms.js';
import { wordsIn } from '../../plain-text.js';
import type { PartyType } from '../../policy/sanctions-lists.js';
import { compoundNumber } from './numbers.js';
import { type LatinWord, latinWords } from './scripts.js';
import { formOpeners, particles, titles, tradesInSurnames } from './vocabulary.js';
import type { Word } from './words.js';

/** Some of a name's words, as one bit for each position. */
export type Positions = number;
export const has = (positions: Positions, at: number): boolean => (positions & (1 << at)) !== 0;

export function countOf(positions: Positions): number {
  let count = 0;
  for (let rest = positions; rest; rest &= rest - 1) count++;
  return count;
}

export function positionsOf<Item>(items: Item[], test: (item: Item, at: number) => boolean): Positions {
  return items.reduce((positions, item, at) => (test(item, at) ? positions | (1 << at) : positions), 0);
}

/** A name, read as a person's or as an organization's. */
export interface Name {
  type: PartyType;
  /** For a person, given names come first if a comma tells which they are. */
  words: Word[];
  /** All but titles, particles, articles and legal forms. */
  main: Positions;
  /** A person's surname, where a comma or capitals mark it. */
  surname: Positions;
  /** What an organization has in brackets. */
  aside: Positions;
}

type WordSource = (latin: LatinWord) => Word;

const maxWords = 24;
const optionalInPersons = new Set([...particles, ...titles]);
const opensForm = new Set(formOpeners);
const alsoSurnames = new Set(tradesInSurnames);

/** A capital inside a word, as in `AnnaBerg`, begins another. One in `GmbH` does not. */
const spaced = (typed: string): string => typed.replace(/(?<=\p{Ll}{2})(?=\p{Lu}\p{L})/gu, ' ');
const latinIn = (folded: string[]): LatinWord[] => folded.flatMap(latinWords);
const textsIn = (typed: string): string[] => latinIn(wordsIn(typed)).map(({ text }) => text);

/** A name that has nothing but optional words consists of them. */
const orAll = (main: Positions, words: Word[]): Positions => main || (1 << words.length) - 1;

function surnameIn(typed: string): { ordered: string; surname: string[] } {
  const comma = typed.indexOf(',');
  const [before, after] = [typed.slice(0, comma), typed.slice(comma + 1)];
  if (comma > 0 && textsIn(after).some((text) => !optionalInPersons.has(text)))
    return { ordered: `${after} ${before}`, surname: textsIn(before) };
  const capitals = /\p{Ll}/u.test(typed) ? (typed.match(/(?<!\p{L})\p{Lu}{3,}(?!\p{L})/gu) ?? []) : [];
  return { ordered: typed, surname: capitals.flatMap(textsIn) };
}

function readPerson(typed: string, wordFor: WordSource): Name {
  const written = spaced(typed);
  const { ordered, surname } = surnameIn(written);
  const words = latinIn(wordsIn(ordered)).slice(0, maxWords).map(wordFor);
  const main = orAll(
    positionsOf(words, ({ text }) => !optionalInPersons.has(text) && !/^\d+$/.test(text)),
    words,
  );
  const lastOnes = words.length - surname.length;
  const marked = positionsOf(
    words,
    ({ text }, at) => surname.includes(text) && (ordered === written || at >= lastOnes),
  );
  return { type: 'person', words, main, surname: marked & main, aside: 0 };
}

/** `A. B. C.` is also written `ABC`, and `forty four` is `44`. */
function compacted(latin: LatinWord[]): LatinWord[] {
  const words: LatinWord[] = [];
  for (const [at, word] of latin.entries()) {
    const before = latin[at - 1]?.text ?? '';
    const areLetters = /^[a-z]$/.test(before) && /^[a-z]$/.test(word.text);
    const joined = areLetters ? words.at(-1)!.text + word.text : compoundNumber(before, word.text);
    if (joined) words[words.length - 1] = { text: joined, vowels: 'written' };
    else words.push(word);
  }
  return words;
}

/** The words of the legal form before a name, of the name itself, and of the form after it. */
function splitAtLegalForms(typed: string): [string[], string[], string[]] {
  const [all, bare] = [wordsIn(typed), withoutLegalForms(typed, (words) => words.length === 0)];
  const start = all.findIndex((_, from) => bare.every((word, at) => all[from + at] === word));
  return start < 0 ? [[], bare, []] : [all.slice(0, start), bare, all.slice(start + bare.length)];
}

/** `Tarnholt Industrial Machinery (TIM)` says its name twice. */
function withoutOwnAcronym(main: Positions, words: Word[]): Positions {
  const initialsBeside = (word: Word): string =>
    words.map((each, at) => (has(main, at) && each !== word ? each.text[0] : '')).join('');
  return (
    main &
    ~positionsOf(
      words,
      (word) => word.text.length >= 3 && word.text.length === countOf(main) - 1 && word.text === initialsBeside(word),
    )
  );
}

function readOrganization(typed: string, wordFor: WordSource): Name {
  const [before = [], bare = [], after = []] = splitAtLegalForms(spaced(typed)).map((part) => compacted(latinIn(part)));
  const words = [...before, ...bare, ...after].slice(0, maxWords).map(wordFor);
  const isBare = (at: number): boolean => at >= before.length && at < before.length + bare.length;
  const isForm = (at: number): boolean =>
    at < words.length &&
    (!isBare(at) || words[at]!.kind === 'form' || (opensForm.has(words[at]!.text) && words[at + 1]?.kind === 'form'));
  const main = orAll(
    withoutOwnAcronym(
      positionsOf(words, ({ kind }, at) => kind !== 'filler' && !isForm(at)),
      words,
    ),
    words,
  );
  const bracketed = (typed.match(/\([^)]*\)/g) ?? []).flatMap(textsIn);
  const aside = main & positionsOf(words, ({ text }) => bracketed.includes(text));
  return { type: 'organization', words, main, surname: 0, aside: aside === main ? 0 : aside };
}

export function readName(typed: string, type: PartyType, wordFor: WordSource): Name {
  return type === 'person' ? readPerson(typed, wordFor) : readOrganization(typed, wordFor);
}

const marksOrganization = ({ kind, text }: Word): boolean =>
  text.length > 2 && (kind === 'form' || kind === 'loose' || (kind === 'trade' && !alsoSurnames.has(text)));

/** A name of unknown type is read both ways. Words for a legal form or a trade count against its being a person's. */
export function looksLikeOrganization({ words, main }: Name): boolean {
  return words.some((word, at) => has(main, at) && marksOrganization(word));
}
