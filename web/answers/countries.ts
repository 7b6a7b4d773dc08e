import { countrySpecs } from 'ibantools';
import type { Answers, PolicyRequirement } from '../../client/index.js';
import { partsOf, stringOf } from './form.js';

const names = new Intl.DisplayNames('en', { type: 'region' });

export function countryName(code: string): string {
  return /^[A-Z]{2}$/.test(code) ? (names.of(code) ?? code) : code;
}

/** The list that the API takes, by name. */
const allCountries = Object.keys(countrySpecs)
  .map((value) => ({ value, label: countryName(value) }))
  .sort((one, other) => one.label.localeCompare(other.label, 'en'));

export function countryChoices(only?: string[]): { value: string; label: string }[] {
  return only ? allCountries.filter(({ value }) => only.includes(value)) : allCountries;
}

/** The first country that was given, to start an address or a tax id from. */
export function homeCountryOf(form: PolicyRequirement[], answers: Answers): string | undefined {
  return form
    .map(({ key, type }) => stringOf(type === 'country' ? answers[key] : partsOf(answers[key]).country))
    .find(Boolean);
}
