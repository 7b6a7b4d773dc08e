import { fillers } from '../../matching/vocabulary.js';
import { readWord } from '../../matching/words.js';
import { wordsIn } from '../../plain-text.js';
import { editCost, longestWord, slip, typing } from './edit-cost.js';
import { numberIn } from './numbers.js';
import type { LatinWord, Vowels } from './scripts.js';
import { consonantsOf, soundOf } from './sounds.js';
import { bodyNames, personalNames } from './synonyms.js';
import * as vocabulary from './vocabulary.js';

export interface Spelling {
  text: string;
  sound: string;
  vowels: Vowels;
}

export interface Word extends Spelling {
  consonants: string;
  /** Equal for the synonyms, plurals and abbreviations of a known word, and for the spellings of a number. */
  meaning: string | null;
  /** What it is in an organization's name. */
  kind: 'form' | 'filler' | 'loose' | 'trade' | 'common' | 'number' | 'distinctive';
}

let knownWords: Map<string, Word['kind']> | undefined;

/** Made on first use, so that a process without a list pays nothing for it. */
function knownKinds(): Map<string, Word['kind']> {
  const as = (kind: Word['kind'], words: string[]): [string, Word['kind']][] =>
    words.map((word) => [readWord(word).sound, kind]);
  return (knownWords ??= new Map([
    ...as('common', vocabulary.countryNames().flatMap(wordsIn)),
    ...as('trade', vocabulary.bodyWords),
    ...as('loose', vocabulary.looseWords),
  ]));
}

const fillerWords = new Set([...fillers, 'ul', 'va', 'wa', 've']);
const formSounds = new Set(vocabulary.formWords.map((word) => (word.length > 5 ? soundOf(word) : word)));
const longForms = vocabulary.formWords.filter(({ length }) => length >= 10);

const isMistypedForm = (text: string): boolean =>
  text.length >= 9 && longForms.some((form) => form[0] === text[0] && editCost(text, form, typing, slip) <= slip);

export function spellingOf({ text: whole, vowels }: LatinWord): Spelling {
  const text = whole.slice(0, longestWord);
  const sound = soundOf(text);
  // A long list has tens of thousands of words, so equal strings are kept once.
  return { text, sound: sound === text ? text : sound, vowels };
}

function senseOf({ text, sound }: Spelling): Pick<Word, 'kind' | 'meaning'> {
  const number = numberIn(text);
  if (number) return { kind: 'number', meaning: number };
  if (fillerWords.has(text)) return { kind: 'filler', meaning: null };
  if (formSounds.has(text.length > 5 ? sound : text) || isMistypedForm(text)) return { kind: 'form', meaning: null };
  if (bodyNames.has(sound)) return { kind: 'trade', meaning: bodyNames.get(sound)! };
  const flagged = readWord(text);
  const kind = knownKinds().get(flagged.sound) ?? flagged.kind;
  if (kind === 'code' || kind === 'distinctive')
    return { kind: 'distinctive', meaning: personalNames.get(sound) ?? null };
  return { kind, meaning: flagged.meaning };
}

export function wordOf(latin: LatinWord): Word {
  const spelling = spellingOf(latin);
  const { text, sound, vowels } = spelling;
  const { kind, meaning } = senseOf(spelling);
  return { text, sound, vowels, consonants: consonantsOf(sound), meaning, kind };
}
