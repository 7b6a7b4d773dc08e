import { align, type Alignment, type Link, type LinkRule } from './alignment.js';
import { type Finding, linkFinding, type Rarity, sum, unmatchedReason, wordsAt } from './findings.js';
import { countOf, type Name, type Positions } from './names.js';
import type { Word } from './words.js';

/** How much a word of each kind tells one organization from another, before the list's own counts are known. */
const weights: Record<Word['kind'], number> = {
  form: 0.1,
  filler: 0.1,
  loose: 0.12,
  trade: 0.35,
  number: 0.5,
  common: 0.55,
  distinctive: 1,
};
const inBrackets = 0.3;

const isAllowed: LinkRule = ({ how, cost, length }, mine, theirs) => {
  if (how === 'initial') return false;
  if (how === 'shortened') return (mine.text.length > theirs.text.length ? mine : theirs).kind === 'trade';
  if (mine.kind === 'number' && theirs.kind === 'number') return true;
  // Other letters make another acronym, and two known words are two words however close they are.
  if (length <= 3) return how !== 'slip' && how !== 'spelling';
  return cost === 0 || mine.meaning === null || theirs.meaning === null;
};

function linkPoints({ how, cost }: Link): number {
  if (how === 'shortened') return -6;
  if (how === 'spacing') return -1;
  return (how === 'script' ? -4 : -2) - cost * 0.9;
}

/** A series has names that differ only in a number. Its members are mostly related, so that is worth a look. */
function differOnlyInNumber({ sought, listed, onlySought, onlyListed }: Alignment): boolean {
  const others = [...wordsAt(sought, onlySought), ...wordsAt(listed, onlyListed)];
  return countOf(onlySought) === 1 && countOf(onlyListed) === 1 && others.every(({ kind }) => kind === 'number');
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
  const weightOf = (word: Word): number => Math.min(weights[word.kind], rarityOf(word));
  const weigh = (name: Name, positions: Positions): number =>
    sum(wordsAt(name, positions & ~name.aside), weightOf) +
    inBrackets * sum(wordsAt(name, positions & name.aside), weightOf);
  const findings = links.filter(({ how }) => how !== 'same').map((link) => linkFinding(link, listed, linkPoints(link)));

  const sharedWeight = weigh(listed, sharedAt);
  const isRespelt = links.some(
    ({ cost, how, length }) => cost > 0 && how !== 'script' && length < (shared.length > 1 ? 5 : 7),
  );
  if (isRespelt && sharedWeight < 1.5)
    findings.push({ points: -16, reason: 'The word that differs is so short that it may be another name.' });
  const isWordForWord = sought.words.length === listed.words.length && alignment.links.length === listed.words.length;
  if (shared.length === 1 && shared[0]!.kind !== 'distinctive' && !isWordForWord)
    findings.push({ points: -25, reason: 'The names share only a common word.' });
  if (!onlySought && !onlyListed) return findings;

  const reason = unmatchedReason(listed, onlySought, onlyListed);
  if (differOnlyInNumber(alignment)) return [...findings, { points: sharedWeight >= 1.3 ? -15 : -30, reason }];
  const [mine, theirs] = [weigh(sought, onlySought), weigh(listed, onlyListed)];
  const isOnlyLoose = mine + theirs < weights.trade;
  const forWeight = (70 * (mine + theirs)) / (sharedWeight + mine + theirs);
  const forConflict = onlySought && onlyListed && !isOnlyLoose ? 20 : 0;
  const forSlightness = isSlight(shared) ? (isOnlyLoose ? 8 : 15) : 0;
  return [...findings, { points: -forWeight - forConflict - forSlightness, reason }];
}
