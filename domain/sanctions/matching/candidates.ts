import { compareStarts } from './likeness.js';
import { countOf, has, type Name, type Positions, positionsOf } from './names.js';
import { hashOf, Postings } from './postings.js';
import { consonantsOf, soundOf, withoutDoubles } from './sounds.js';
import type { IndexedWord, WordIndex } from './word-index.js';
import type { Word } from './words.js';

/** A word is shared too widely to make a candidate by itself if its rarity is below this. */
const rareFrom = 0.55;
/** How many more main words than the other one name may have, and still be a hit. */
const mostExtraWords = 7;

/** Equal for the same words however they are spaced. Few consonants would be shared by too many names. */
function spacelessKey(words: Word[]): number {
  const isAbd = words.length > 1 && words[0]!.text.startsWith('abd');
  const sound = isAbd ? soundOf(words.map(({ text }) => text).join('')) : words.map((word) => word.sound).join('');
  const consonants = isAbd ? consonantsOf(sound) : withoutDoubles(words.map((word) => word.consonants).join(''));
  return hashOf(consonants.length >= 4 ? consonants : withoutDoubles(sound), 0);
}

/** Each run of two or three words, and all the main words, as they would be found if written as one. */
function runsOf({ words, main }: Name): { key: number; positions: Positions }[] {
  const runs = [{ key: spacelessKey(words.filter((_, at) => has(main, at))), positions: main }];
  for (let length = 2; length <= 3; length++) {
    for (let from = 0; from + length <= words.length; from++) {
      const positions = ((1 << length) - 1) << from;
      if (positions !== main && positions & main)
        runs.push({ key: spacelessKey(words.slice(from, from + length)), positions });
    }
  }
  return runs;
}

const sharesAStart = (one: Name, other: Name): boolean =>
  one.words.some((mine) => other.words.some((theirs) => compareStarts(mine, theirs)));

const distinctiveIn = ({ words, main }: Name): number =>
  countOf(main & positionsOf(words, ({ kind }) => kind === 'distinctive'));

/** Whether a hit is possible, given the main words of `sought` for which `listed` has a like one. */
function isWorthScoring(sought: Name, listed: Name, found: Positions, isRareFound: boolean): boolean {
  const [shared, mine, theirs] = [countOf(found), countOf(sought.main), countOf(listed.main)];
  if (Math.abs(mine - theirs) > mostExtraWords) return false;
  const fewest = Math.min(mine, theirs);
  if (shared >= 2) return shared >= Math.min(fewest - 1, Math.ceil(fewest * 0.6));
  if (mine === 1) return isRareFound || theirs === 1;
  if (!isRareFound) return false;
  if (listed.type === 'person') return sharesAStart(sought, listed);
  return Math.min(distinctiveIn(sought), distinctiveIn(listed)) <= 1;
}

/** Finds, among the listed names of one type, those that share enough with a name to be scored against it. */
export class CandidateIndex<Listed extends Name> {
  private readonly names: Listed[] = [];
  private readonly byWord = new Postings();
  private readonly byRun = new Postings();
  /** For each name, during a search: the words sought that it has, and above them two flags. Otherwise zero. */
  private marks = new Int32Array(0);

  constructor(private readonly words: WordIndex) {}

  /** The name's words must come from `words.add`. */
  add(name: Listed): void {
    const id = this.names.push(name) - 1;
    const main = name.words.filter((word, at) => has(name.main, at) || word.text.length > 3) as IndexedWord[];
    for (const word of new Set(main)) this.byWord.add(word.id, id);
    for (const { key } of runsOf(name)) this.byRun.add(key, id);
  }

  find(sought: Name): Listed[] {
    if (this.names.length === 0) return [];
    if (this.marks.length < this.names.length) this.marks = new Int32Array(this.names.length);
    const [isRare, isRespaced] = [1 << 28, 1 << 29];
    const { marks } = this;
    const marked: number[] = [];
    const markWith =
      (bits: number) =>
      (id: number): void => {
        if (marks[id] === 0) marked.push(id);
        marks[id]! |= bits;
      };
    sought.words.forEach((word, at) => {
      if (!has(sought.main, at) && word.text.length <= 3) return;
      for (const like of this.words.like(word))
        this.byWord.forEach(like.id, markWith((1 << at) | (this.words.rarityOf(like) >= rareFrom ? isRare : 0)));
      if (word.text.length >= 4 && has(sought.main, at)) this.byRun.forEach(spacelessKey([word]), markWith(1 << at));
    });
    for (const { key, positions } of runsOf(sought)) {
      this.byRun.forEach(key, markWith(positions === sought.main ? isRespaced : positions & sought.main));
      if (countOf(positions) === 1 || countOf(positions) > 3) continue;
      const run = sought.words.filter((_, at) => has(positions, at));
      const joined = this.words.read({ text: run.map(({ text }) => text).join(''), vowels: run.at(-1)!.vowels });
      for (const like of this.words.like(joined))
        this.byWord.forEach(like.id, markWith((positions & sought.main) | isRare));
    }
    const found: Listed[] = [];
    for (const id of marked) {
      const [bits, listed] = [marks[id]!, this.names[id]!];
      marks[id] = 0;
      if (bits & isRespaced || isWorthScoring(sought, listed, bits & (isRare - 1), (bits & isRare) !== 0))
        found.push(listed);
    }
    return found;
  }
}
