import { createAuthClient, parseJSON } from 'better-auth/client';
import { organizationClient, twoFactorClient } from 'better-auth/client/plugins';
import type { FieldError } from '../../client/index.js';
import { type Message, t } from '../languages/translate.js';

export const auth = createAuthClient({
  baseURL: location.origin,
  plugins: [organizationClient(), twoFactorClient()],
  // By default it makes a Date of any text that looks like a time, also of a person's name. So times arrive as text.
  fetchOptions: { jsonParser: (text) => (text ? parseJSON(text, { parseDates: false }) : null) },
});

interface AuthFailure extends Partial<Message> {
  status: number;
  code?: string;
  errors?: FieldError[];
}

export class AuthError extends Error {
  readonly statusCode: number;
  readonly code?: string;
  readonly messageParts?: Message['messageParts'];
  readonly errors: FieldError[];

  constructor({ status, code, message, messageParts, errors = [] }: AuthFailure) {
    super(message ?? t('server.fault.status', { status }));
    this.statusCode = status;
    this.code = code;
    this.messageParts = messageParts;
    this.errors = errors;
  }
}

/** Better-Auth's client returns its errors. This throws them, as our own client does. */
export async function answerOf<Answer extends { data: unknown; error: AuthFailure | null }>(
  call: Promise<Answer>,
): Promise<NonNullable<Answer['data']>> {
  const { data, error } = await call;
  if (error) throw new AuthError(error);
  return data as NonNullable<Answer['data']>;
}
