import { countOf, has, type Name } from './names.js';
import { candidateTest, type Outline, outlineOf } from './outline.js';
import { runsOf, spacelessKey } from './pieces.js';
import { Postings } from './postings.js';
import type { IndexedWord, WordIndex } from './word-index.js';
import type { Word } from './words.js';

/** A word is shared too widely to make a candidate by itself if its rarity is below this. */
const rareFrom = 0.55;

/** Beside the positions of the words sought: one of them is rare, or the whole name was found with other spaces. */
const [isRare, isRespaced] = [1 << 28, 1 << 29];

/** A longer title or particle may be a name, too. */
const isIndexed = ({ words, main }: Name, at: number): boolean => has(main, at) || words[at]!.text.length > 3;

/** Finds, among the listed names of one type, those that share enough with a name to be scored against it. */
export class CandidateIndex<Listed extends Name> {
  private readonly names: Listed[] = [];
  private readonly outlines: Outline[] = [];
  /** By the word's id. */
  private readonly byWord = new Postings();
  private readonly byRun = new Postings();
  /** For each name, what the search under way has found in it. All zero between searches. */
  private marks = new Int32Array(0);

  constructor(private readonly words: WordIndex) {}

  /** The name's words must come from `words.add`. */
  add(name: Listed): void {
    const id = this.names.push(name) - 1;
    this.outlines.push(outlineOf(name));
    const words = name.words.filter((_, at) => isIndexed(name, at)) as IndexedWord[];
    for (const word of new Set(words)) this.byWord.add(word.id, id);
    for (const { key } of runsOf(name)) this.byRun.add(key, id);
  }

  /** `like` gives the list's words that are like a word. */
  find(sought: Name, like: (word: Word) => IndexedWord[]): Listed[] {
    if (this.names.length === 0) return [];
    const isWorthScoring = candidateTest(sought);
    const candidates: Listed[] = [];
    for (const id of this.mark(sought, like)) {
      const [bits, listed] = [this.marks[id]!, this.names[id]!];
      this.marks[id] = 0;
      const found = { positions: bits & (isRare - 1), isAnyRare: (bits & isRare) !== 0 };
      if (bits & isRespaced || isWorthScoring(listed, this.outlines[id]!, found)) candidates.push(listed);
    }
    return candidates;
  }

  /** Gives the names that it has marked. */
  private mark(sought: Name, like: (word: Word) => IndexedWord[]): number[] {
    if (this.marks.length < this.names.length) this.marks = new Int32Array(this.names.length);
    const { marks, words } = this;
    const marked: number[] = [];
    const markAll = (postings: Postings, key: number, bits: number): void =>
      postings.forEach(key, (id) => {
        if (marks[id] === 0) marked.push(id);
        marks[id]! |= bits;
      });
    const markNamesWith = (word: Word, bits: number): void => {
      for (const each of like(word))
        markAll(this.byWord, each.id, bits | (words.rarityOf(each) >= rareFrom ? isRare : 0));
    };

    for (const [at, word] of sought.words.entries()) {
      if (!isIndexed(sought, at)) continue;
      markNamesWith(word, 1 << at);
      if (word.text.length >= 4) markAll(this.byRun, spacelessKey([word]), 1 << at);
    }
    for (const { key, positions } of runsOf(sought)) {
      markAll(this.byRun, key, positions === sought.main ? isRespaced : positions & sought.main);
      if (countOf(positions) === 1 || countOf(positions) > 4) continue;
      const run = sought.words.filter((_, at) => has(positions, at));
      const text = run.map((word) => word.text).join('');
      markNamesWith(words.read({ text, vowels: run.at(-1)!.vowels }), positions & sought.main);
    }
    return marked;
  }
}
