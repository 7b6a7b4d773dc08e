import { nameKey } from '../folding.js';
import { withoutLegalForms } from './legal-forms.js';
import { fillers } from './vocabulary.js';
import { isAbbreviation, isTypo, readWord, type Word } from './words.js';

export interface Name {
  /** Two names that share one of these are the same name. */
  spellings: string[];
  /** Without legal forms, fillers and what is in brackets. */
  words: Word[];
}

const fillerWords = new Set(fillers);
const maxWords = 8;

const onlyTrade = (words: string[]): boolean =>
  words.every((word) => fillerWords.has(word) || readWord(word).kind === 'trade');

/** `J. P. Morgan` is also written `JP Morgan`. */
function withInitialsJoined(words: string[]): string[] {
  return words
    .join(' ')
    .replace(/(?<=(?:^| )[a-z]) (?=[a-z](?: |$))/g, '')
    .split(' ');
}

const tradingAs = / (?:t\/a|trading as|d\/?b\/?a|doing business as) /i;

export const legalNameIn = (typed: string): string => typed.split(tradingAs)[0] ?? typed;

/** `Brightwell Ltd t/a Candle Cove` is both. */
function tradingNames(typed: string): string[] {
  const names = typed.split(tradingAs);
  return names.length === 2 ? names.map((name) => withoutLegalForms(name, onlyTrade).join('')) : [];
}

export function readName(typed: string): Name {
  const bare = withoutLegalForms(typed, onlyTrade);
  const unbracketed = typed.replace(/\([^)]*\)/g, ' ');
  const outside = unbracketed === typed ? bare : withoutLegalForms(unbracketed, onlyTrade);
  const main = withInitialsJoined(onlyTrade(outside) ? bare : outside);
  return {
    // The second knows fewer legal forms, and so finds `ABFoods` for a name that the first takes for `AB` and `Foods`.
    spellings: [...new Set([bare.join(''), nameKey(typed), ...tradingNames(typed)])].filter(Boolean),
    words: main
      .filter((word) => word && !fillerWords.has(word))
      .slice(0, maxWords)
      .map(readWord),
  };
}

export function isSameName(one: Name, other: Name): boolean {
  return one.spellings.some((spelling) => other.spellings.includes(spelling));
}

function without(words: Word[], others: Word[]): Word[] {
  const left = [...words];
  for (const { sound } of others) {
    const at = left.findIndex((word) => word.sound === sound);
    if (at >= 0) left.splice(at, 1);
  }
  return left;
}

/** Whether a longer name that has these words can be told from others by them. */
export function identifies(words: Word[]): boolean {
  if (words.length > 1) return words.some(({ kind }) => kind !== 'trade');
  return words.some(({ kind, text }) => kind === 'distinctive' && text.length >= 3);
}

/** What is left of a name when people shorten it: its first words, or all but what says its trade. */
export function shortForms({ words }: Name): Word[][] {
  const trades = words.filter(({ kind }) => kind === 'trade');
  const forms = [
    ...words.map((_, count) => words.slice(0, count)),
    ...trades.map((trade) => without(words, [trade])),
    without(words, trades),
  ];
  const isLoneFirstWord = (form: Word[]): boolean => form.length === 1 && words.length - trades.length > 1;
  // Many names begin with the same short word, such as a first name.
  const isSlight = (form: Word[]): boolean => isLoneFirstWord(form) && form.some(({ sound }) => sound.length < 6);
  return forms.filter((form) => form.length < words.length && identifies(form) && !isSlight(form));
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
function meanTheSame(words: Word[], others: Word[]): boolean {
  const [mine, theirs] = [meaningsOf(words), meaningsOf(others)];
  const areEqual = mine.join('') === theirs.join('') || mine.sort().join() === theirs.sort().join();
  return areEqual && identifies(words) && identifies(others);
}

function isShortFor(short: Name, long: Name): boolean {
  return shortForms(long).some((form) => meanTheSame(form, short.words));
}

/** Whether two names that share these words may be alike though one abbreviates another word. */
export const allowAbbreviation = (shared: Word[]): boolean => shared.some(({ kind }) => kind !== 'trade');

/** Whether they are the same words in any order, but for one that is mistyped or abbreviated. */
function isRespelling(one: Name, other: Name): boolean {
  const [[mine, ...moreOfMine], [theirs, ...moreOfTheirs]] = [
    without(one.words, other.words),
    without(other.words, one.words),
  ];
  if (!mine && !theirs) return one.words.length > 0;
  if (!mine || !theirs || moreOfMine.length > 0 || moreOfTheirs.length > 0) return false;
  if (isTypo(mine, theirs, one.words.length === 1)) return true;
  return (
    allowAbbreviation(without(one.words, [mine])) && (isAbbreviation(mine, theirs) || isAbbreviation(theirs, mine))
  );
}

export function isSimilarName(one: Name, other: Name): boolean {
  return (
    meanTheSame(one.words, other.words) || isRespelling(one, other) || isShortFor(one, other) || isShortFor(other, one)
  );
}
