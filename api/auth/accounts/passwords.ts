import {
  type BetterAuthOptions,
  type BetterAuthPlugin,
  type GenericEndpointContext,
  getCurrentAdapter,
  type User,
} from 'better-auth';
import { APIError, createAuthMiddleware, isAPIError } from 'better-auth/api';
import { revokeAccess } from '../../../db/accounts/credentials.js';
import { passwordHashOf } from '../../../db/accounts/sessions.js';
import type { Db } from '../../../db/database.js';
import { passwordsAreOff } from '../../../domain/accounts/sign-in.js';
import { passwordLength } from '../../../domain/accounts/staff.js';
import { afterPasswordChange } from '../../../services/accounts/account-changes.js';
import type { FindCaller } from '../caller.js';
import { at, closed, forbidden } from '../hooks.js';

// prettier-ignore
const passwordRoutes = [
  '/sign-up/email', '/sign-in/email', '/change-password', '/verify-password', '/admin/set-user-password',
  '/request-password-reset', '/reset-password', '/reset-password/:token', '/request-address-change',
];

/** With passwords off, one would be useless, and would keep the provider from linking the account. */
const refusePassword = createAuthMiddleware(async ({ body }) => {
  if ((body as { password?: unknown } | null)?.password) throw forbidden('EMAIL_PASSWORD_DISABLED', passwordsAreOff);
});

export const withoutPasswords: BetterAuthPlugin = {
  id: 'without-passwords',
  hooks: {
    before: [
      closed(passwordRoutes, 'EMAIL_PASSWORD_DISABLED', passwordsAreOff),
      { matcher: at('/admin/create-user'), handler: refusePassword },
    ],
  },
};

export const passwordOptions: BetterAuthOptions['emailAndPassword'] = {
  enabled: true,
  minPasswordLength: passwordLength.min,
  maxPasswordLength: passwordLength.max,
  revokeSessionsOnPasswordReset: true,
};

/**
 * Checking a password takes long enough for it to be replaced meanwhile, as by a reset. Better-Auth would then go on to
 * open a session with the old one, or write over the new one.
 */
export function endReplacedPasswords(db: Db, findCaller: FindCaller): BetterAuthPlugin {
  const checked = new WeakMap<Request, { email: string; hash: string }>();

  const noteHash = createAuthMiddleware(async ({ path, request, headers, body }) => {
    const email =
      path === '/sign-in/email' ? (body as { email?: unknown } | null)?.email : (await findCaller(headers))?.email;
    if (request && typeof email === 'string') checked.set(request, { email, hash: await passwordHashOf(db, email) });
  });

  const dropLateSession = createAuthMiddleware(async ({ request, context }) => {
    const { newSession, internalAdapter } = context;
    const noted = request && checked.get(request);
    if (!newSession || !noted || noted.hash === (await passwordHashOf(db, noted.email))) return;
    await internalAdapter.deleteSession(newSession.session.token);
    context.setNewSession(null);
    throw new APIError('UNAUTHORIZED', { code: 'INVALID_EMAIL_OR_PASSWORD', message: 'Invalid email or password' });
  });

  /** Runs in the transaction of the change, where an update locks the row and sees its latest state. */
  async function refuseLateChange(_fields: unknown, call: GenericEndpointContext | null): Promise<void> {
    const noted = call?.path === '/change-password' && call.request && checked.get(call.request);
    if (!noted) return;
    const where = [
      { field: 'userId', value: call.context.session?.user.id ?? '' },
      { field: 'password', value: noted.hash },
    ];
    const transaction = await getCurrentAdapter(call.context.adapter);
    if ((await transaction.updateMany({ model: 'account', where, update: { updatedAt: new Date() } })) > 0) return;
    throw new APIError('BAD_REQUEST', { code: 'INVALID_PASSWORD', message: 'Invalid password' });
  }

  const endSessions = createAuthMiddleware(async ({ body, context }) => {
    if (!isAPIError(context.returned)) await revokeAccess(db, [String((body as { userId: unknown }).userId)]);
  });

  const followChange = createAuthMiddleware(async ({ context: { returned } }) => {
    if (!isAPIError(returned)) await db.transaction((tx) => afterPasswordChange(tx, (returned as { user: User }).user));
  });

  return {
    id: 'end-replaced-passwords',
    init: () => ({ options: { databaseHooks: { account: { update: { before: refuseLateChange } } } } }),
    hooks: {
      before: [{ matcher: at('/sign-in/email', '/change-password'), handler: noteHash }],
      after: [
        { matcher: at('/sign-in/email'), handler: dropLateSession },
        { matcher: at('/change-password'), handler: followChange },
        { matcher: at('/admin/set-user-password'), handler: endSessions },
      ],
    },
  };
}
