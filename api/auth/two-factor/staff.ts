import type { BetterAuthPlugin } from 'better-auth';
import { createAuthMiddleware } from 'better-auth/api';
import { twoFactorIsRequired } from '../../../domain/accounts/sign-in.js';
import type { FindCaller } from '../caller.js';
import { forbidden } from '../hooks.js';

/** REQUIRE_STAFF_2FA on Better-Auth's admin routes. For ours it is in api/routing/access.ts. */
export function requireStaffTwoFactor(findCaller: FindCaller): BetterAuthPlugin {
  const handler = createAuthMiddleware(async ({ headers }) => {
    const caller = await findCaller(headers);
    if (caller && !caller.twoFactorEnabled) throw forbidden('TWO_FACTOR_REQUIRED', twoFactorIsRequired);
  });
  return {
    id: 'require-staff-two-factor',
    hooks: { before: [{ matcher: ({ path = '' }) => path.startsWith('/admin/'), handler }] },
  };
}
