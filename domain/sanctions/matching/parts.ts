import { tradingAs } from '../../matching/names.js';
import { wordsIn } from '../../plain-text.js';
import type { PartyType } from '../../policy/sanctions-lists.js';

const mostParts = 6;

/** In a person's name, a comma sets off the surname and not another name. */
const betweenParts: Record<PartyType, RegExp> = {
  person: /[()[\]|;\n]|\s[-–—/]\s|\sa\.?k\.?a\.?\s/i,
  organization: /[()[\]|;\n,]|\s[-–—/]\s|\s(?:a\.?k\.?a\.?|formerly)\s/i,
};

/** Each word once, and no single letters if there are more of them than anyone has initials. */
function withoutPadding(typed: string): string | undefined {
  const words = wordsIn(typed);
  const isPadded = words.filter(({ length }) => length === 1).length > 3;
  const kept = [...new Set(words)].filter(({ length }) => length > 1 || !isPadded);
  return kept.length < words.length ? kept.join(' ') : undefined;
}

/** What else may be a whole name within this one: either side of "trading as", what is in brackets, or all but padding. */
export function partsOf(typed: string, type: PartyType): string[] {
  const parts = typed.split(tradingAs).flatMap((name) => name.split(betweenParts[type]));
  const others = parts.length > 1 ? parts.filter((part) => part.trim()).slice(0, mostParts) : [];
  return [...others, withoutPadding(typed) ?? []].flat();
}
