import type { RegisterEntry } from '../domain/checks/register-entry.js';
import { asOneLine } from '../domain/text.js';

const maxTextLength = 500;
const maxNames = 20;

type Text = string | null | undefined;

/** One line that Postgres can store as JSON, or null if nothing is left. */
export function cleanText(text: Text): string | null {
  return [...asOneLine(text ?? '')].slice(0, maxTextLength).join('').trimEnd() || null;
}

export function cleanNames(names: Text[]): string[] {
  return [...new Set(names.flatMap((name) => cleanText(name) ?? []))].slice(0, maxNames);
}

export function joinAddress(lines: Text[]): string | null {
  return cleanText(lines.flatMap((line) => cleanText(line) ?? []).join(', '));
}

export function notFound(remark: string): RegisterEntry {
  return { status: 'not_found', names: [], formerNames: [], address: null, reference: null, remark };
}
