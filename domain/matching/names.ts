import { nameKey } from '../folding.js';
import { wordsIn } from '../plain-text.js';
import { withoutLegalForms } from './legal-forms.js';
import { identifies, shortForms, without } from './short-forms.js';
import { fillers } from './vocabulary.js';
import { isAbbreviation, isTypo, readWord, type Word } from './words.js';

export interface Name {
  /** Two names that share one of these are the same name. */
  spellings: string[];
  /** Without legal forms, fillers and what is in brackets. */
  words: Word[];
  /** The letters in brackets, if any. */
  aside: string;
  /** The words of each part that follows a dash, a slash or the like, as in `Operator - Site`. */
  laterParts: Word[][];
}

const fillerWords = new Set(fillers);
const maxWords = 12;
const inBrackets = /\([^)]*\)/g;
/** A hyphen without a space joins words, and parts nothing. */
const betweenParts = /\s[-/]|[-/:]\s|[–—|@]/;

const onlyTrade = (words: string[]): boolean =>
  words.every((word) => fillerWords.has(word) || readWord(word).kind === 'trade');

/** `J. P. Morgan` is also written `JP Morgan`. */
function withInitialsJoined(words: string[]): string[] {
  return words
    .join(' ')
    .replace(/(?<=(?:^| )[a-z]) (?=[a-z](?: |$))/g, '')
    .split(' ');
}

export const tradingAs = / (?:t\/a|trading as|d\/?b\/?a|doing business as) /i;

export const legalNameIn = (typed: string): string => typed.split(tradingAs)[0] ?? typed;

/** `Brightwell Ltd t/a Candle Cove` is both. */
function tradingNames(typed: string): string[] {
  const names = typed.split(tradingAs);
  return names.length === 2 ? names.map((name) => withoutLegalForms(name, onlyTrade).join('')) : [];
}

function comparedWords(written: string[]): Word[] {
  return withInitialsJoined(written)
    .filter((word) => word && !fillerWords.has(word))
    .slice(0, maxWords)
    .map(readWord);
}

export function readName(typed: string): Name {
  const bare = withoutLegalForms(typed, onlyTrade);
  const unbracketed = typed.replace(inBrackets, ' ');
  const outside = unbracketed === typed ? bare : withoutLegalForms(unbracketed, onlyTrade);
  const keepsBrackets = outside === bare || onlyTrade(outside);
  const [, ...laterParts] = unbracketed.split(betweenParts, 4);
  return {
    // The second knows fewer legal forms, and so finds `ABFoods` for a name that the first takes for `AB` and `Foods`.
    spellings: [...new Set([bare.join(''), nameKey(typed), ...tradingNames(typed)])].filter(Boolean),
    words: comparedWords(keepsBrackets ? bare : outside),
    aside: keepsBrackets ? '' : (typed.match(inBrackets) ?? []).flatMap(wordsIn).join(''),
    laterParts: laterParts.map((part) => comparedWords(withoutLegalForms(part, onlyTrade))),
  };
}

export function isSameName(one: Name, other: Name): boolean {
  return one.spellings.some((spelling) => other.spellings.includes(spelling));
}

export const inAnyOrder = (words: Word[]): string =>
  words
    .map(({ sound }) => sound)
    .sort()
    .join(' ');

const meaningsOf = (words: Word[]): string[] => words.map(({ meaning }) => meaning);

/** What the words keep however they are ordered or spaced. */
export const lettersInAnyOrder = (words: Word[]): string => [...meaningsOf(words).join('')].sort().join('');

/** The same words or their synonyms, in another order or spaced differently. */
export function meanTheSame(words: Word[], others: Word[]): boolean {
  const [mine, theirs] = [meaningsOf(words), meaningsOf(others)];
  const areEqual = mine.join('') === theirs.join('') || mine.sort().join() === theirs.sort().join();
  return areEqual && identifies(words) && identifies(others);
}

export function isShortFor(short: Name, formsOfLong: Word[][]): boolean {
  return formsOfLong.some((form) => meanTheSame(form, short.words));
}

/** Whether two names that share these words may be alike though one abbreviates another word. */
export const allowAbbreviation = (shared: Word[]): boolean => shared.some(({ kind }) => kind !== 'trade');

/** Whether they are the same words in any order, but for one that is mistyped or abbreviated. */
export function isRespelling(one: Name, other: Name, standsAlone: (word: Word) => boolean = () => false): boolean {
  const [[mine, ...moreOfMine], [theirs, ...moreOfTheirs]] = [
    without(one.words, other.words),
    without(other.words, one.words),
  ];
  if (!mine && !theirs) return one.words.length > 0;
  if (!mine || !theirs || moreOfMine.length > 0 || moreOfTheirs.length > 0) return false;
  const isAbbreviated =
    allowAbbreviation(without(one.words, [mine])) && (isAbbreviation(mine, theirs) || isAbbreviation(theirs, mine));
  if (isTypo(mine, theirs, true)) return true;
  return one.words.length > 1 && (isAbbreviated || isTypo(mine, theirs, false)) && !standsAlone(mine);
}

/** By the two names alone. Flags also ask how common their words are, in `rarity.ts`. */
export function isSimilarName(one: Name, other: Name): boolean {
  return (
    meanTheSame(one.words, other.words) ||
    isRespelling(one, other) ||
    isShortFor(one, shortForms(other)) ||
    isShortFor(other, shortForms(one))
  );
}
