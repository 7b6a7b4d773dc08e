import slugify from '@sindresorhus/slugify';
import { z } from 'zod';
import { joined, type Message, sentence, zodError } from './languages/message.js';

type Fault = Message & { code: string };
type Rule = (value: string) => Message | undefined;

export const isRequired = sentence('server.required');

export const lineBreak = /[\n\r\v\f\u0085\u2028\u2029]/;

/** Postgres refuses NUL, and would silently turn a lone surrogate into U+FFFD. */
export function unstorable(value: string): Message | undefined {
  if (value.includes('\0')) return sentence('server.text.nul');
  if (!value.isWellFormed()) return sentence('server.text.surrogate');
  return undefined;
}

/** Unicode's own list of what is drawn as nothing, with the controls, placeholders and blanks that it leaves out. */
export const invisible = /[\p{Default_Ignorable_Code_Point}\p{Cc}\p{Cf}\u2800\ufffc\u{1d159}]/u;
const visible = new RegExp(String.raw`(?!${invisible.source})\S`, 'u');

export function withoutInvisible(value: string): string {
  return value.replace(new RegExp(invisible, 'gu'), '');
}

export function isBlank(value: string): boolean {
  return !visible.test(value);
}

function findFault(value: string, max: number, rules: Rule[]): Fault | undefined {
  if (!unstorable(value) && isBlank(value)) return { code: 'too_small', ...isRequired };
  const length = [...value].length;
  if (length > max) return { code: 'too_big', ...sentence('server.text.tooLong', { max, length }) };
  for (const rule of [unstorable, ...rules]) {
    const message = rule(value);
    if (message) return { code: 'invalid_format', ...message };
  }
  return undefined;
}

/** Text as people type it: trimmed, in NFC, and measured in code points. A field gets one error, its first. */
export function text(max: number, ...rules: Rule[]): z.ZodString {
  return z
    .string({
      error: (issue) =>
        issue.input === undefined || issue.input === null ? zodError(isRequired, issue) : 'Must be a string.',
    })
    .trim()
    .normalize('NFC')
    .check(({ value, issues }) => {
      const fault = findFault(value, max, rules);
      if (fault) issues.push({ ...fault, input: value, continue: true } as z.core.$ZodRawIssue);
    })
    .meta({ minLength: 1, maxLength: max });
}

export function line(max: number, ...rules: Rule[]): z.ZodString {
  return text(max, (value) => (lineBreak.test(value) ? sentence('server.text.oneLine') : undefined), ...rules);
}

export const maxSlugLength = 255;

export function toSlug(typed: string): string {
  return slugify(typed, { decamelize: false }).slice(0, maxSlugLength).replace(/-+$/, '');
}

export function slugRule(value: string): Message | undefined {
  if (/^[a-z0-9-]+$/.test(value) && /[a-z0-9]/.test(value)) return undefined;
  const suggestion = toSlug(value);
  const rule = sentence('server.slug.characters');
  return suggestion ? joined(rule, sentence('server.slug.try', { slug: suggestion })) : rule;
}

/** With single spaces, and without the characters that Postgres cannot store as JSON or that reorder what is shown. */
export function asOneLine(text: string): string {
  return text
    .replace(/[\s\u0085]/g, ' ')
    .replace(/[\p{Cc}\p{Cs}\p{Bidi_Control}]/gu, '')
    .replace(/ +/g, ' ')
    .trim()
    .normalize();
}
