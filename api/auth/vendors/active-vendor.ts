import type { BetterAuthPlugin } from 'better-auth';
import { APIError, createAuthEndpoint, createAuthMiddleware, isAPIError, sessionMiddleware } from 'better-auth/api';
import type { Db } from '../../../db/database.js';
import { forgetChoice, pickActiveOrganization, rememberChoice } from '../../../db/vendors/memberships.js';
import type { FindCaller } from '../caller.js';

/** Sets `activeOrganizationId` at sign-in and at `session/refresh`, and remembers what the user chose. */
export function activeVendor(db: Db, findCaller: FindCaller): BetterAuthPlugin {
  return {
    id: 'active-vendor',
    init: () => ({
      options: {
        databaseHooks: {
          session: {
            create: {
              before: async ({ userId }, context) => {
                // A new user has no vendor, and sign-up's transaction must not wait for a second connection.
                if (context?.path === '/sign-up/email') return;
                return { data: { activeOrganizationId: await pickActiveOrganization(db, userId, null) } };
              },
            },
          },
        },
      },
    }),
    endpoints: {
      refreshSession: createAuthEndpoint(
        '/session/refresh',
        { method: ['GET', 'POST'], requireHeaders: true, use: [sessionMiddleware] },
        async (call) => {
          const { session, user } = call.context.session;
          const current = (session.activeOrganizationId as string | null | undefined) ?? null;
          const activeOrganizationId = await pickActiveOrganization(db, user.id, current);
          if (activeOrganizationId === current) return call.json({ session, user });
          const updated = await call.context.internalAdapter.updateSession(session.token, { activeOrganizationId });
          if (!updated) throw new APIError('UNAUTHORIZED', { code: 'UNAUTHORIZED', message: 'Unauthorized' });
          return call.json({ session: updated, user });
        },
      ),
    },
    hooks: {
      after: [
        {
          matcher: ({ path }) => path === '/organization/set-active' || path === '/organization/accept-invitation',
          handler: createAuthMiddleware(async ({ path, headers, context }) => {
            const caller = !isAPIError(context.returned) && (await findCaller(headers));
            if (!caller) return;
            // The newest membership is the default, so after joining a vendor it is enough to clear the earlier choice.
            const chosen = path === '/organization/set-active' && caller.activeOrganizationId;
            await (chosen ? rememberChoice(db, caller.userId, chosen) : forgetChoice(db, caller.userId));
          }),
        },
      ],
    },
  };
}
