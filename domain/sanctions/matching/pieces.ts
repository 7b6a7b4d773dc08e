import { has, type Name, type Positions } from './names.js';
import { hashOf } from './postings.js';
import { consonantsOf, shapeOf, soundOf, withoutDoubles } from './sounds.js';
import type { Word } from './words.js';

const seeds = { letters: 0, meaning: 1, shape: 2, consonants: 3, consonantsOfLatin: 4, consonantsOfOthers: 5 };

type Side = 'listed' | 'sought';

/** Transliterations share their consonants. So do many unrelated short words, so there the vowels' places count if they are known. */
function consonantPieces({ sound, consonants, vowels }: Word, side: Side): number[] {
  const readings = new Set([consonants]);
  // Arabic and Hebrew have one letter for w, o and u.
  if (vowels === 'omitted') readings.add(consonantsOf(sound.replace(/(?<=.)v/g, '')));
  // Ukrainian and Belarusian have an h where Russian has a g.
  if (vowels === 'written' && side === 'sought' && consonants.length >= 4)
    for (const letter of 'gh') readings.add(consonantsOf(sound.replace(/[gh]/g, letter)));
  return [...readings].flatMap((reading) => {
    if (reading.length >= 4) return hashOf(reading, seeds.consonants);
    const [ofLatin, ofOthers] = [hashOf(reading, seeds.consonantsOfLatin), hashOf(reading, seeds.consonantsOfOthers)];
    if (vowels === 'written') return [hashOf(shapeOf(sound), seeds.shape), side === 'listed' ? ofLatin : ofOthers];
    return side === 'listed' ? ofOthers : [ofLatin, ofOthers];
  });
}

/** The keys under which a word is filed or looked up. Words one slip apart are equal once a letter is taken from one or both. */
export function piecesOf(word: Word, side: Side): Set<number> {
  const { text, sound, meaning } = word;
  const pieces = new Set([hashOf(text, seeds.letters), hashOf(sound, seeds.letters), ...consonantPieces(word, side)]);
  if (text.length > 1) for (let at = 0; at < text.length; at++) pieces.add(hashOf(text, seeds.letters, at));
  // One letter of another script may be two in Latin, so a slip can show only in the sound.
  if (sound.length > 4) for (let at = 0; at < sound.length; at++) pieces.add(hashOf(sound, seeds.letters, at));
  if (meaning !== null) pieces.add(hashOf(meaning, seeds.meaning));
  if (text.length > 5 && /^[ae]l/.test(text)) pieces.add(hashOf(text.slice(2), seeds.letters));
  return pieces;
}

/** Equal for the same words however they are spaced. Few consonants would be shared by too many names. */
export function spacelessKey(words: Word[]): number {
  const isAbd = words.length > 1 && words[0]!.text.startsWith('abd');
  const sound = isAbd ? soundOf(words.map(({ text }) => text).join('')) : words.map((word) => word.sound).join('');
  const consonants = isAbd ? consonantsOf(sound) : withoutDoubles(words.map((word) => word.consonants).join(''));
  return hashOf(consonants.length >= 4 ? consonants : withoutDoubles(sound), 0);
}

/** Each run of two or three words, and all the main words, as they would be found if written as one. */
export function runsOf({ words, main }: Name): { key: number; positions: Positions }[] {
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
