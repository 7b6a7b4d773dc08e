import type { BetterAuthPlugin, GenericEndpointContext } from 'better-auth';
import { createAuthMiddleware } from 'better-auth/api';
import { twoFactor } from 'better-auth/plugins';
import type { Settings } from '../../../runtime/settings/settings.js';
import { at, closed, forbidden } from '../hooks.js';
import { callbackRoute } from '../oidc/addresses.js';
import { codeRoutes, newBackupCodes } from './codes.js';
import { forAuthenticatorApps } from './totp-uri.js';

/** Whether the session that this call opens has passed a second factor. A trigger expires any that should have, and has not. */
function hasPassed(call: GenericEndpointContext | null): boolean {
  if (call?.path === '/change-password') return call.context.session?.user.twoFactorEnabled === true;
  return codeRoutes.includes(call?.path ?? '');
}

/** Turning the factor off gives a new session. It is dropped if the old one was ended meanwhile. */
async function dropLateRenewal({ token }: { token: string }, call: GenericEndpointContext | null): Promise<void> {
  if (call?.path !== '/two-factor/disable') return;
  const { internalAdapter, session } = call.context;
  if (!(await internalAdapter.findSession(session?.session.token ?? ''))) await internalAdapter.deleteSession(token);
}

const refuseSwitching = createAuthMiddleware(async ({ body }) => {
  if ((body as { data?: { twoFactorEnabled?: unknown } } | null)?.data?.twoFactorEnabled === undefined) return;
  throw forbidden(
    'FIELD_NOT_ALLOWED',
    'Only its holder turns a factor on. The command `two-factor reset` removes one.',
  );
});

/** Better-Auth would ask for a password that the account still has, though nobody uses it or can reset it. */
const overlookPassword = createAuthMiddleware(async ({ context }) => {
  context.internalAdapter = { ...context.internalAdapter, findCredentialAccount: async () => null };
});

/** A browser that comes back from the provider needs a page, where a program gets JSON. */
const showChallenge = createAuthMiddleware(async ({ context, redirect }) => {
  if (!(context.returned as { twoFactorRedirect?: true } | undefined)?.twoFactorRedirect) return;
  const page = new URL('/app/sign-in/code', context.baseURL);
  const { origin, pathname, search } = new URL(context.responseHeaders?.get('location') ?? '', page.origin);
  if (origin === page.origin && pathname.startsWith('/app/'))
    page.searchParams.set('next', pathname.slice('/app'.length) + search);
  throw redirect(page.href);
});

const mendTotpUri = createAuthMiddleware(async ({ context }) => {
  const answer = context.returned as { totpURI?: string } | undefined;
  return answer?.totpURI ? { ...answer, totpURI: forAuthenticatorApps(answer.totpURI) } : undefined;
});

const passwordCheckingRoutes = ['enable', 'disable', 'generate-backup-codes'].map((name) => `/two-factor/${name}`);

/** Better-Auth's plugin, which by itself would challenge only a password. */
export function secondFactor({ brand, publicUrl, signIn }: Settings): BetterAuthPlugin {
  const plugin = twoFactor({
    issuer: brand.name ?? new URL(publicUrl).hostname,
    twoFactorTable: 'two_factor',
    allowPasswordless: true,
    backupCodeOptions: { customBackupCodesGenerate: newBackupCodes },
  });
  return {
    ...plugin,
    schema: {
      ...plugin.schema,
      session: { fields: { twoFactorPassed: { type: 'boolean', required: false, input: false } } },
    },
    init: () => ({
      options: {
        databaseHooks: {
          session: {
            create: {
              before: async (_session, call) => ({ data: { twoFactorPassed: hasPassed(call) } }),
              after: dropLateRenewal,
            },
          },
        },
      },
    }),
    hooks: {
      before: [
        closed(['/two-factor/get-totp-uri'], 'SECRET_IS_SHOWN_ONCE', 'A secret is shown only when it is made.'),
        closed(['/two-factor/send-otp', '/two-factor/verify-otp'], 'OTP_NOT_CONFIGURED', 'No code is sent by mail.'),
        { matcher: at('/admin/create-user', '/admin/update-user'), handler: refuseSwitching },
        ...(signIn.password ? [] : [{ matcher: at(...passwordCheckingRoutes), handler: overlookPassword }]),
      ],
      after: [
        ...plugin.hooks.after.map(({ handler }) => ({ matcher: at('/sign-in/email', callbackRoute), handler })),
        { matcher: at(callbackRoute), handler: showChallenge },
        { matcher: at('/two-factor/enable'), handler: mendTotpUri },
      ],
    },
  };
}
