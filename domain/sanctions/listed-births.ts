import type { Birth } from './entry.js';

// Reads the birth dates that lists give. What cannot be read gives no birth, which never rules a party out.

const months = 'january february march april may june july august september october november december'.split(' ');

/** A year beyond these is a slip, or belongs to another calendar. */
const years = { first: 1850, last: 2100 };

const isoDay = (year: number, month: number, day: number): string =>
  new Date(Date.UTC(year, month - 1, day)).toISOString().slice(0, 10);

/** A day, or a whole month or year where the smaller parts are left out. Undefined if the calendar has no such date. */
export function periodOf(year: number, month?: number, day?: number): Birth | undefined {
  if (!(year >= years.first && year <= years.last)) return undefined;
  if (!month) return { from: isoDay(year, 1, 1), to: isoDay(year, 12, 31) };
  if (month < 1 || month > 12) return undefined;
  const whole = { from: isoDay(year, month, 1), to: isoDay(year, month + 1, 0) };
  if (!day) return whole;
  if (day < 1 || day > Number(whole.to.slice(8))) return undefined;
  return { from: isoDay(year, month, day), to: isoDay(year, month, day) };
}

export function between(first: Birth | undefined, last: Birth | undefined): Birth | undefined {
  if (!first || !last) return undefined;
  return first.from <= last.from ? { from: first.from, to: last.to } : { from: last.from, to: first.to };
}

export const approximately = (birth: Birth | undefined): Birth | undefined =>
  birth && { ...birth, isApproximate: true };

/** Reads `1968`, `1968-03`, `03/1968`, `1968-03-14`, `Mar 1968` and `14 March 1968`. */
export function periodIn(text: string): Birth | undefined {
  const iso = /^(\d{4})(?:-(\d\d?)(?:-(\d\d?)(?:Z|[+-]\d\d:\d\d)?)?)?$/.exec(text);
  if (iso) return periodOf(Number(iso[1]), Number(iso[2]), Number(iso[3]));
  const inDigits = /^(\d\d?)[/.](\d{4})$/.exec(text);
  if (inDigits) return periodOf(Number(inDigits[2]), Number(inDigits[1]));
  const [, day, word = '', year] = /^(?:(\d\d?) )?([a-z]{3,9})\.? (\d{4})$/i.exec(text) ?? [];
  const month = months.findIndex((name) => name.startsWith(word.toLowerCase())) + 1;
  return year && month ? periodOf(Number(year), month, Number(day)) : undefined;
}

const circa = /^(?:circa|ca?\.|ca|about|around|approximately|approx\.?|~) ?(?=\d|[a-z]{3})/i;
const range = /^(?:between (.+) and (.+)|(?:from )?(.+?)(?: to | - | ?– ?)(.+)|(\d{4})[-/](\d{4}))$/i;

/** Reads one date, or a range of two, either of which may be "circa". */
export function birthIn(text: string, readDate: (text: string) => Birth | undefined = periodIn): Birth | undefined {
  if (text.length > 100) return undefined;
  const dates = text.trim().replace(circa, '');
  const [first, last] = range.exec(dates)?.slice(1).filter(Boolean) ?? [];
  const birth = first && last ? between(readDate(first), readDate(last)) : readDate(dates);
  return dates === text.trim() ? birth : approximately(birth);
}

/** For each calendar, the Gregorian years in which one of its years may begin. */
const calendars: Partial<Record<string, (year: number) => number[]>> = {
  // Lists call both the lunar calendar and the solar one of Iran and Afghanistan Islamic. A solar year from 1400 on is a child's.
  islamic: (year) => [Math.floor(621.57 + year * 0.970224), ...(year < 1400 ? [year + 621] : [])],
  buddhist: (year) => [year - 543],
  coptic: (year) => [year + 283],
  ethiopic: (year) => [year + 7],
};

/** A year of another calendar overlaps two Gregorian ones, so both are given. */
export function birthsInCalendar(calendar: string, year: number): Birth[] {
  const starts = calendars[calendar.toLowerCase()]?.(year) ?? [];
  return starts.flatMap((start) => approximately(between(periodOf(start), periodOf(start + 1))) ?? []);
}
