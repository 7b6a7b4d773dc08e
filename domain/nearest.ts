import { distance } from 'fastest-levenshtein';

const maxListed = 20;
const bare = (word: string): string => word.toLowerCase().replace(/[\s_-]/g, '');

function nearest(word: string, known: readonly string[]): string | undefined {
  const typed = bare(word.slice(0, 100));
  const [best] = known
    .map((candidate) => ({ candidate, edits: distance(typed, bare(candidate)) }))
    .filter(({ edits }) => edits < typed.length && edits <= Math.max(2, typed.length / 3))
    .sort((one, other) => one.edits - other.edits);
  return best?.candidate;
}

export function quoted(word: unknown): string {
  return JSON.stringify(String(word).slice(0, 64));
}

/** What to write in place of an unknown word: the nearest right one, or else all of them if they are few. */
export function advice(word: unknown, known: readonly string[]): string {
  const suggestion = nearest(String(word), known);
  if (suggestion) return ` Did you mean ${quoted(suggestion)}?`;
  return known.length > 0 && known.length <= maxListed ? ` Use one of: ${known.join(', ')}.` : '';
}
