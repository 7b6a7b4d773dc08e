import type { BetterAuthPlugin, GenericEndpointContext, User } from 'better-auth';
import { APIError, createAuthMiddleware } from 'better-auth/api';
import { parseStaffRoles } from '../../../domain/accounts/permissions.js';
import { staffMustBeVerified, verifyYourAddress } from '../../../domain/accounts/sign-in.js';
import type { FindCaller } from '../caller.js';
import { at, forbidden } from '../hooks.js';

type Fields = Partial<User> & { role?: string | null };

function refuseUnverifiedGain(stored: Fields, changes: Fields): void {
  const held = parseStaffRoles(stored.role);
  const gains = parseStaffRoles(changes.role).some((role) => !held.includes(role));
  const keepsAddress = (changes.email ?? stored.email) === stored.email;
  if (!gains || (changes.emailVerified ?? (keepsAddress && stored.emailVerified)) === true) return;
  throw new APIError('CONFLICT', { code: 'EMAIL_NOT_VERIFIED', message: staffMustBeVerified });
}

/** As a hook on the write, it runs after the route has checked the caller's permission. */
async function checkUpdate(changes: Fields, call: GenericEndpointContext | null): Promise<void> {
  if (!call || !changes.role) return;
  const stored = await call.context.internalAdapter.findUserById(String((call.body as { userId: unknown }).userId));
  refuseUnverifiedGain(stored ?? {}, changes);
}

/** REQUIRE_VERIFIED_EMAIL on Better-Auth's routes: those that join a team, and those that give a staff role. */
export function requireVerifiedEmail(findCaller: FindCaller): BetterAuthPlugin {
  const checkJoining = createAuthMiddleware(async ({ headers }) => {
    const caller = await findCaller(headers);
    if (caller && !caller.emailVerified) throw forbidden('EMAIL_NOT_VERIFIED', verifyYourAddress);
  });
  const checkCreation = async (user: Fields): Promise<void> => refuseUnverifiedGain({}, user);
  return {
    id: 'require-verified-email',
    init: () => ({
      options: { databaseHooks: { user: { create: { before: checkCreation }, update: { before: checkUpdate } } } },
    }),
    hooks: { before: [{ matcher: at('/organization/accept-invitation'), handler: checkJoining }] },
  };
}
