import type { z } from 'zod';
import { type EnglishOnly, type Message, type MessagePart, phrase } from './languages/message.js';

export const errorStatuses = {
  VALIDATION_ERROR: 400,
  BAD_REQUEST: 400,
  UNAUTHORIZED: 401,
  FORBIDDEN: 403,
  NOT_FOUND: 404,
  CONFLICT: 409,
  UNIQUE_VIOLATION: 409,
  HTTP_413: 413,
  TOO_MANY_REQUESTS: 429,
  DATABASE_ERROR: 500,
  INTERNAL_SERVER_ERROR: 500,
} as const;

export type ErrorCode = keyof typeof errorStatuses;

export interface FieldError extends Message {
  path: (string | number)[];
  code: string;
  /** For an answer with parts, the path inside it. */
  field?: (string | number)[];
}

export interface ErrorEnvelope extends Message {
  data: null;
  statusCode: number;
  errorCode: ErrorCode;
  errors?: FieldError[];
}

/** A request that we turn down. Its message is written for the caller and safe to show them. */
export class Refusal extends Error {
  override readonly name = 'Refusal';
  readonly messageParts?: MessagePart[];

  constructor(
    readonly errorCode: ErrorCode,
    { message, messageParts }: Message,
    readonly details: { errors?: FieldError[]; retryAfterSeconds?: number } = {},
  ) {
    super(message);
    this.messageParts = messageParts;
  }

  toEnvelope(): ErrorEnvelope {
    const { errorCode, message, messageParts, details } = this;
    const statusCode = errorStatuses[errorCode];
    return { data: null, message, messageParts, statusCode, errorCode, errors: details.errors };
  }
}

export function notFound(subject: string): Refusal {
  return englishRefusal('NOT_FOUND', `No such ${subject} was found.`);
}

/** Pages offer only what a role allows, so they tell whoever meets this that their role has changed. */
export function roleForbids(message: EnglishOnly): Refusal {
  return new Refusal('FORBIDDEN', { message, messageParts: [phrase('error.notAllowed')] });
}

/** The result of a lookup, or a 404 if it found nothing. */
export function found<Value>(value: Value | null | undefined, subject: string): Value {
  if (value === undefined || value === null) throw notFound(subject);
  return value;
}

export function conflict(message: Required<Message>): Refusal {
  return new Refusal('CONFLICT', message);
}

/** For staff and programs, who get English. A refusal that a seller can meet needs a `sentence` from the catalogs. */
export function englishRefusal(code: ErrorCode, message: EnglishOnly, details?: Refusal['details']): Refusal {
  return new Refusal(code, { message }, details);
}

export function englishConflict(message: EnglishOnly, errors?: FieldError[]): Refusal {
  return englishRefusal('CONFLICT', message, { errors });
}

/** Its own message names each field by its path, for programs. A page shows the fields' messages instead. */
export function invalid(errors: FieldError[]): Refusal {
  const causes = errors.map(({ path, field = [], message }) =>
    path.length > 0 ? `${[...path, ...field].join('.')}: ${message}` : message,
  );
  return englishRefusal('VALIDATION_ERROR', causes.join(' '), { errors });
}

export function fieldErrorsOf({ issues }: z.ZodError): FieldError[] {
  return issues.map(({ path, code, message, messageParts }: z.core.$ZodIssue & Message) => ({
    path: path.map((key) => (typeof key === 'symbol' ? String(key) : key)),
    code,
    message: /[.?]$/.test(message) ? message : `${message}.`,
    messageParts,
  }));
}

export function parseOrRefuse<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  const result = schema.safeParse(input);
  if (result.success) return result.data;
  throw invalid(fieldErrorsOf(result.error));
}
