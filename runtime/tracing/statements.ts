import { currentParent, inSpan, isTracing, type TraceParent } from './spans.js';

const literals = /\bE'(?:[^'\\]|\\.|'')*'|'(?:[^']|'')*'/gs;
const maxTextLength = 1_000;

/** Most values are parameters, but a list's first page inlines a few, so string literals are removed too. */
export function withoutValues(sql: string): string {
  return sql.replace(literals, '?').replace(/\s+/g, ' ').trim();
}

const firstWrite = /\b(INSERT(?= INTO)|DELETE(?= FROM)|UPDATE(?= \S+ (?:\w+ )?SET))(?: INTO| FROM)? "?(\w+)/i;

function firstTableIn(text: string): string | undefined {
  return /\bFROM "?(\w+)\b(?![(.])/i.exec(text)?.[1];
}

function withoutBrackets(text: string): string {
  const shorter = text.replace(/\([^()]*\)/g, '.');
  return shorter === text ? text : withoutBrackets(shorter);
}

/** Such as `UPDATE mail`. It goes by the first write, which may stand in a WITH, or else by the main table. */
export function summaryOf(text: string): string {
  const [, write, written] = firstWrite.exec(text) ?? [];
  if (write) return `${write.toUpperCase()} ${written}`;
  if (!/^(WITH|SELECT)\b/i.test(text)) return text.split(' ', 2).join(' ').toUpperCase();
  return `SELECT ${firstTableIn(withoutBrackets(text)) ?? firstTableIn(text) ?? ''}`.trim();
}

/** A statement outside any span gets none, since a worker's loops poll several times a second. */
function trace<Result>(sql: string, run: () => Promise<Result>): Promise<Result> {
  if (!currentParent()) return run();
  const text = withoutValues(sql);
  const attributes = { 'db.system.name': 'postgresql', 'db.query.text': text.slice(0, maxTextLength) };
  return inSpan(summaryOf(text), { kind: 'client', attributes }, run);
}

/** For `DatabaseOptions`. */
export function statementTracer(): { trace: typeof trace; currentParent(): TraceParent | undefined } | undefined {
  return isTracing() ? { trace, currentParent } : undefined;
}
