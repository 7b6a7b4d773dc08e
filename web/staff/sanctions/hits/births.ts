import type { ListEntry } from '../../../../client/index.js';
import { dayOf } from '../../../answers/answer.js';
import { formatTime } from '../../../components/time.js';

/** Takes a day, a month such as `1968-03`, or a year. A mask stays as it is. */
export function dateOfBirth(text: string): string {
  if (!/^\d{4}-\d\d$/.test(text)) return dayOf(text);
  return formatTime(new Date(text), { year: 'numeric', month: 'short', timeZone: 'UTC' });
}

/** The API gives a listed year or month as its first and last day. This shows it as the list stated it. */
export function listedBirth({ from, to, isApproximate }: ListEntry['births'][number]): string {
  const dayAfter = new Date(to);
  dayAfter.setUTCDate(dayAfter.getUTCDate() + 1);
  const bounds = [new Date(from), dayAfter];
  const isWholeMonths = bounds.every((day) => day.getUTCDate() === 1);
  const isWholeYears = isWholeMonths && bounds.every((day) => day.getUTCMonth() === 0);
  const format = isWholeYears ? 'YYYY' : isWholeMonths ? 'YYYY-MM' : 'YYYY-MM-DD';
  const [first, last] = [from, to].map((day) => dateOfBirth(day.slice(0, format.length)));
  return `${isApproximate ? 'about ' : ''}${first}${last === first ? '' : ` to ${last}`}`;
}
