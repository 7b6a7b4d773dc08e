import { slip } from './edit-cost.js';
import { compareSpellings, compareStarts, compareWords, type Likeness } from './likeness.js';
import { has, type Name, type Positions } from './names.js';
import { spellingOf, type Word } from './words.js';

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

const longestRun = 4;

/** The runs of words in `name` that spell `word`, as "Abdul Karim" spells "Abdulkarim". */
function runsSpelling(
  word: Word,
  { words }: Name,
  found: (run: Positions, likeness: Likeness, first: Word) => void,
): void {
  if (word.text.length < 4 && word.vowels === 'written' && word.kind !== 'distinctive') return;
  for (let from = 0; from < words.length - 1; from++) {
    const first = words[from]!;
    const startsAlike = word.text[0] === first.text[0] || word.consonants[0] === first.consonants[0];
    if (!startsAlike || first.consonants.length > word.consonants.length) continue;
    let [text, consonants] = [first.text, first.consonants.length];
    for (let to = from + 1; to < Math.min(words.length, from + longestRun); to++) {
      const last = words[to]!;
      text += last.text;
      consonants += last.consonants.length;
      if (consonants > word.consonants.length + 2) break;
      if (consonants < word.consonants.length - 1) continue;
      const likeness = compareSpellings(word, spellingOf({ text, vowels: last.vowels }));
      // A slip could otherwise swallow a whole short word.
      const hidesWord =
        likeness && likeness.cost > 3 && (word.text.length < 7 || Math.min(first.text.length, last.text.length) < 2);
      if (likeness && likeness.cost <= slip && !hidesWord)
        found((2 << to) - (1 << from), likeness.how === 'same' ? { how: 'spacing', cost: 0 } : likeness, first);
    }
  }
}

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
  shortened: 30,
  initial: 40,
};

const lettersOf = ({ words }: Name): string => words.map(({ text }) => text).join('');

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
  const [onlySought, onlyListed] = [sought.main & ~mine, listed.main & ~theirs];
  if ((onlySought || onlyListed) && lettersOf(sought) === lettersOf(listed)) {
    const whole: Link = {
      how: 'spacing',
      cost: 0,
      sought: sought.main,
      listed: listed.main,
      length: lettersOf(listed).length,
    };
    return { sought, listed, links: [whole], onlySought: 0, onlyListed: 0 };
  }
  return { sought, listed, links, onlySought, onlyListed };
}
