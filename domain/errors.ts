import type { z } from 'zod';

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

export interface FieldError {
  path: (string | number)[];
  code: string;
  message: string;
  /** For an answer with parts, the path inside it. */
  field?: (string | number)[];
}

export interface ErrorEnvelope {
  data: null;
  message: string;
  statusCode: number;
  errorCode: ErrorCode;
  errors?: FieldError[];
}

/** A request that we turn down. Its message is written for the caller and safe to show them. */
export class Refusal extends Error {
  override readonly name = 'Refusal';

  constructor(
    readonly errorCode: ErrorCode,
    message: string,
    readonly details: { errors?: FieldError[]; retryAfterSeconds?: number } = {},
  ) {
    super(message);
  }

  toEnvelope(): ErrorEnvelope {
    const { errorCode, message, details } = this;
    const envelope = { data: null, message, statusCode: errorStatuses[errorCode], errorCode };
    return details.errors ? { ...envelope, errors: details.errors } : envelope;
  }
}

export function notFound(subject: string): Refusal {
  return new Refusal('NOT_FOUND', `No such ${subject} was found.`);
}

export function conflict(message: string, errors?: FieldError[]): Refusal {
  return new Refusal('CONFLICT', message, { errors });
}

export function invalid(errors: FieldError[]): Refusal {
  const causes = errors.map(({ path, field = [], message }) =>
    path.length > 0 ? `${[...path, ...field].join('.')}: ${message}` : message,
  );
  return new Refusal('VALIDATION_ERROR', causes.join(' '), { errors });
}

export function fieldErrorsOf({ issues }: z.ZodError): FieldError[] {
  return issues.map(({ path, code, message }) => ({
    path: path.map((key) => (typeof key === 'symbol' ? String(key) : key)),
    code,
    message: /[.?]$/.test(message) ? message : `${message}.`,
  }));
}

export function parseOrRefuse<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  const result = schema.safeParse(input);
  if (result.success) return result.data;
  throw invalid(fieldErrorsOf(result.error));
}
