import { slip } from './edit-cost.js';
import { compareSpellings, type Likeness } from './likeness.js';
import type { Name, Positions } from './names.js';
import { spellingOf, type Word } from './words.js';

const longestRun = 4;

/** The runs of words in `name` that spell `word`, as "Abdul Karim" spells "Abdulkarim". */
export function runsSpelling(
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
      const isNearInLength = word.vowels !== last.vowels || Math.abs(text.length - word.text.length) <= 3;
      const endsAlike = text.at(-1) === word.text.at(-1) || last.consonants.at(-1) === word.consonants.at(-1);
      if (
        consonants < word.consonants.length - 1 ||
        !isNearInLength ||
        !(endsAlike || word.text.startsWith(first.text))
      )
        continue;
      const likeness = compareSpellings(word, spellingOf({ text, vowels: last.vowels }));
      // A slip could otherwise swallow a whole short word.
      const hidesWord =
        likeness && likeness.cost > 3 && (word.text.length < 7 || Math.min(first.text.length, last.text.length) < 2);
      if (likeness && likeness.cost <= slip && !hidesWord)
        found((2 << to) - (1 << from), likeness.how === 'same' ? { how: 'spacing', cost: 0 } : likeness, first);
    }
  }
}
