import { beginAlike, mayHaveTwoSlips } from './likeness.js';
import { countOf, has, type Name, type Positions, positionsOf } from './names.js';

/** How many more main words than the other one name may have, and still be a hit. */
const mostExtraWords = 7;

/** A few facts about a name in one number, by which most candidates are dropped without reading their words. */
export type Outline = number;

const tellingIn = ({ words, main, aside }: Name): Positions =>
  main & ~aside & positionsOf(words, ({ kind }) => kind === 'distinctive');

/** A bit for each first letter. Some letters share one, to leave room for the counts. */
function firstLetters({ words }: Name, positions: Positions): number {
  return words.reduce((bits, { text }, at) => (has(positions, at) ? bits | (1 << (text.charCodeAt(0) % 23)) : bits), 0);
}

const [mainWords, hasInitial, hasFewTellingWords, lettersFrom] = [31, 32, 64, 7];

export function outlineOf(name: Name): Outline {
  return (
    countOf(name.main) |
    (name.words.some(({ text }, at) => text.length === 1 && has(name.main, at)) ? hasInitial : 0) |
    (countOf(tellingIn(name)) <= 1 ? hasFewTellingWords : 0) |
    (firstLetters(name, -1) << lettersFrom)
  );
}

/** What the index found of the name sought in one listed name. */
export interface Found {
  positions: Positions;
  isAnyRare: boolean;
}

/** Gives a test of whether a listed name can be a hit for `sought`, and is thus worth scoring. */
export function candidateTest(sought: Name): (listed: Name, outline: Outline, found: Found) => boolean {
  const [own, telling] = [outlineOf(sought), tellingIn(sought)];
  const mine = own & mainWords;
  return (listed, outline, { positions, isAnyRare }) => {
    const [shared, theirs] = [countOf(positions), outline & mainWords];
    const fewest = Math.min(mine, theirs);
    if (Math.abs(mine - theirs) > mostExtraWords) return false;
    if (shared >= 2) return shared >= Math.min(fewest - 1, Math.ceil(fewest * 0.6));
    if (mine === 1) return isAnyRare || theirs === 1;
    if (!isAnyRare) return false;
    if (sought.type === 'organization' && (telling & ~positions) === 0 && outline & hasFewTellingWords) return true;

    // An initial, a shortened name or a word with two slips is not found by its pieces, but begins like its counterpart.
    if (fewest > 2 && !((own | outline) & hasInitial)) return false;
    if (!(firstLetters(sought, ~positions) & (outline >> lettersFrom))) return false;
    return sought.words.some(
      (word, at) =>
        !has(positions, at) &&
        listed.words.some((other) => beginAlike(word, other) || (mine === theirs && mayHaveTwoSlips(word, other))),
    );
  };
}
