import type { ComboboxItem } from '@mantine/core';
import { countrySpecs } from 'ibantools';
import type { Answers, PolicyRequirement } from '../../client/index.js';
import { language } from '../languages/translate.js';
import { partsOf, stringOf } from './form.js';

const byLanguage = new Map<string, ComboboxItem[]>();

/** The list that the API takes, by name in the page's language. */
function allCountries(): ComboboxItem[] {
  const known = byLanguage.get(language());
  if (known) return known;
  const names = new Intl.DisplayNames(language(), { type: 'region' });
  const { compare } = new Intl.Collator(language());
  const all = Object.keys(countrySpecs)
    .map((value) => ({ value, label: names.of(value) ?? value }))
    .sort((one, other) => compare(one.label, other.label));
  byLanguage.set(language(), all);
  return all;
}

export function countryName(code: string): string {
  return allCountries().find(({ value }) => value === code)?.label ?? code;
}

export function countryChoices(only?: string[]): ComboboxItem[] {
  return allCountries().filter(({ value }) => !only || only.includes(value));
}

/** The first country that was given, to start an address or a tax id from. */
export function homeCountryOf(form: PolicyRequirement[], answers: Answers): string | undefined {
  return form
    .map(({ key, type }) => stringOf(type === 'country' ? answers[key] : partsOf(answers[key]).country))
    .find(Boolean);
}
