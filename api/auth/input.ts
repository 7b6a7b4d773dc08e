import { knownSpelling } from '../../db/accounts/addresses.js';
import type { Db } from '../../db/database.js';
import { hiddenCharacter } from '../../domain/email.js';
import { Refusal } from '../../domain/errors.js';
import { isBlank } from '../../domain/text.js';

/** Better-Auth bounds none of these, and stores them all. */
const longest = new Map([
  ['name', 255],
  ['email', 254],
  ['image', 2_048],
  ['logo', 2_048],
  ['banReason', 2_000],
  ['callbackURL', 2_048],
  ['errorCallbackURL', 2_048],
  ['newUserCallbackURL', 2_048],
  ['redirectTo', 2_048],
]);

const lineBreak = /[\n\v\f\r\u0085\u2028\u2029]/;

function refuse(path: string[], message: string): Refusal {
  return new Refusal('VALIDATION_ERROR', `${path.join('.').toWellFormed() || 'The body'} ${message}`);
}

function requireStorable(text: string, path: string[]): void {
  if (text.includes('\0')) throw refuse(path, 'must not contain a NUL character.');
  if (!text.isWellFormed()) throw refuse(path, 'contains half of a surrogate pair, which is not valid Unicode.');
}

/** The admin and organization routes take their fields under `data`. Anything deeper is free-form metadata. */
function fieldAt(path: string[]): string {
  return (path[0] === 'data' ? path.slice(1) : path).join('.');
}

function cleanText(sent: string, path: string[]): string {
  requireStorable(sent, path);
  const field = fieldAt(path);
  const most = longest.get(field);
  if (most === undefined) return sent;
  const text = sent.trim().normalize('NFC');
  if ([...text].length > most) throw refuse(path, `must be at most ${most} characters.`);
  if (field === 'name' && isBlank(text)) throw refuse(path, 'must not be blank.');
  if (field !== 'banReason' && lineBreak.test(text)) throw refuse(path, 'must be one line.');
  const hidden = field === 'email' && hiddenCharacter(text);
  if (hidden) throw refuse(path, `holds the invisible character ${hidden}. Type it instead of pasting it.`);
  return text;
}

function cleanValue(value: unknown, path: string[] = []): unknown {
  if (typeof value === 'string') return cleanText(value, path);
  const field = fieldAt(path);
  // Some routes take any value for these, and would store it as JSON or fail on it.
  if (longest.has(field) && (value !== null || field === 'name')) throw refuse(path, 'must be text.');
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map((item, index) => cleanValue(item, [...path, String(index)]));
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => {
      requireStorable(key, path);
      return [key, cleanValue(item, [...path, key])];
    }),
  );
}

/** Applies the API's rules for text to a body bound for Better-Auth. Passwords stay as they were typed. */
export async function cleanAuthBody(db: Db, sent: unknown): Promise<unknown> {
  const body = cleanValue(sent) as { email?: unknown; data?: { email?: unknown } } | null | undefined;
  for (const fields of [body, body?.data]) {
    if (typeof fields?.email === 'string') fields.email = await knownSpelling(db, fields.email);
  }
  return body;
}

export function checkAuthQuery(search: string): void {
  let decoded: string;
  try {
    decoded = decodeURIComponent(search);
  } catch {
    throw new Refusal('BAD_REQUEST', 'The query is not percent-encoded UTF-8.');
  }
  requireStorable(decoded, ['The query']);
}
