import { phraseKey } from './keys.js';
import { isRespelling, isShortFor, meanTheSame, type Name } from './names.js';
import { countedForms, shortForms, siteForms } from './short-forms.js';
import type { Word } from './words.js';

type IsCommon = (phrase: Word[]) => boolean;

const formsOf = (name: Name): Word[][] => [...shortForms(name), ...siteForms(name)];

/** `Operator (North)` is not short for `Operator - South`. */
const namesAnotherSite = ({ aside }: Name, long: Name): boolean =>
  aside !== '' && long.laterParts.length > 0 && !long.spellings.some((spelling) => spelling.includes(aside));

/** Beside a common phrase, one word is in effect the whole name, and one letter of it may make another. */
function standsAlone(word: Word, name: Name, isCommon: IsCommon): boolean {
  const general = [...formsOf(name), ...countedForms(name)].filter((form) => form.length > 1 && isCommon(form)).flat();
  const isTelling = (each: Word): boolean =>
    each.kind !== 'trade' && general.every(({ sound }) => sound !== each.sound);
  return general.length > 0 && name.words.every((each) => isTelling(each) === (each === word));
}

/**
 * Compares two names in the light of the installation's own applications. A phrase that many of them have, such as an
 * operator's name or the words for a trade, tells no business from another. `commonKeys` are the keys of those in `own`.
 */
export function isSimilarByRareWords(own: Name, other: Name, commonKeys: string[]): boolean {
  const isCommon: IsCommon = (phrase) => commonKeys.length > 0 && commonKeys.includes(phraseKey(phrase));
  const isShortened = (short: Name, long: Name): boolean =>
    isShortFor(short, formsOf(long)) && !isCommon(short.words) && !namesAnotherSite(short, long);
  const haveOtherBrackets = own.aside !== other.aside;
  // After a common name, the brackets say which site it is.
  if (meanTheSame(own.words, other.words)) return !(haveOtherBrackets && isCommon(own.words));
  if (own.aside && other.aside && haveOtherBrackets) return false;
  return (
    isRespelling(own, other, (word) => standsAlone(word, own, isCommon)) ||
    isShortened(other, own) ||
    isShortened(own, other)
  );
}
