import { type FieldError, invalid } from '../../errors.js';
import { advice } from '../../nearest.js';
import { collecting, isRecord, isUnfilled, refuseInEnglish } from './answer-type.js';

type Readers<Parts> = { [Name in keyof Parts]: (typed: unknown) => Parts[Name] };

/** A form sends the parts of an answer that was never begun as empty strings. */
export function hasNoParts(typed: unknown): boolean {
  return isUnfilled(typed) || (isRecord(typed) && Object.values(typed).every(isUnfilled));
}

export function optionalPart<Value>(read: (typed: unknown) => Value): (typed: unknown) => Value | undefined {
  return (typed) => (isUnfilled(typed) ? undefined : read(typed));
}

/** Reads an answer that is an object, and refuses it with all that is wrong with its parts. */
export function readParts<Parts extends object>(typed: unknown, readers: Readers<Parts>): Parts {
  const names = Object.keys(readers);
  if (!isRecord(typed)) refuseInEnglish('invalid_type', `Must be an object with ${names.join(', ')}.`);
  const errors: FieldError[] = Object.keys(typed)
    .filter((name) => !names.includes(name))
    .slice(0, 20)
    .map((name) => ({
      path: [name.slice(0, 64)],
      code: 'unrecognized_keys',
      message: `Not known.${advice(name, names)}`,
    }));
  const parts = Object.entries<(typed: unknown) => unknown>(readers)
    .map(([name, read]) => [name, collecting(errors, [name], () => read(typed[name]))])
    .filter(([, value]) => value !== undefined);
  if (errors.length > 0) throw invalid(errors);
  return Object.fromEntries(parts) as Parts;
}
