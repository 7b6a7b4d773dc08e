import { ApiError } from '../../client/index.js';
import { AuthError } from './auth.js';

export type FieldErrors = Partial<Record<string, string>>;

/** Our words for Better-Auth's refusals, and the field that each is about. */
const authRefusals: Record<string, { message: string; field?: string }> = {
  INVALID_EMAIL_OR_PASSWORD: { message: 'That email and password do not match an account.' },
  INVALID_EMAIL: { field: 'email', message: 'Must be an email address, like name@example.com.' },
  USER_ALREADY_EXISTS_USE_ANOTHER_EMAIL: { field: 'email', message: 'This address has an account. Sign in instead.' },
  PASSWORD_TOO_SHORT: { field: 'password', message: 'Must be at least 8 characters.' },
  PASSWORD_TOO_LONG: { field: 'password', message: 'Must be at most 128 characters.' },
  INVALID_TOKEN: { message: 'This link has expired or was already used. Ask for a new one.' },
  USER_IS_ALREADY_A_MEMBER_OF_THIS_ORGANIZATION: { field: 'email', message: 'They are already on the team.' },
  USER_IS_ALREADY_INVITED_TO_THIS_ORGANIZATION: { field: 'email', message: 'They already have an open invitation.' },
};

function refusalOf(error: unknown): (typeof authRefusals)[string] | undefined {
  if (!(error instanceof AuthError)) return undefined;
  return authRefusals[error.message.startsWith('[body.email]') ? 'INVALID_EMAIL' : (error.code ?? '')];
}

export function statusOf(error: unknown): number | undefined {
  return error instanceof ApiError || error instanceof AuthError ? error.statusCode : undefined;
}

export function describeFailure(error: unknown): string {
  if (statusOf(error) === undefined) return 'The service could not be reached. Check your connection and try again.';
  return refusalOf(error)?.message ?? (error as Error).message;
}

export function fieldErrorsOf(error: unknown): FieldErrors {
  if (error instanceof ApiError) {
    // A draft says what is wrong with its answers. Here their refusal is the whole form's.
    const ofFields = error.errors.filter(({ path }) => path[0] !== 'answers');
    return Object.fromEntries(ofFields.map(({ path, message }) => [String(path[0]), message]));
  }
  const refusal = refusalOf(error);
  return refusal?.field ? { [refusal.field]: refusal.message } : {};
}
