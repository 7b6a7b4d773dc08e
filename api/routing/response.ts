import { type ErrorEnvelope, Refusal } from '../../domain/errors.js';
import { JsonText, Reply } from './route.js';

export interface ApiResponse {
  envelope: { data: unknown; message: 'Success'; statusCode: number; metadata?: unknown } | ErrorEnvelope;
  location?: string;
  /** It was first given to an earlier request with the same idempotency key. */
  replayed?: boolean;
}

export function success(result: unknown, usualStatus = 200): ApiResponse {
  const { data, extra } = result instanceof Reply ? result : new Reply(result);
  const { statusCode = usualStatus, metadata, location } = extra;
  return { envelope: { data, message: 'Success', statusCode, metadata }, location };
}

/** Anything but a refusal is thrown on. */
export function refused(error: unknown): ApiResponse {
  if (error instanceof Refusal) return { envelope: error.toEnvelope() };
  throw error;
}

export function asJson({ data, ...rest }: ApiResponse['envelope']): string {
  return data instanceof JsonText
    ? `{"data":${data.text},${JSON.stringify(rest).slice(1)}`
    : JSON.stringify({ data, ...rest });
}
