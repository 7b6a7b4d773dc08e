import { match } from '@formatjs/intl-localematcher';
import { z } from 'zod';
import { body } from '../fields.js';
import { type Languages, offeredIn } from './catalogs.js';
import { choiceCookie } from './page-setup.js';
import { baseOf } from './policy-text.js';

/** What is known of a person's language. Either may name one that is no longer offered. */
export interface Preference {
  chosen?: string | null;
  browser?: string | null;
}

const mostTagsRead = 20;

/** Such as `pt-BR` for `pt_br`. */
export function canonicalTag(typed: string): string | undefined {
  const tag = typed.trim().replaceAll('_', '-');
  try {
    return /^[a-z]{2,3}(-[a-z\d]{2,8}){0,3}$/i.test(tag) ? Intl.getCanonicalLocales(tag)[0] : undefined;
  } catch {
    return undefined;
  }
}

/** The offered language that serves the earliest of these tags, as `de` serves `de-AT`. */
export function matchLanguage(languages: Languages, tags: string[]): string | undefined {
  const offered = offeredIn(languages);
  for (const tag of tags.flatMap((typed) => canonicalTag(typed) ?? [])) {
    // "Best fit" would give English to whoever asks first for a language of India or Africa, whatever they ask for next.
    const found = match([tag], offered, 'und', { algorithm: 'lookup' });
    const served = found === 'und' ? offered.find((each) => baseOf(each) === baseOf(tag)) : found;
    if (served) return served;
  }
  return undefined;
}

function acceptedTags(header: string): string[] {
  return header
    .split(',', mostTagsRead)
    .map((entry) => ({ tag: entry.replace(/;.*/, ''), weight: Number(/;\s*q=([\d.]+)/i.exec(entry)?.[1] ?? 1) }))
    .filter(({ tag, weight }) => weight > 0 && canonicalTag(tag))
    .sort((one, other) => other.weight - one.weight)
    .map(({ tag }) => tag);
}

/** `browser` is null where the request asks only for languages that we lack, and undefined where it asks for none. */
export function preferenceOf(languages: Languages, header: (name: string) => string | null | undefined): Preference {
  const tags = acceptedTags(header('accept-language') ?? '');
  const cookie = new RegExp(`(?:^|;\\s*)${choiceCookie}=([\\w-]+)`).exec(header('cookie') ?? '')?.[1];
  return {
    chosen: offeredIn(languages).find((language) => language === cookie),
    browser: tags.length > 0 ? (matchLanguage(languages, tags) ?? null) : undefined,
  };
}

export function languageFor(languages: Languages, { chosen, browser }: Preference): string {
  return matchLanguage(languages, [chosen ?? '', browser ?? '']) ?? languages.default;
}

const tag = z.string({ error: 'Must be a language, like de, or null.' }).meta({ examples: ['de'] });

export const languageChoiceSchema = body({
  language: tag.max(35, 'Must be at most 35 characters.').nullable().describe("With null, the browser's counts again."),
});

export const ownLanguageSchema = z
  .object({
    language: tag.describe('The one that your mail is written in.'),
    chosen: tag.nullable(),
    offered: z.array(tag),
  })
  .meta({ id: 'OwnLanguage' });
export type OwnLanguage = z.infer<typeof ownLanguageSchema>;

export function describePreference(languages: Languages, preference: Preference): OwnLanguage {
  return {
    language: languageFor(languages, preference),
    chosen: preference.chosen ?? null,
    offered: offeredIn(languages),
  };
}
