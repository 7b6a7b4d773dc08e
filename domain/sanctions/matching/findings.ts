import type { Link } from './alignment.js';
import { has, type Name, type Positions } from './names.js';
import type { Word } from './words.js';

/** Something that speaks for a hit or against it. A score starts at 100 points, and each finding adds its own. */
export interface Finding {
  points: number;
  /** A sentence for the reviewer. It may quote the entry, and never the party. */
  reason: string;
}

/** From near 0 for a word that much of a list has, to 1 for one that hardly any other entry has. */
export type Rarity = (word: Word) => number;

export const wordsAt = ({ words }: Name, positions: Positions): Word[] => words.filter((_, at) => has(positions, at));

export const sum = <Item>(items: Item[], valueOf: (item: Item) => number): number =>
  items.reduce((total, item) => total + valueOf(item), 0);

export function quoted(listed: Name, positions: Positions): string {
  const texts = wordsAt(listed, positions).map(({ text }) => text.toUpperCase());
  return `"${texts.join(' ')}"`;
}

const differences: Record<Link['how'], string> = {
  same: 'is the same',
  spacing: 'is spaced differently',
  synonym: 'is abbreviated, or put in another way',
  spelling: 'is spelt differently, and sounds alike',
  script: 'agrees when both names are put in Latin letters',
  slip: 'differs by a letter or so',
  slips: 'differs by two letters',
  initial: 'agrees only in its initial',
  shortened: 'is shortened in one of the names',
};

export function linkFinding(link: Link, listed: Name, points: number): Finding {
  return { points, reason: `The listed name's ${quoted(listed, link.listed)} ${differences[link.how]}.` };
}

export function unmatchedReason(listed: Name, onlySought: Positions, onlyListed: Positions): string {
  if (!onlyListed) return "The party's name has words that the listed name lacks.";
  return `The party's name ${onlySought ? 'has something else in place of' : 'lacks'} ${quoted(listed, onlyListed)}.`;
}
