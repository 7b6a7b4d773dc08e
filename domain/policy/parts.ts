import { z } from 'zod';
import type { Text } from '../languages/policy-text.js';
import { advice, quoted } from '../nearest.js';
import { text } from '../text.js';

// The small schemas that a policy is written in.

/** An object that refuses a key that it does not know, and offers the nearest that it does. */
export function mapping<Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape, z.core.$strict> {
  const known = Object.keys(shape);
  return z.strictObject(shape, {
    error: (issue) =>
      issue.code === 'unrecognized_keys'
        ? issue.keys.map((key) => `Unknown key ${quoted(key)}.${advice(key, known)}`).join('\n')
        : `Must be an object with the keys ${known.join(', ')}.`,
  });
}

export function listOf<Item extends z.ZodType>(item: Item, min: number, max: number): z.ZodArray<Item> {
  const error = `Must be a list of ${min > 0 ? `${min} to` : 'at most'} ${max} entries.`;
  return z.array(item, { error }).min(min, { error }).max(max, { error });
}

export function word<const Words extends readonly [string, ...string[]]>(
  words: Words,
): z.ZodEnum<{ [Word in Words[number]]: Word }> {
  return z.enum(words, { error: ({ input }) => unknownWord(input, words) });
}

export function unknownWord(given: unknown, known: readonly string[]): string {
  if (typeof given !== 'string') return `Must be one of: ${known.join(', ')}.`;
  return `${quoted(given)} is not known.${advice(given, known)}`;
}

export const flag = z.boolean({ error: 'Must be true or false.' });

export function wholeNumber(min: number, max: number): z.ZodInt {
  const error = ({ input }: { input: unknown }): string =>
    `Must be a whole number from ${min} to ${max}${typeof input === 'string' ? ', without quotes' : ''}.`;
  return z.int({ error, abort: true }).min(min, { error }).max(max, { error });
}

/** `error` is said of a value that is no text at all. */
export function identifier(error: string): z.ZodString {
  return z
    .string({ error })
    .regex(/^[A-Za-z][\w-]{0,63}$/, 'Must start with a letter, and have at most 64 letters, digits, "_" and "-".');
}

export const keySchema = identifier('Required, as a word like vatId.').refine(
  (key) => !(key in Object.prototype) && key !== 'businessName',
  'This name is reserved. Choose another.',
);

/** Names a requirement, or `businessName`. */
export const answerKey = z.string({ error: 'Must be the key of a requirement, like vatId.' }).max(64);

export type { Text };

const languageTag = /^[a-z]{2,3}(?:-[A-Za-z0-9]{2,8}){0,3}$/;

/** One string, or one for each language. */
export function textIn(maxLength: number): z.ZodType<Text> {
  const one = text(maxLength);
  const byLanguage = z
    .record(z.string().regex(languageTag), one, { error: 'Must be a language, like en or pt-BR.' })
    .refine((texts) => Object.keys(texts).length > 0, 'Give the text in at least one language.');
  return z.union([one, byLanguage], {
    error: ({ input }) =>
      input === undefined || input === null
        ? 'Required.'
        : 'Must be a text, or one for each language, like { en: Country, de: Land }. Put a number in quotes.',
  });
}

/** English if it is there, else the language that the policy names first. */
export function inDefaultLanguage(texts: Text): string {
  return typeof texts === 'string' ? texts : (texts.en ?? Object.values(texts)[0] ?? '');
}

/** Refuses a second entry with the same `name`. It also looks at a list that has other faults. */
export function distinct(name: string): z.core.$ZodCheck<unknown[]> {
  const check = z.superRefine((entries: unknown[], context) => {
    const names = entries.map((entry) => (entry as Record<string, unknown> | null)?.[name]);
    names.forEach((value, index) => {
      if (typeof value !== 'string' || names.indexOf(value) === index) return;
      const message = `The ${name} ${quoted(value)} is used twice. Entry ${names.indexOf(value) + 1} has it already.`;
      context.addIssue({ code: 'custom', path: [index, name], message });
    });
  });
  check._zod.def.when = ({ value }) => Array.isArray(value);
  return check;
}
