import { align, type Alignment, type Link, type LinkRule } from './alignment.js';
import { type Finding, linkFinding, type Rarity, sum, unmatchedReason, wordsAt } from './findings.js';
import { isOneSlipApart } from './likeness.js';
import { countOf, type Name, type Positions } from './names.js';
import type { Word } from './words.js';

/** How much a word of each kind tells one organization from another, before the list's own counts are known. */
const weights: Record<Word['kind'], number> = {
  form: 0.1,
  filler: 0.1,
  loose: 0.12,
  trade: 0.35,
  number: 0.5,
  common: 0.36,
  distinctive: 1,
};
const inBrackets = 0.3;

const isAllowed: LinkRule = ({ how, cost, length }, mine, theirs) => {
  if (how === 'initial' || (how === 'synonym' && mine.kind === 'distinctive' && mine.text.length < 6)) return false;
  if (how === 'shortened') return (mine.text.length > theirs.text.length ? mine : theirs).kind === 'trade';
  if (cost === 0) return length > 3 || how !== 'spelling';
  if (mine.kind === 'number' || theirs.kind === 'number') return false;
  // Brands are spelt with care, so a short one that only sounds similar is another.
  const isLong = length >= 7 && mine.kind === 'distinctive' && theirs.kind === 'distinctive';
  return how === 'script' || how === 'slips' || isLong || isOneSlipApart(mine.text, theirs.text);
};

function linkPoints({ how, cost }: Link): number {
  if (how === 'shortened') return -6;
  if (how === 'slips') return -18;
  if (how === 'spacing') return -1;
  return (how === 'script' ? -4 : -2) - cost * 0.9;
}

/** A series has names that differ only in a number. Its members are mostly related, so that is worth a look. */
function differOnlyInNumber({ sought, listed, onlySought, onlyListed }: Alignment): boolean {
  const others = [...wordsAt(sought, onlySought), ...wordsAt(listed, onlyListed)];
  return countOf(onlySought) === 1 && countOf(onlyListed) === 1 && others.every(({ kind }) => kind === 'number');
}

/** Whether what is left of one name is the initials of what is left of the other. */
function areInitials({ sought, listed, onlySought, onlyListed }: Alignment): boolean {
  const [mine, theirs] = [wordsAt(sought, onlySought), wordsAt(listed, onlyListed)];
  const [short, long] = mine.length < theirs.length ? [mine, theirs] : [theirs, mine];
  return short.length === 1 && short[0]!.text === long.map(({ text }) => text[0]).join('');
}

const sortedLetters = (words: Word[]): string => [...words.map(({ text }) => text).join('')].sort().join('');

/** Another letter in a short word makes another name, unless the other words vouch for it. Swapped letters seldom do. */
function mayBeAnotherName({ sought, listed }: Alignment, link: Link, weightOfOthers: number): boolean {
  const [mine, theirs] = [wordsAt(sought, link.sought), wordsAt(listed, link.listed & listed.main)];
  if (link.cost === 0 || link.how === 'script' || weightOfOthers >= 0.9 || theirs.length === 0) return false;
  // Two known words are two words, however close they are.
  if ([...mine, ...theirs].every(({ meaning }) => meaning !== null)) return true;
  if (link.length >= 5 && (link.cost <= 3 || sortedLetters(mine) === sortedLetters(theirs))) return false;
  return link.length < (weightOfOthers > weights.loose ? 4 : 7);
}

/** Whether the words in common are too few, too short or too general to bear any difference. */
function isSlight(shared: Word[]): boolean {
  const distinctive = shared.filter(({ kind }) => kind === 'distinctive');
  if (distinctive.length === 0) return shared.length < 4;
  return shared.length === 1 && distinctive[0]!.text.length < 7;
}

/** Compares two organizations' names by the weight of the words that they share. Null if they share none. */
export function compareOrganizations(sought: Name, listed: Name, rarityOf: Rarity): Finding[] | null {
  const alignment = align(sought, listed, isAllowed);
  const { onlySought, onlyListed } = alignment;
  const links = alignment.links.filter((link) => link.sought & sought.main || link.listed & listed.main);
  const sharedAt = listed.main & ~onlyListed;
  if (!sharedAt || onlySought === sought.main) return null;
  const shared = wordsAt(listed, sharedAt);
  // The few entries of one group share a word, which is no less telling for that.
  const weightOf = (word: Word): number => Math.min(weights[word.kind], rarityOf(word) * 1.2);
  const weigh = (name: Name, positions: Positions): number =>
    sum(wordsAt(name, positions & ~name.aside), weightOf) +
    inBrackets * sum(wordsAt(name, positions & name.aside), weightOf);
  const findings = links.filter(({ how }) => how !== 'same').map((link) => linkFinding(link, listed, linkPoints(link)));

  const sharedWeight = weigh(listed, sharedAt);
  if (links.some((link) => mayBeAnotherName(alignment, link, weigh(listed, sharedAt & ~link.listed))))
    findings.push({ points: -20, reason: 'The word that differs is so short that it may be another name.' });
  const isWordForWord = sought.words.length === listed.words.length && alignment.links.length === listed.words.length;
  if (shared.length === 1 && shared[0]!.kind !== 'distinctive' && !isWordForWord)
    findings.push({ points: -25, reason: 'The names share only a common word.' });
  if (!onlySought && !onlyListed) return findings;

  const reason = unmatchedReason(listed, onlySought, onlyListed);
  if (differOnlyInNumber(alignment)) return [...findings, { points: sharedWeight >= 1.3 ? -15 : -30, reason }];
  if (areInitials(alignment)) return [...findings, { points: sharedWeight >= 0.7 ? -12 : -25, reason }];
  const [mine, theirs] = [weigh(sought, onlySought), weigh(listed, onlyListed)];
  const isOnlyLoose = mine + theirs < weights.trade;
  const forWeight = (68 * (mine + theirs)) / (sharedWeight + mine + theirs);
  const tells = (name: Name, positions: Positions): boolean =>
    wordsAt(name, positions).some(({ kind }) => kind !== 'loose');
  const forConflict = tells(sought, onlySought) && tells(listed, onlyListed) ? 20 : 0;
  const forSlightness = isSlight(shared) ? (isOnlyLoose ? 8 : 15) : 0;
  return [...findings, { points: -forWeight - forConflict - forSlightness, reason }];
}
