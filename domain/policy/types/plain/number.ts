import { z } from 'zod';
import { answerType, refuse } from '../answer-type.js';

const bound = z.number({ error: 'Must be a number.' }).optional();

export const numberType = answerType({
  options: { min: bound, max: bound },
  // As a `double`, CEL would refuse to compare it with `3`.
  celType: () => 'dyn',
  read(typed, { min = -Infinity, max = Infinity }): number {
    if (typeof typed !== 'number' || !Number.isFinite(typed)) refuse('invalid_type', 'Must be a number.');
    if (typed < min) refuse('too_small', `Must be at least ${min}.`);
    if (typed > max) refuse('too_big', `Must be at most ${max}.`);
    if (Math.abs(typed) > Number.MAX_SAFE_INTEGER) refuse('too_big', 'Has more digits than a number can keep.');
    // JSON cannot store -0.
    return typed + 0;
  },
});
