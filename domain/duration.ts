import { z } from 'zod';

const units: Record<string, number> = { ms: 1, s: 1_000, m: 60_000, h: 3_600_000, d: 86_400_000, w: 604_800_000 };

/** A bare number is refused, because its unit would be a guess. */
export function parseDuration(text: string): number | undefined {
  if (text === '0') return 0;
  const [, amount, unit = ''] = /^(\d+(?:\.\d+)?)\s?(ms|s|m|h|d|w)$/.exec(text) ?? [];
  const length = units[unit];
  return length && Math.round(Number(amount) * length);
}

const notADuration = 'Must be a length of time with its unit (s, m, h, d or w), like 30d.';

export const durationSchema = z.union(
  [z.literal(0), z.string().refine((given) => parseDuration(given) !== undefined, notADuration)],
  { error: notADuration },
);
export type Duration = z.infer<typeof durationSchema>;

/** A longer one would be no valid date, or a timer that Temporal refuses. */
const fiftyYears = 50 * 365 * 86_400_000;

export function millisecondsOf(duration: Duration = 0): number {
  return Math.min(parseDuration(String(duration)) ?? 0, fiftyYears);
}

const unitNames: Record<string, string> = {
  ms: 'millisecond',
  s: 'second',
  m: 'minute',
  h: 'hour',
  d: 'day',
  w: 'week',
};

/** In words, in the largest unit that it is a whole number of: `6m` is "6 minutes". */
export function describeDuration(ms: number): string {
  if (ms === 0) return 'no time';
  const [unit, length] = Object.entries(units).findLast(([, each]) => ms % each === 0) ?? ['ms', 1];
  return `${(ms / length).toLocaleString('en')} ${unitNames[unit]}${ms === length ? '' : 's'}`;
}
