import { compareWords } from './likeness.js';
import { hashOf, Postings } from './postings.js';
import type { LatinWord } from './scripts.js';
import { consonantsOf } from './sounds.js';
import { type Word, wordOf } from './words.js';

export interface IndexedWord extends Word {
  /** Its place in the index, from 0. */
  id: number;
}

const seeds = { letters: 0, consonants: 1, meaning: 2 };

/** Two words that are one slip apart are equal once a letter is taken from one or both. Transliterations share their consonants. */
function piecesOf({ text, sound, consonants, meaning, vowels }: Word): Set<number> {
  const pieces = new Set([hashOf(text, seeds.letters), hashOf(consonants, seeds.consonants)]);
  if (text.length > 1) for (let at = 0; at < text.length; at++) pieces.add(hashOf(text, seeds.letters, at));
  if (meaning !== null) pieces.add(hashOf(meaning, seeds.meaning));
  if (text.length > 5 && /^[ae]l/.test(text)) pieces.add(hashOf(text.slice(2), seeds.letters));
  // Arabic and Hebrew have one letter for w, o and u.
  if (vowels === 'omitted') pieces.add(hashOf(consonantsOf(sound.replace(/(?<=.)v/g, '')), seeds.consonants));
  return pieces;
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
    for (const piece of piecesOf(word)) this.byPiece.add(piece, word.id);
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

  like(word: Word): IndexedWord[] {
    const ids = new Set<number>();
    for (const piece of piecesOf(word)) this.byPiece.forEach(piece, (id) => ids.add(id));
    const found: IndexedWord[] = [];
    for (const id of ids) if (compareWords(word, this.words[id]!)) found.push(this.words[id]!);
    return found;
  }
}
