import { compareWords } from './likeness.js';
import { piecesOf } from './pieces.js';
import { Postings } from './postings.js';
import type { LatinWord } from './scripts.js';

import { type Word, wordOf } from './words.js';

export interface IndexedWord extends Word {
  /** Its place in the index, from 0. */
  id: number;
}

const keyOf = ({ text, vowels }: LatinWord): string => (vowels === 'written' ? text : `${text} ${vowels}`);

/** The words of one list, each kept once, and how many entries have each. */
export class WordIndex {
  private readonly words: IndexedWord[] = [];
  private readonly byKey = new Map<string, IndexedWord>();
  private readonly byPiece = new Postings();
  private readonly entriesBySound = new Map<string, number>();
  private entries = 0;

  /** Gives the word, and adds it if it is new. */
  readonly add = (latin: LatinWord): IndexedWord => {
    const known = this.byKey.get(keyOf(latin));
    if (known) return known;
    const { text, sound, vowels, consonants, meaning, kind } = wordOf(latin);
    const word = { text, sound, vowels, consonants, meaning, kind, id: this.words.length };
    this.words.push(word);
    this.byKey.set(keyOf(latin), word);
    for (const piece of piecesOf(word, 'listed')) this.byPiece.add(piece, word.id);
    return word;
  };

  /** Gives the word, and leaves the index as it is. */
  readonly read = (latin: LatinWord): Word => this.byKey.get(keyOf(latin)) ?? wordOf(latin);

  /** Counts the words of one entry's names. */
  countEntry(words: Word[]): void {
    this.entries++;
    for (const sound of new Set(words.map((word) => word.sound)))
      this.entriesBySound.set(sound, (this.entriesBySound.get(sound) ?? 0) + 1);
  }

  /** A list is taken to have 2,000 more entries without the word, so that no word of a short list counts as common. */
  readonly rarityOf = ({ sound }: Word): number => {
    const assumed = 2_000;
    return Math.min(1, Math.log((this.entries + assumed) / (this.entriesBySound.get(sound) ?? 1)) / Math.log(assumed));
  };

  /** `like`, for one search. Its readings as a person and as an organization have mostly the same words. */
  cachedLike(): (word: Word) => IndexedWord[] {
    const cache = new Map<string, IndexedWord[]>();
    return (word) => {
      const found = cache.get(keyOf(word)) ?? this.like(word);
      cache.set(keyOf(word), found);
      return found;
    };
  }

  /** The list's words that are the same as this one, or a respelling of it. */
  private like(word: Word): IndexedWord[] {
    const ids = new Set<number>();
    for (const piece of piecesOf(word, 'sought')) this.byPiece.forEach(piece, (id) => ids.add(id));
    return [...ids].map((id) => this.words[id]!).filter((listed) => compareWords(word, listed));
  }
}
