import { createAuthClient, parseJSON } from 'better-auth/client';
import { organizationClient, twoFactorClient } from 'better-auth/client/plugins';

export const auth = createAuthClient({
  baseURL: location.origin,
  plugins: [organizationClient(), twoFactorClient()],
  // By default it makes a Date of any text that looks like a time, also of a person's name. So times arrive as text.
  fetchOptions: { jsonParser: (text) => (text ? parseJSON(text, { parseDates: false }) : null) },
});

interface AuthFailure {
  status: number;
  code?: string;
  message?: string;
}

export class AuthError extends Error {
  readonly statusCode: number;
  readonly code?: string;

  constructor({ status, code, message }: AuthFailure) {
    super(message ?? `The server answered ${status}.`);
    this.statusCode = status;
    this.code = code;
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
