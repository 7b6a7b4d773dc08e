import type { BetterAuthPlugin, GenericEndpointContext } from 'better-auth';
import { APIError, createAuthEndpoint, sensitiveSessionMiddleware } from 'better-auth/api';
import { z } from 'zod';
import type { Db } from '../../../db/database.js';
import { passwordLength } from '../../../domain/accounts/staff.js';
import { accountEmailRule } from '../../../domain/email.js';
import type { Settings } from '../../../runtime/settings/settings.js';
import { confirmAddressChange, requestAddressChange } from '../../../services/accounts/account-changes.js';
import { forbidden } from '../hooks.js';

const refusal = (code: string, message: string): APIError => new APIError('BAD_REQUEST', { code, message });
const addressTaken = (): APIError =>
  new APIError('CONFLICT', { code: 'ADDRESS_TAKEN', message: 'An account already has this address.' });

/** Asks for the password as well as the session, since whoever controls the address can reset the password. */
async function requireHolder(
  { context }: GenericEndpointContext,
  { signIn }: Settings,
  userId: string,
  password: string,
): Promise<void> {
  const accounts = await context.internalAdapter.findAccounts(userId);
  // The next sign-in through the provider would put its address back.
  if (signIn.oidc && accounts.some(({ providerId }) => providerId === 'oidc'))
    throw forbidden(
      'ADDRESS_FROM_PROVIDER',
      'This account has its address from the sign-in provider. Change it there.',
    );
  const hash = accounts.find(({ providerId }) => providerId === 'credential')?.password;
  const isRight = hash && password.length <= passwordLength.max && (await context.password.verify({ hash, password }));
  if (!isRight) throw refusal('INVALID_PASSWORD', 'Invalid password');
}

/**
 * Better-Auth's own `change-email` stays off. It asks for no password, its link outlives a reset, and it leaves an
 * unverified account unverified.
 */
export function addressChange(db: Db, settings: Settings): BetterAuthPlugin {
  const signedIn = { method: 'POST' as const, use: [sensitiveSessionMiddleware] };
  const page = `${settings.publicUrl}/app/account/address`;
  return {
    id: 'address-change',
    endpoints: {
      requestAddressChange: createAuthEndpoint(
        '/request-address-change',
        { ...signedIn, body: z.object({ email: z.string(), password: z.string() }) },
        async (call) => {
          const { email, password } = call.body;
          const { id } = call.context.session.user;
          if (accountEmailRule(email)) throw refusal('INVALID_EMAIL', 'Invalid email');
          await requireHolder(call, settings, id, password);
          if (!(await db.transaction((tx) => requestAddressChange(tx, id, email, page)))) throw addressTaken();
          return call.json({ status: true });
        },
      ),
      confirmAddressChange: createAuthEndpoint(
        '/confirm-address-change',
        { ...signedIn, body: z.object({ token: z.string() }) },
        async (call) => {
          const { id } = call.context.session.user;
          const outcome = await db.transaction((tx) => confirmAddressChange(tx, id, call.body.token));
          if (outcome === 'no such link') throw refusal('INVALID_TOKEN', 'Invalid token');
          if (outcome === 'taken') throw addressTaken();
          return call.json({ status: true, email: outcome.email });
        },
      ),
    },
  };
}
