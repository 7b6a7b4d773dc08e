import { z } from 'zod';
import { parseOrRefuse } from '../../../errors.js';
import { sentence, zodError } from '../../../languages/message.js';
import { wholeNumber } from '../../parts.js';
import { answerType, refuse } from '../answer-type.js';

const error = (issue: object): string => zodError(sentence('server.date.real'), issue);

export const daySchema = z
  .string({ error })
  .trim()
  .pipe(z.iso.date({ error, abort: true }).regex(/^[1-9]/, { error }));

export const dayOf = (time: number): string => new Date(time).toISOString().slice(0, 10);

const boundError = 'Must be a day, like 2027-03-31, or today.';

const bound = z
  .string({ error: boundError })
  .refine((day) => day === 'today' || daySchema.safeParse(day).data === day, boundError)
  .optional();

/** Days compare as text, so this may be a 29 February that never was. */
function yearsBefore(day: string, years: number): string {
  return `${Number(day.slice(0, 4)) - years}${day.slice(4)}`;
}

export const dateType = answerType({
  options: {
    min: bound.describe('The earliest day, or `today`.'),
    max: bound.describe('The latest day, or `today`.'),
    minAge: wholeNumber(1, 150).optional().describe('For a date of birth, in years.'),
  },
  read(typed, { min, max, minAge }, { today, wasGivenEarlier }): string {
    const day = parseOrRefuse(daySchema, typed);
    if (min === 'today' && day < today && !wasGivenEarlier) refuse('too_small', sentence('server.date.notPast'));
    if (min && min !== 'today' && day < min) refuse('too_small', sentence('server.date.min', { day: min }));
    if ((max === 'today' || minAge) && day > today) refuse('too_big', sentence('server.date.notFuture'));
    if (max && max !== 'today' && day > max) refuse('too_big', sentence('server.date.max', { day: max }));
    if (minAge && day > yearsBefore(today, minAge)) refuse('too_big', sentence('server.date.minAge', { min: minAge }));
    return day;
  },
});
