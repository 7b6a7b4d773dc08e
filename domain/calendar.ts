import { Temporal } from 'temporal-polyfill';
import { z } from 'zod';

// `Temporal` here is JavaScript's date library, and not the workflow engine.

export const weekdays = ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'] as const;
export type Weekday = (typeof weekdays)[number];

export interface Calendar {
  timeZone: string;
  workingDays: readonly Weekday[];
  /** Like `2026-12-25`. */
  holidays: readonly string[];
}

const dayMs = 86_400_000;

/** An abbreviation is refused: to ICU, `BST` is Bangladesh, and `EST` has no summer time. */
export function readTimeZone(name: string): string | undefined {
  if (!/^(?:UTC|[a-z]+(?:\/[\w+-]+){1,2})$/i.test(name)) return undefined;
  try {
    return Temporal.Now.zonedDateTimeISO(name).timeZoneId;
  } catch {
    return undefined;
  }
}

const notATimeZone = 'Must be the name of a time zone, like Europe/Berlin or UTC.';

export const timeZoneSchema = z
  .string({ error: notATimeZone })
  .trim()
  .refine((name) => readTimeZone(name) !== undefined, notATimeZone)
  .meta({ examples: ['Europe/Berlin'] });

const startOf = (day: Temporal.PlainDate, timeZone: string): number => day.toZonedDateTime(timeZone).epochMilliseconds;

/** When a day begins, and when the next one does. That is 23 or 25 hours later where the clocks change. */
export function boundsOf(day: string, timeZone: string): { from: Date; until: Date } {
  const date = Temporal.PlainDate.from(day);
  return { from: new Date(startOf(date, timeZone)), until: new Date(startOf(date.add({ days: 1 }), timeZone)) };
}

/** `time` is in ISO 8601, without an offset. */
export function instantOf(time: string, timeZone: string): Date {
  return new Date(Temporal.PlainDateTime.from(time).toZonedDateTime(timeZone).epochMilliseconds);
}

export const presentYear = (timeZone: string): number => Temporal.Now.plainDateISO(timeZone).year;

/** Oldest first, and today last. */
export function lastDays(count: number, timeZone: string): { date: string; from: Date }[] {
  const today = Temporal.Now.plainDateISO(timeZone);
  return Array.from({ length: count }, (_, index) => {
    const day = today.subtract({ days: count - 1 - index });
    return { date: day.toString(), from: new Date(startOf(day, timeZone)) };
  });
}

function workingDayFrom(first: Temporal.PlainDate, { workingDays, holidays }: Calendar): Temporal.PlainDate {
  const isWorked = (day: Temporal.PlainDate): boolean =>
    workingDays.some((name) => name === weekdays[day.dayOfWeek - 1]) && !holidays.includes(day.toString());
  let day = first;
  while (!isWorked(day)) day = day.add({ days: 1 });
  return day;
}

/**
 * Each whole day of `lengthMs` leads to the same time on the next working day, whatever the clocks do between. The rest is
 * time that passes on working days. From a day off, the count starts when the next working day does.
 */
export function afterWorkingTime(start: number, lengthMs: number, calendar: Calendar): Date {
  const { timeZone, workingDays, holidays } = calendar;
  const isPlain = timeZone === 'UTC' && workingDays.length === weekdays.length && holidays.length === 0;
  if (isPlain) return new Date(start + lengthMs);

  const after = (day: Temporal.PlainDate): Temporal.PlainDate => workingDayFrom(day.add({ days: 1 }), calendar);
  const local = Temporal.Instant.fromEpochMilliseconds(start).toZonedDateTimeISO(timeZone);
  let day = workingDayFrom(local.toPlainDate(), calendar);
  const plainTime = day.equals(local.toPlainDate()) ? local.toPlainTime() : undefined;
  const wholeDays = Math.floor(lengthMs / dayMs);
  for (let counted = 0; counted < wholeDays; counted++) day = after(day);

  // Where an hour comes twice, the time of day alone would lead back to the first.
  const from = Math.max(start, day.toZonedDateTime({ timeZone, plainTime }).epochMilliseconds);
  let end = from + (lengthMs % dayMs);
  for (let midnight; end >= (midnight = startOf(day.add({ days: 1 }), timeZone));) {
    day = after(day);
    end += startOf(day, timeZone) - midnight;
  }
  return new Date(end);
}
