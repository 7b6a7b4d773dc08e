import { knownSpelling } from '../../db/accounts/addresses.js';
import type { Db } from '../../db/database.js';
import { hiddenCharacter } from '../../domain/email.js';
import { englishRefusal, Refusal } from '../../domain/errors.js';
import { type Message, sentence } from '../../domain/languages/message.js';
import { isBlank, isRequired, lineBreak, unstorable } from '../../domain/text.js';

/** The longest text for each field. Better-Auth stores these without any limit. */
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

/** The envelope's message names the field, for programs. `shown` is what a form says beside that field. */
function refuse(path: string[], complaint: string, shown?: Message): Refusal {
  const message = `${path.join('.').toWellFormed() || 'The body'} ${complaint}`;
  const errors = shown && [{ path, code: 'invalid_value', ...shown }];
  return new Refusal('VALIDATION_ERROR', { message, messageParts: shown?.messageParts }, { errors });
}

function requireStorable(text: string, path: string[]): void {
  const fault = unstorable(text);
  if (text.includes('\0')) throw refuse(path, 'must not contain a NUL character.', fault);
  if (fault) throw refuse(path, 'contains half of a surrogate pair, which is not valid Unicode.', fault);
}

/** The admin and organization routes take their fields under `data`. Anything deeper is free-form metadata. */
function fieldAt(path: string[]): string {
  return (path[0] === 'data' ? path.slice(1) : path).join('.');
}

function cleanText(sent: string, path: string[]): string {
  requireStorable(sent, path);
  const field = fieldAt(path);
  const max = longest.get(field);
  if (max === undefined) return sent;
  const text = sent.trim().normalize('NFC');
  const { length } = [...text];
  if (length > max)
    throw refuse(path, `must be at most ${max} characters.`, sentence('server.text.tooLong', { max, length }));
  if (field === 'name' && isBlank(text)) throw refuse(path, 'must not be blank.', isRequired);
  if (field !== 'banReason' && lineBreak.test(text))
    throw refuse(path, 'must be one line.', sentence('server.text.oneLine'));
  const code = field === 'email' && hiddenCharacter(text);
  if (!code) return text;
  const shown = sentence('server.text.invisible', { code });
  throw refuse(path, `holds the invisible character ${code}. Type it instead of pasting it.`, shown);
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
    throw englishRefusal('BAD_REQUEST', 'The query is not percent-encoded UTF-8.');
  }
  requireStorable(decoded, ['The query']);
}
