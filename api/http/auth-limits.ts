import type { Request } from 'express';
import type { Auth } from '../auth/auth.js';
import { readSession } from '../auth/session.js';
import { networkOf, type RateLimit } from './rate-limits.js';

export interface ApplicableLimit {
  limit: RateLimit;
  callerId: string;
  /** A guess is counted before it is checked, so that many at once cannot all slip in. A right one clears the count. */
  clearedBySuccess?: true;
}

/** The limits that a POST to one of Better-Auth's routes counts against, in order. */
export async function limitsFor(
  auth: Auth,
  route: string,
  request: Request,
  body: unknown,
): Promise<ApplicableLimit[]> {
  const network = networkOf(request.ip);
  const sent = (body as { email?: unknown } | null | undefined)?.email;
  const email = typeof sent === 'string' ? sent.toLowerCase() : '';
  const ofUser = async (rule: Omit<ApplicableLimit, 'callerId'>): Promise<ApplicableLimit[]> => {
    const session = await readSession(auth, request);
    return session ? [{ ...rule, callerId: session.user.id }] : [];
  };

  switch (route) {
    case '/sign-in/email':
      return [
        { limit: 'signIn', callerId: network },
        { limit: 'guessFromAddress', callerId: `${network} ${email}`, clearedBySuccess: true },
        { limit: 'guessFromAnywhere', callerId: email, clearedBySuccess: true },
      ];
    case '/sign-up/email':
      return [{ limit: 'signUp', callerId: network }];
    case '/request-password-reset':
    case '/send-verification-email':
      return [
        { limit: 'mailFromAddress', callerId: network },
        { limit: 'mailToRecipient', callerId: `${route} ${email}` },
      ];
    case '/reset-password':
      return [{ limit: 'passwordReset', callerId: network }];
    case '/change-password':
    case '/verify-password':
      return ofUser({ limit: 'guessWhileSignedIn', clearedBySuccess: true });
    case '/organization/invite-member':
      return ofUser({ limit: 'invitation' });
    default:
      return [];
  }
}
