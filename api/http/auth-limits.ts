import type { Request } from 'express';
import type { Db } from '../../db/database.js';
import type { Identity } from '../../db/privacy/users.js';
import { findMembership } from '../../db/vendors/memberships.js';
import { emailKey } from '../../domain/folding.js';
import { mayGrant } from '../../domain/vendors/team.js';
import type { Settings } from '../../runtime/settings/settings.js';
import type { Auth } from '../auth/auth.js';
import { callbackRoute } from '../auth/oidc/addresses.js';
import { readSession, type SignedIn } from '../auth/session.js';
import { keyOf, networkOf, type RateLimit, rateLimits } from './rate-limits.js';

export interface ApplicableLimit {
  limit: RateLimit;
  callerId: string;
  /** A guess is counted before it is checked, so that many at once cannot all slip in. A right one clears the count. */
  clearedBySuccess?: true;
  /** For a limit on mails: a refused request sends none, so it does not count. */
  refundedOnFailure?: true;
}

/** Only someone who may invite counts against a recipient's limit, and one vendor cannot use up all of that limit. */
async function invitationLimits(
  db: Db,
  session: SignedIn | null,
  body: unknown,
  email: string,
): Promise<ApplicableLimit[]> {
  if (!session) return [];
  const ofSender = { limit: 'invitation', callerId: session.user.id } as const;
  const vendorId = (body as { organizationId?: unknown } | null)?.organizationId || session.activeOrganizationId;
  const membership = typeof vendorId === 'string' && (await findMembership(db, session.user.id, vendorId));
  if (!membership || membership.status !== 'active' || !mayGrant(membership.roles, 'member')) return [ofSender];
  return [
    ofSender,
    { limit: 'invitationFromVendor', callerId: `${vendorId} ${emailKey(email)}`, refundedOnFailure: true },
    { limit: 'invitationToRecipient', callerId: emailKey(email), refundedOnFailure: true },
  ];
}

/** The limits that a call to one of Better-Auth's routes counts against, in order. */
export async function limitsFor(
  { auth, db }: { auth: Auth; db: Db },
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
    case '/sign-in/social':
    case callbackRoute:
      return [{ limit: 'providerSignIn', callerId: network }];
    case '/sign-up/email':
      return [{ limit: 'signUp', callerId: network }];
    case '/request-password-reset':
    case '/send-verification-email':
      return [
        { limit: 'mailFromAddress', callerId: network },
        { limit: 'mailToRecipient', callerId: `${route} ${email}` },
      ];
    case '/request-address-change':
      return [
        ...(await ofUser({ limit: 'guessWhileSignedIn', clearedBySuccess: true })),
        { limit: 'mailFromAddress', callerId: network },
        { limit: 'mailToRecipient', callerId: `${route} ${email}`, refundedOnFailure: true },
      ];
    case '/reset-password':
      return [{ limit: 'passwordReset', callerId: network }];
    case '/change-password':
    case '/verify-password':
    case '/two-factor/enable':
    case '/two-factor/disable':
    case '/two-factor/generate-backup-codes':
      return ofUser({ limit: 'guessWhileSignedIn', clearedBySuccess: true });
    case '/organization/invite-member':
      return invitationLimits(db, await readSession(auth, request), body, email);
    default:
      return [];
  }
}

/** Keys are hashes, so they are found by making each that this file and the routes could have made. */
export function rateLimitKeysOf(settings: Settings, { id, email, ipAddresses, vendorIds }: Identity): string[] {
  const prefixes = [
    ...ipAddresses.map(networkOf),
    '/request-password-reset',
    '/send-verification-email',
    '/request-address-change',
  ];
  const callerIds = [
    id,
    email,
    emailKey(email),
    ...prefixes.map((prefix) => `${prefix} ${email}`),
    ...vendorIds.map((vendorId) => `${vendorId} ${emailKey(email)}`),
  ];
  return (Object.keys(rateLimits) as RateLimit[]).flatMap((limit) =>
    callerIds.map((callerId) => keyOf(settings, limit, callerId)),
  );
}
