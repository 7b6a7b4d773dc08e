import { z } from 'zod';
import { type Calendar, readTimeZone, type Weekday, weekdays } from '../../domain/calendar.js';
import { listOf } from './formats.js';
import type { Format, SettingReader } from './reader.js';

const timeZone: Format<string> = { expected: 'the name of a time zone, such as Europe/Berlin', parse: readTimeZone };

const fullNames = ['monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday', 'sunday'];

/** One day, or a range like `mon-fri` or `sun-thu`. */
function daysIn(item: string): Weekday[] | undefined {
  const ends = item.split('-').map((name) => fullNames.findIndex((full) => name.length >= 3 && full.startsWith(name)));
  const [first = -1, last = first] = ends;
  if (ends.length > 2 || ends.includes(-1)) return undefined;
  return [...weekdays, ...weekdays].slice(first, last + (last < first ? 8 : 1));
}

const workingDays: Format<Weekday[]> = {
  expected: 'days of the week in English, such as mon,tue,wed or mon-fri',
  parse(text) {
    const named = listOf(text.toLowerCase().replace(/\s*[-–]\s*/g, '-'), daysIn)?.flat();
    return named?.length ? weekdays.filter((day) => named.includes(day)) : undefined;
  },
};

const holidays: Format<string[]> = {
  expected: 'dates separated by commas, such as 2026-12-25,2027-01-01',
  multiline: true,
  parse: (text) => listOf(text, (item) => z.iso.date().safeParse(item).data),
};

export function readCalendar({ read }: SettingReader): Calendar {
  return {
    timeZone: read('TIME_ZONE', timeZone) ?? 'UTC',
    workingDays: read('WORKING_DAYS', workingDays) ?? weekdays,
    holidays: read('HOLIDAYS', holidays) ?? [],
  };
}
