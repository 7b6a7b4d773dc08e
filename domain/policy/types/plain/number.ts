import { z } from 'zod';
import { sentence } from '../../../languages/message.js';
import { answerType, refuse } from '../answer-type.js';

const bound = z.number({ error: 'Must be a number.' }).optional();

export const numberType = answerType({
  options: { min: bound, max: bound },
  // As a `double`, CEL would refuse to compare it with `3`.
  celType: () => 'dyn',
  read(typed, { min = -Infinity, max = Infinity }): number {
    if (typeof typed !== 'number' || !Number.isFinite(typed)) refuse('invalid_type', sentence('server.number.type'));
    if (typed < min) refuse('too_small', sentence('server.number.min', { min }));
    if (typed > max) refuse('too_big', sentence('server.number.max', { max }));
    if (Math.abs(typed) > Number.MAX_SAFE_INTEGER) refuse('too_big', sentence('server.number.digits'));
    // JSON cannot store -0.
    return typed + 0;
  },
});
