import { isDeepStrictEqual } from 'node:util';
import { type FieldError, invalid } from '../../errors.js';
import { sentence } from '../../languages/message.js';
import { isRequired } from '../../text.js';
import { distinct, listOf, wholeNumber } from '../parts.js';
import {
  answerType,
  collecting,
  type Field,
  isMask,
  isRecord,
  isUnfilled,
  refuse,
  refuseInEnglish,
} from './answer-type.js';
import { type AnyAnswerType, fieldKeys, fieldTypes, schemaByType } from './field-types.js';
import { readParts } from './object-answers.js';

export type GroupEntry = Record<string, unknown>;
export type Group = Field & { fields: Field[] };

const maxEntries = 100;
const fieldSchema = schemaByType<Field>(fieldTypes, fieldKeys).meta({ id: 'PolicyField' });

const typeOf = ({ type }: Field): AnyAnswerType => fieldTypes[type as keyof typeof fieldTypes];

/** In a sensitive group, every field is sensitive. */
export function fieldsOf({ fields, sensitive }: Group): Field[] {
  return sensitive ? fields.map((field) => ({ ...field, sensitive })) : fields;
}

function answeredIn(entry: GroupEntry, group: Group): Field[] {
  return fieldsOf(group).filter(({ key }) => entry[key] !== undefined);
}

function maskEntry(entry: GroupEntry, group: Group): GroupEntry {
  return Object.fromEntries(
    answeredIn(entry, group).map((field) => [field.key, typeOf(field).mask(entry[field.key], field)]),
  );
}

/**
 * The held entry whose masks these are: the one that `$entry` names, one that is sent back unchanged, or the only one
 * with such masks. A guess could give one person another's secret.
 */
function originalOf({ $entry, ...typed }: GroupEntry, held: GroupEntry[], group: Group): GroupEntry | undefined {
  if (typeof $entry === 'number') return held[$entry];
  const masks = Object.keys(typed).filter((key) => isMask(typed[key]));
  const alike = held.filter((entry) => masks.every((key) => maskEntry(entry, group)[key] === typed[key]));
  const unchanged = alike.filter((entry) => isDeepStrictEqual(maskEntry(entry, group), typed));
  const [first, ...others] = unchanged.length > 0 ? unchanged : alike;
  if (others.every((other) => masks.every((key) => isDeepStrictEqual(other[key], first?.[key])))) return first;
  return refuseInEnglish(
    'invalid_value',
    'Its masks fit several entries. Send its earlier index as "$entry", or type them whole.',
  );
}

function mapEntries<Result>(entries: unknown[], read: (entry: unknown) => Result): Result[] {
  const errors: FieldError[] = [];
  const results = Array.from(entries, (entry, index) => collecting(errors, [index], () => read(entry)));
  if (errors.length > 0) throw invalid(errors);
  return results as Result[];
}

function readEntry(typed: unknown, group: Group, read: (part: unknown, field: Field) => unknown): GroupEntry {
  return readParts(
    typed,
    Object.fromEntries(fieldsOf(group).map((field) => [field.key, (part: unknown) => read(part, field)])),
  );
}

export const groupType = answerType({
  options: {
    fields: listOf(fieldSchema, 1, 30).check(distinct('key')),
    min: wholeNumber(0, maxEntries).optional().describe('With 0, an empty list is an answer.'),
    max: wholeNumber(1, maxEntries).default(maxEntries),
  },
  celType: ({ fields }) => [Object.fromEntries(fields.map((field) => [field.key, typeOf(field).celType(field)]))],
  isMissing: (typed, { min }) => isUnfilled(typed) || (min === undefined && Array.isArray(typed) && typed.length === 0),
  read(typed, group, context): GroupEntry[] {
    const { min = 1, max } = group;
    if (!Array.isArray(typed)) refuseInEnglish('invalid_type', 'Must be a list of objects.');
    if (typed.length < min) refuse('too_small', sentence('server.group.min', { min }));
    if (typed.length > max) refuse('too_big', sentence('server.group.max', { max }));
    return mapEntries(typed, (entry) =>
      readEntry(entry, group, (part, field) => {
        if (!typeOf(field).isMissing(part, field)) return typeOf(field).read(part, field, context);
        return field.required ? refuse('too_small', isRequired) : undefined;
      }),
    );
  },
  asText(entries, group) {
    const partAsText = (part: unknown, field: Field): string =>
      isMask(part) ? part : typeOf(field).asText(part, field);
    return entries
      .map((entry) => answeredIn(entry, group).map((field) => `${field.key}: ${partAsText(entry[field.key], field)}`))
      .map((parts) => parts.join('; '))
      .join('\n');
  },
  matchKey(entries, group) {
    const keysOf = (entry: GroupEntry): string[] =>
      answeredIn(entry, group).flatMap((field) => typeOf(field).matchKey(entry[field.key], field) ?? []);
    return entries.flatMap(keysOf).sort().join('\n') || null;
  },
  hasSecrets: (group) => fieldsOf(group).some((field) => typeOf(field).hasSecrets(field)),
  mask: (entries, group) => entries.map((entry) => maskEntry(entry, group)),
  unmask(typed, held = [], group) {
    if (!Array.isArray(typed) || typed.length > group.max) return typed;
    if (
      isDeepStrictEqual(
        typed,
        held.map((entry) => maskEntry(entry, group)),
      )
    )
      return held;
    return mapEntries(typed, (entry) => {
      if (!isRecord(entry)) return entry;
      const { $entry, ...parts } = entry;
      if (!Object.values(parts).some(isMask)) return parts;
      const original = originalOf(entry, held, group);
      return readEntry(parts, group, (part, field) => typeOf(field).unmask(part, original?.[field.key], field));
    });
  },
  documents: (entries, group) =>
    entries.flatMap((entry, index) =>
      answeredIn(entry, group).flatMap((field) =>
        typeOf(field)
          .documents(entry[field.key], field)
          .map((found) => ({ ...found, path: [index, field.key] })),
      ),
    ),
});
