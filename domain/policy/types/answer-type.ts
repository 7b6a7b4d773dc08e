import type { z } from 'zod';
import { type FieldError, invalid, Refusal } from '../../errors.js';
import { type EnglishOnly, type Message, sentence } from '../../languages/message.js';
import { isBlank } from '../../text.js';
import type { Text } from '../parts.js';

/** What a requirement and a field of a group have in common. Each also has the options of its type. */
export interface Field {
  key: string;
  type: string;
  label: Text;
  required: boolean;
  sensitive: boolean;
  unique: boolean;
}

export interface Context {
  /** The country that the earlier answers agree on. It completes a phone or VAT number in its national form. */
  country?: string;
  /** In UTC. */
  today: string;
  /** The answer is unchanged from the stored one, so a date in it may have passed since it was given. */
  wasGivenEarlier?: boolean;
}

export interface DocumentAnswer {
  fileIds: string[];
  expiresOn?: string;
}

/** A document, and its place inside an answer. */
export interface FoundDocument extends DocumentAnswer {
  path: FieldError['path'];
  mustBeCurrent: boolean;
}

/** The name of a CEL type, an object's fields, or a list of objects. */
export type CelType = string | { [field: string]: CelType } | [{ [field: string]: CelType }];

type With<Options extends z.ZodRawShape> = Field & z.output<z.ZodObject<Options>>;

/** All that differs between one type of answer and another. */
export interface AnswerType<Options extends z.ZodRawShape = z.ZodRawShape, Value = unknown, Own = With<Options>> {
  /** The keys that only this type takes in a policy. */
  options: Options;
  celType(field: Own): CelType;
  /** Every value that a condition may compare it with, where those are known. */
  values?(field: Own): readonly string[];
  isMissing(typed: unknown, field: Own): boolean;
  /** Normalises what was typed, or throws a `Refusal` with paths inside the answer. Reading the result again gives the same. */
  read(typed: unknown, field: Own, context: Context): Value;
  /** The country that an answer places the applicant in. */
  countryOf?(value: Value): string;
  /** For the timeline and the export. */
  asText(value: Value, field: Own): string;
  /** The text whose last four characters tell a sensitive answer from another. Without it, a mask shows none. */
  recognisableBy?(value: Value): string;
  /** For finding duplicates: equal for two answers that mean the same. Null where a match would say nothing. */
  matchKey(value: Value, field: Own): string | null;
  /** Equal values match even under different requirements. That holds for a bank account, but not for a plain number. */
  isIdentifier?: true;
  hasSecrets(field: Own): boolean;
  mask(value: Value, field: Own): unknown;
  /** Replaces a mask that a client sends back with the stored value. */
  unmask(typed: unknown, held: Value | undefined, field: Own): unknown;
  documents(value: Value, field: Own): FoundDocument[];
}

export const dots = '••••';

export function isMask(value: unknown): value is string {
  return typeof value === 'string' && value.startsWith(dots);
}

export const holdsMask = (text: string): boolean => text.includes(dots);

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isUnfilled(typed: unknown): boolean {
  return typed === undefined || typed === null || (typeof typed === 'string' && isBlank(typed));
}

/** A seller reads this, so its message needs keys. */
export function refuse(code: string, message: Required<Message>): never {
  throw invalid([{ path: [], code, ...message }]);
}

/** For an import's cells, and for a mistake in an answer's shape that no form can make. */
export function refuseInEnglish(code: string, message: EnglishOnly): never {
  throw invalid([{ path: [], code, message }]);
}

/** Runs `read`, and adds what it refuses to `errors`, below `path`. */
export function collecting<Value>(
  errors: FieldError[],
  path: FieldError['path'],
  read: () => Value,
): Value | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    errors.push(...(error.details.errors ?? []).map((each) => ({ ...each, path: [...path, ...each.path] })));
    return undefined;
  }
}

type Definition<Options extends z.ZodRawShape, Value> = Partial<AnswerType<Options, Value>> &
  Pick<AnswerType<Options, Value>, 'options' | 'read'>;

/** Fills in what holds for an answer that is one string. */
export function answerType<Options extends z.ZodRawShape, Value>(
  definition: Definition<Options, Value>,
): AnswerType<Options, Value> {
  const type: AnswerType<Options, Value> = {
    celType: () => 'string',
    isMissing: isUnfilled,
    asText: String,
    matchKey: String,
    hasSecrets: ({ sensitive }) => sensitive,
    mask(value, field) {
      if (!type.hasSecrets(field)) return value;
      const characters = [...(type.recognisableBy?.(value) ?? '')];
      // Four characters would give a short secret away.
      return dots + (characters.length >= 8 ? characters.slice(-4).join('') : '');
    },
    unmask(typed, held, field) {
      if (!type.hasSecrets(field) || !isMask(typed)) return typed;
      if (held !== undefined && type.mask(held, field) === typed) return held;
      return refuse('invalid_value', sentence('server.text.masked'));
    },
    documents: () => [],
    ...definition,
  };
  return type;
}
