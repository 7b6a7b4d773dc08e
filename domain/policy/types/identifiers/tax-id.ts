import { entityValidators, personValidators, stdnum, type Validator } from 'stdnum';
import { phrase, sentence } from '../../../languages/message.js';
import { answerType } from '../answer-type.js';
import { countryOptions, readCountry } from '../contact/country.js';
import { hasNoParts, readParts } from '../object-answers.js';
import { compact, plainIdentifier, refuseBy, rules, validate } from './identifier.js';

interface TaxId {
  country: string;
  value: string;
}

/** Where the library's lists lack a tax id, or hold a number that would let a mistyped one pass. */
const ownLists: Record<string, (Validator | undefined)[]> = {
  DE: [stdnum.DE?.idnr, stdnum.DE?.vat],
  ES: [stdnum.ES?.nif],
  IN: [stdnum.IN?.pan, stdnum.IN?.gstin],
  NL: [stdnum.NL?.bsn, stdnum.NL?.btw],
};

/** Tax ids that have no check digit, one that the library does not know, or one that issued numbers can fail. */
const uncheckedForms: Record<string, RegExp> = {
  BG: /^\d{13}$/,
  // A Steuernummer of eleven digits is told from a personal id by its slashes, which are therefore kept.
  DE: /^(?:\d{10}|\d{13}|(?=(?:\/?\d){10,13}$)\d+(?:\/\d+){1,3})$/,
  HU: /^(?:8\d{9}|\d{11})$/,
  ID: /^\d{16}$/,
  LT: /^\d{9}$/,
  // The library's notes call the check digits of an ICE unknown.
  MA: /^\d{15}$/,
  // By the library's notes, about 1.5 % of the numbers in use have a wrong check digit.
  MX: /^[A-ZÑ&]{3,4}\d\d(?:0[1-9]|1[0-2])(?:0[1-9]|[12]\d|3[01])[A-Z\d]{3}$/,
  RO: /^[1-9]\d{6}70\d{4}$/,
  SK: /^\d{8}$/,
  US: /^9\d{8}$/,
  // A foreigner's number, whose check digit the library only guesses at.
  UY: /^\d{9}$/,
};

/** The ways to hand a validator what was typed. Finnish and Swedish ids need the hyphen that others must lose. */
function spellingsOf(identifier: string): string[] {
  const bare = compact(identifier);
  return [identifier.replaceAll(' ', ''), bare, `${bare.slice(0, -4)}-${bare.slice(-4)}`];
}

function checkedValue(identifier: string, country: string): string {
  const subject = phrase('phrase.taxId', { country });
  const hints = country === 'DE' ? [sentence('server.id.slashes')] : [];
  if (!/^[\p{Lu}\d][\p{Lu}\d .,:/&+()-]*$/u.test(identifier)) refuseBy('format', subject);
  const lists = [personValidators[country], entityValidators[country]];
  const validators = (ownLists[country] ?? lists.flat()).filter((validator) => validator !== undefined);

  const unchecked = country === 'DE' ? identifier.replace(/[ .,:-]/g, '') : compact(identifier);
  if (uncheckedForms[country]?.test(unchecked)) return unchecked;
  const verdicts = spellingsOf(identifier).flatMap((spelling) => validators.map((each) => validate(each, spelling)));
  for (const verdict of verdicts) if ('compact' in verdict) return verdict.compact;

  const failed = rules.find((rule) => verdicts.some((verdict) => 'failed' in verdict && verdict.failed === rule));
  // If the library knows only personal or only business ids of this country, the other kind may have another length.
  if (failed === 'checkDigit' || (failed && lists.every(Boolean))) refuseBy(failed, subject, ...hints);
  return unchecked.length >= 4 && unchecked.length <= 30 ? unchecked : refuseBy('length', subject);
}

export const taxIdType = answerType({
  options: countryOptions,
  celType: () => ({ country: 'string', value: 'string' }),
  isMissing: hasNoParts,
  read(typed, { countries }): TaxId {
    const given = readParts<TaxId>(typed, { country: (part) => readCountry(part, countries), value: plainIdentifier });
    return readParts<TaxId>(given, { country: String, value: () => checkedValue(given.value, given.country) });
  },
  asText: ({ country, value }) => `${country} ${value}`,
  matchKey: ({ country, value }) => `${country} ${compact(value)}`,
  isIdentifier: true,
  recognisableBy: ({ value }) => value,
});
