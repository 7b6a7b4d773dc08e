import { countrySpecs } from 'ibantools';
import { z } from 'zod';
import { parseOrRefuse } from '../../../errors.js';
import { listOf } from '../../parts.js';
import { answerType, refuse } from '../answer-type.js';

/** ISO 3166-1, and XK for Kosovo. The library has an entry for each, with or without IBANs. */
export const countryCodes = Object.keys(countrySpecs).sort();

const names = new Intl.DisplayNames('en', { type: 'region' });
const mistakenCodes: Record<string, string> = { UK: 'GB', EL: 'GR', USA: 'US' };

export function countryName(code: string): string {
  return names.of(code) ?? code;
}

function notACountry(typed: unknown): string {
  const text = typeof typed === 'string' ? typed : '';
  const meant = mistakenCodes[text] ?? countryCodes.find((code) => countryName(code).toUpperCase() === text);
  return `Must be a country's two-letter code, like DE.${meant ? ` Did you mean ${meant}?` : ''}`;
}

export const countrySchema = z
  .string({ error: ({ input }) => (input === undefined || input === null ? 'Required.' : notACountry(input)) })
  .trim()
  .toUpperCase()
  .refine((code) => countryCodes.includes(code), { error: ({ input }) => notACountry(input) });

export const countryOptions = { countries: listOf(countrySchema, 1, countryCodes.length).optional() };

export function readCountry(typed: unknown, countries: string[] = countryCodes): string {
  const code = parseOrRefuse(countrySchema, typed);
  if (!countries.includes(code)) refuse('invalid_country', `Must be one of these countries: ${countries.join(', ')}.`);
  return code;
}

export const countryType = answerType({
  options: countryOptions,
  values: () => countryCodes,
  read: (typed, { countries }): string => readCountry(typed, countries),
  countryOf: (value) => value,
});
