import { withoutAnyLeadingForm } from '../matching/legal-forms.js';
import { isSameName, isSimilarName, legalNameIn, readName } from '../matching/names.js';

/** VIES puts a French or Belgian form first, as in `SA SODIMAS`, where people write it last. */
const spellingsOf = (name: string): string[] => [name, withoutAnyLeadingForm(name)];

/**
 * As the flags `same_name` and `similar_name` compare two names. Anyone can trade under another's name, so a trading
 * name that agrees is only similar.
 */
export function compareNames(typed: string, registered: string): 'same' | 'similar' | undefined {
  const theirs = spellingsOf(registered).map(readName);
  const agrees = (name: string, compare: typeof isSameName): boolean =>
    spellingsOf(name).some((mine) => theirs.some((other) => compare(readName(mine), other)));
  if (typed === registered || agrees(legalNameIn(typed), isSameName)) return 'same';
  return agrees(typed, isSameName) || agrees(typed, isSimilarName) ? 'similar' : undefined;
}
