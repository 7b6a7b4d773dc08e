import { z } from 'zod';
import { parseOrRefuse } from '../../../errors.js';
import { answerType } from '../answer-type.js';

const error = 'Must be a real day, written like 2027-03-31.';

export const daySchema = z
  .string({ error })
  .trim()
  .pipe(z.iso.date({ error, abort: true }).regex(/^[1-9]/, { error }));

export const dateType = answerType({ options: {}, read: (typed): string => parseOrRefuse(daySchema, typed) });
