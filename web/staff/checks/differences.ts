export interface Part {
  text: string;
  differs: boolean;
}

const word = /([\p{L}\p{M}\p{N}]+)/u;

/** By way of capitals, so that "Straße" and "STRASSE" are one word. */
const withoutCase = (text: string): string => text.normalize('NFKC').toUpperCase();

/**
 * Splits a text, and marks each word that the other text lacks. Case, punctuation and order do not count, since each
 * register has its own order for the parts of an address and of a person's name.
 */
export function markDifferences(text: string, other: string): Part[] {
  const known = new Set(other.split(word).map(withoutCase));
  return text.split(word).map((part) => ({ text: part, differs: word.test(part) && !known.has(withoutCase(part)) }));
}
