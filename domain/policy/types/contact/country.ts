import { countrySpecs } from 'ibantools';
import { z } from 'zod';
import { parseOrRefuse } from '../../../errors.js';
import { sentence, zodError } from '../../../languages/message.js';
import { isRequired } from '../../../text.js';
import { listOf } from '../../parts.js';
import { answerType, isUnfilled, refuse } from '../answer-type.js';
import { countrySets } from './country-sets.js';

/** ISO 3166-1, and XK for Kosovo. The library has an entry for each, with or without IBANs. */
export const countryCodes = Object.keys(countrySpecs).sort();

const names = new Intl.DisplayNames('en', { type: 'region' });

const codeByMistake = new Map([
  ...countryCodes.map((code) => [(names.of(code) ?? code).toUpperCase(), code] as const),
  ...Object.entries({ UK: 'GB', EL: 'GR', USA: 'US' }),
]);

function notACountry(issue: { input?: unknown }): string {
  if (isUnfilled(issue.input)) return zodError(isRequired, issue);
  const meant = typeof issue.input === 'string' && codeByMistake.get(issue.input);
  return `Must be a country's two-letter code, like DE.${meant ? ` Did you mean ${meant}?` : ''}`;
}

function oneOfCodes(codes: string[]): z.ZodString {
  return z
    .string({ error: notACountry })
    .trim()
    .toUpperCase()
    .refine((code) => codes.includes(code), { error: notACountry });
}

const countrySchema = oneOfCodes(countryCodes);

export const countryOptions = {
  countries: listOf(oneOfCodes([...countryCodes, ...Object.keys(countrySets)]), 1, countryCodes.length)
    .overwrite((codes) => [...new Set(codes.flatMap((code) => countrySets[code] ?? code))])
    .optional()
    .describe('A policy may name the sets `EU` and `EEA` here. A form lists their countries.'),
};

export function readCountry(typed: unknown, countries: string[] = countryCodes): string {
  const code = parseOrRefuse(countrySchema, typed);
  if (!countries.includes(code))
    refuse('invalid_country', sentence('server.country.among', { codes: countries.join(', ') }));
  return code;
}

export const countryType = answerType({
  options: countryOptions,
  values: () => countryCodes,
  read: (typed, { countries }): string => readCountry(typed, countries),
  countryOf: (value) => value,
});
