import { compareLoosely, compareStarts, compareWords, type Likeness } from './likeness.js';
import { countOf, has, type Name, type Positions } from './names.js';
import { runsSpelling } from './spacing.js';
import type { Word } from './words.js';

/** Words of the name sought and of the listed name that stand for each other. One side may be a run of words. */
export interface Link extends Likeness {
  sought: Positions;
  listed: Positions;
  /** The letters of the longer side. */
  length: number;
}

export interface Alignment {
  sought: Name;
  listed: Name;
  links: Link[];
  /** The main words of each that have no counterpart. */
  onlySought: Positions;
  onlyListed: Positions;
}

/** Whether a link may be made. Persons and organizations differ in that. */
export type LinkRule = (link: Link, sought: Word, listed: Word) => boolean;

function possibleLinks(sought: Name, listed: Name, isAllowed: LinkRule): Link[] {
  const links: Link[] = [];
  const offer = ({ how, cost }: Likeness, mine: Positions, theirs: Positions, one: Word, other: Word): void => {
    const link = { how, cost, sought: mine, listed: theirs, length: Math.max(one.text.length, other.text.length) };
    if (isAllowed(link, one, other)) links.push(link);
  };
  let [sameSought, sameListed] = [0, 0];
  sought.words.forEach((mine, i) =>
    listed.words.forEach((theirs, j) => {
      const likeness = compareWords(mine, theirs) ?? compareStarts(mine, theirs);
      if (likeness) offer(likeness, 1 << i, 1 << j, mine, theirs);
      if (likeness?.how === 'same') [sameSought, sameListed] = [sameSought | (1 << i), sameListed | (1 << j)];
    }),
  );
  sought.words.forEach((mine, i) => {
    if (!has(sameSought, i))
      runsSpelling(mine, listed, (run, likeness, first) => offer(likeness, 1 << i, run, mine, first));
  });
  listed.words.forEach((theirs, j) => {
    if (!has(sameListed, j))
      runsSpelling(theirs, sought, (run, likeness, first) => offer(likeness, run, 1 << j, first, theirs));
  });
  return links;
}

const ranks: Record<Likeness['how'], number> = {
  same: 0,
  spacing: 1,
  synonym: 2,
  spelling: 2,
  script: 2,
  slip: 2,
  slips: 2,
  shortened: 30,
  initial: 40,
};

const lettersOf = ({ words }: Name): string => words.map(({ text }) => text).join('');

/** The same letters in the same order are one name, wherever the spaces are. */
function asRespaced({ sought, listed, links, onlySought, onlyListed }: Alignment): Alignment | null {
  if (!onlySought && !onlyListed && links.every(({ cost }) => cost === 0)) return null;
  const letters = lettersOf(listed);
  if (letters !== lettersOf(sought)) return null;
  const whole: Link = { how: 'spacing', cost: 0, sought: sought.main, listed: listed.main, length: letters.length };
  return { sought, listed, links: [whole], onlySought: 0, onlyListed: 0 };
}

/** Where all else agrees, the one word left on each side may differ by more. */
function withLastWordsLinked(alignment: Alignment, isAllowed: LinkRule): Alignment | null {
  const { sought, listed, links, onlySought, onlyListed } = alignment;
  if (countOf(onlySought) !== 1 || countOf(onlyListed) !== 1 || onlyListed === listed.main) return null;
  const [mine, theirs] = [sought.words[Math.log2(onlySought)]!, listed.words[Math.log2(onlyListed)]!];
  const likeness = compareLoosely(mine, theirs);
  if (!likeness) return null;
  const link = { ...likeness, sought: onlySought, listed: onlyListed, length: theirs.text.length };
  return isAllowed(link, mine, theirs) ? { ...alignment, links: [...links, link], onlySought: 0, onlyListed: 0 } : null;
}

/** Pairs the words of two names in any order, the most alike first. */
export function align(sought: Name, listed: Name, isAllowed: LinkRule): Alignment {
  const isOptional = (link: Link): boolean => !(link.sought & sought.main) || !(link.listed & listed.main);
  // Titles and particles are paired last, so that they take no main word's counterpart.
  const rankOf = (link: Link): number =>
    ranks[link.how] + link.cost + (isOptional(link) && link.how !== 'same' ? 50 : 0);
  const possible = possibleLinks(sought, listed, isAllowed).sort(
    (one, other) => rankOf(one) - rankOf(other) || other.length - one.length,
  );
  const links: Link[] = [];
  let [mine, theirs] = [0, 0];
  for (const link of possible) {
    if (link.sought & mine || link.listed & theirs) continue;
    links.push(link);
    [mine, theirs] = [mine | link.sought, theirs | link.listed];
  }
  const alignment = { sought, listed, links, onlySought: sought.main & ~mine, onlyListed: listed.main & ~theirs };
  return asRespaced(alignment) ?? withLastWordsLinked(alignment, isAllowed) ?? alignment;
}
