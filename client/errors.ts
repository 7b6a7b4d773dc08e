import type { ErrorCode, FieldError, MessagePart } from './types.js';

interface Failure {
  message: string;
  messageParts?: MessagePart[];
  statusCode: number;
  errorCode: ErrorCode;
  errors?: FieldError[];
}

/** The service refused a call, or failed. A call that never got an answer throws what `fetch` threw. */
export class ApiError extends Error {
  override readonly name = 'ApiError';
  readonly statusCode: number;
  readonly errorCode: ErrorCode;
  /** Every invalid field, for a `VALIDATION_ERROR`. */
  readonly errors: FieldError[];
  /** The message as keys of the catalogs, where it has a translation. */
  readonly messageParts?: MessagePart[];

  constructor(
    { message, messageParts, statusCode, errorCode, errors = [] }: Failure,
    /** From `Retry-After`, on a 429. */
    readonly retryAfterSeconds?: number,
  ) {
    super(message);
    this.statusCode = statusCode;
    this.errorCode = errorCode;
    this.errors = errors;
    this.messageParts = messageParts;
  }
}

/** We stopped waiting for a decision. It is stored, and will still be carried out. */
export class DecisionPendingError extends Error {
  override readonly name = 'DecisionPendingError';

  constructor(readonly decisionId: string) {
    super(`The decision ${decisionId} is stored, but has not been carried out yet.`);
  }
}

/** A proxy in front of the service may answer with something that is not our envelope. */
export function errorOf(body: unknown, response: Response): ApiError {
  const { status, headers } = response;
  const isOurs = typeof body === 'object' && body !== null && 'errorCode' in body;
  const messageParts = [{ key: 'server.fault.status', values: { status } }];
  const message = `The server answered ${status}.`;
  const foreign = { message, messageParts, statusCode: status, errorCode: 'INTERNAL_SERVER_ERROR' };
  return new ApiError((isOurs ? body : foreign) as Failure, Number(headers.get('Retry-After')) || undefined);
}

/** A secret is shown once. If that answer was lost, the repeat has only its start, which must not pass for the secret. */
export async function withWhole<Field extends string, Made extends Record<Field | 'id', string>>(
  field: Field,
  answer: Promise<Made>,
): Promise<Made> {
  const made = await answer;
  if (!made[field].endsWith('…')) return made;
  const message = `An earlier attempt made the ${field} of ${made.id}, and it is shown only once. Replace it with a new one.`;
  throw new ApiError({ statusCode: 409, errorCode: 'CONFLICT', message });
}
