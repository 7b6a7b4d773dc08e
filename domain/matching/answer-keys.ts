import { createHmac } from 'node:crypto';
import type { Requirement } from '../policy/policy.js';
import type { Answers } from '../policy/requirement.js';
import { type Field, isMask } from '../policy/types/answer-type.js';
import { type GroupEntry, fieldsOf, type Group } from '../policy/types/group.js';
import { typeOf } from '../policy/types/index.js';
import { asKey, keyOf, type MatchKey, mutual } from './keys.js';

/** An answer, or a piece of one that is compared by itself. */
interface Part {
  /** Such as `answers.directors`. */
  place: string;
  /** Such as `directors.passport`. */
  path: string;
  field: Field;
  value: unknown;
}

/** Each entry of a group is a part, so a shared director is found among different ones. So is each of its fields. */
function partsOf(requirement: Requirement, value: unknown): Part[] {
  const whole = { place: `answers.${requirement.key}`, path: requirement.key, field: requirement, value };
  if (requirement.type !== 'group') return [whole];
  const fields = fieldsOf(requirement as Field as Group);
  return (value as GroupEntry[]).flatMap((entry) => [
    { ...whole, value: [entry] },
    ...fields
      .filter(({ key }) => entry[key] !== undefined)
      .map((field) => ({ ...whole, path: `${requirement.key}.${field.key}`, field, value: entry[field.key] })),
  ]);
}

export function answerParts(requirements: Requirement[], answers: Answers): Part[] {
  return requirements
    .filter(({ key }) => (answers[key] ?? null) !== null)
    .flatMap((each) => partsOf(each, answers[each.key]));
}

export const isSensitive = ({ field }: Part): boolean => typeOf(field).hasSecrets(field);

function filesOf({ field, value }: Part): string[] {
  return field.type === 'document'
    ? typeOf(field)
        .documents(value, field)
        .flatMap(({ fileIds }) => fileIds)
    : [];
}

export const fileIdsIn = (parts: Part[]): string[] => parts.flatMap(filesOf);

const shortened = (text: string): string => [...text].slice(0, 200).join('');

function shownAs({ field, value }: Part): string {
  const masked = typeOf(field).mask(value, field);
  return shortened(isMask(masked) ? masked : typeOf(field).asText(masked, field));
}

/**
 * Every answer can be found, since a later policy may call it unique, and only a unique one looks for others.
 * A sensitive answer has a keyed hash alone. A plain one has both, so it meets the same answer on either side of a change.
 */
function valueKeys(part: Part, secret: Buffer | undefined): MatchKey[] {
  const { place, path, field, value } = part;
  const type = typeOf(field);
  const matchKey = type.matchKey(value, field);
  if (matchKey === null) return [];
  const text = `answer ${field.type} ${type.isIdentifier ? '' : path} ${matchKey}`;
  const keys = [
    ...(isSensitive(part) ? [] : [keyOf(text)]),
    ...(secret ? [asKey(createHmac('sha256', secret).update(text).digest())] : []),
  ];
  return keys.map((key) => ({
    kind: 'answer',
    key,
    seeks: field.unique ? key : null,
    field: place,
    shown: shownAs(part),
  }));
}

export type FileDigests = Map<string, { sha256: string; name: string }>;

function fileKeys(part: Part, files: FileDigests): MatchKey[] {
  const kind = part.field.unique ? 'unique_document' : 'document';
  return filesOf(part)
    .flatMap((id) => files.get(id) ?? [])
    .map(({ sha256, name }) => ({ ...mutual(kind, `file ${sha256}`), field: part.place, shown: shortened(name) }));
}

export function answerKeys(parts: Part[], files: FileDigests, secret: Buffer | undefined): MatchKey[] {
  return parts.flatMap((part) => [...valueKeys(part, secret), ...fileKeys(part, files)]);
}
