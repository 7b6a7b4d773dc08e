import type { BetterAuthPlugin } from 'better-auth';
import { APIError, createAuthMiddleware } from 'better-auth/api';
import { isLinked } from '../../../db/accounts/provider-links.js';
import { at, closed, forbidden } from '../hooks.js';
import { codeRoutes } from '../two-factor/codes.js';
import { callbackRoute, providerId } from './addresses.js';
import { type Attempt, offerProvider, type OidcDependencies } from './attempt.js';
import { OidcFailure } from './failure.js';
import { followAddressAfterCode } from './following.js';

const noTokens = { accessToken: null, refreshToken: null, idToken: null, accessTokenExpiresAt: null };

/** For the codes that Better-Auth itself sends a browser back with, or passes on from the provider. */
const explanations = new Map([
  ['access_denied', 'The person did not consent, or the provider does not let them use this client.'],
  ['issuer_mismatch', 'The answer names another issuer than OIDC_ISSUER.'],
  [
    'state_mismatch',
    'The sign-in took over ten minutes, or began in another browser or at another host than PUBLIC_URL.',
  ],
]);

function unverifiedIdToken(): OidcFailure {
  const message = "The ID token could not be verified. Check the provider's signing keys, and both machines' clocks.";
  return new OidcFailure('id_token_invalid', message);
}

const changedHands = (): OidcFailure =>
  new OidcFailure('account_changed', 'The account was opened or changed hands during the sign-in.');

/** Our own failure for each of Better-Auth's codes that has only one cause here. */
const failuresByCode = new Map([
  ['unable_to_get_user_info', unverifiedIdToken],
  ['account_not_linked', changedHands],
]);

/** Sign-in through the marketplace's own provider. */
export function oidcSignIn(dependencies: OidcDependencies): BetterAuthPlugin {
  const { db, logger } = dependencies;
  const attempts = new WeakMap<Request, Attempt>();
  const report = (code: string, cause?: string): void => logger.warn({ code, cause }, 'A sign-in through OIDC failed');

  const leave = createAuthMiddleware(async ({ body, context }) => {
    const { provider, idToken } = (body ?? {}) as { provider?: unknown; idToken?: unknown };
    // Without a nonce of ours, a copied token would sign in as often as it is sent.
    if (idToken)
      throw forbidden('ID_TOKEN_NOT_SUPPORTED', 'Send the browser to the provider. An ID token is not taken.');
    if (provider !== providerId) return;
    await offerProvider(dependencies, context, {}).catch((error: unknown) => {
      if (!(error instanceof OidcFailure)) throw error;
      report(error.code, error.message);
      throw new APIError('BAD_GATEWAY', { code: error.code.toUpperCase(), message: error.message });
    });
  });

  const comeBack = createAuthMiddleware(async ({ request, context }) => {
    const attempt: Attempt = {};
    if (request) attempts.set(request, attempt);
    await offerProvider(dependencies, context, attempt).catch((error: unknown) => (attempt.error = error));
  });

  /** Drops the new session if the account was taken over while we waited for the provider. */
  const dropLateSession = createAuthMiddleware(async ({ request, context }) => {
    const attempt = request && attempts.get(request);
    if (!attempt?.accountId || !context.newSession || (await isLinked(db, attempt.accountId))) return;
    await context.internalAdapter.deleteSession(context.newSession.session.token);
    context.setNewSession(null);
    attempt.error = changedHands();
  });

  const nameCause = createAuthMiddleware(async ({ request, context, redirect }) => {
    if (context.newSession || request?.method !== 'GET') return;
    const page = new URL(context.responseHeaders?.get('location') ?? '/app/sign-in', context.baseURL);
    const given = page.searchParams.get('error') ?? '';
    const error = attempts.get(request)?.error ?? failuresByCode.get(given)?.();
    if (!error) return report(/^\w{1,60}$/.test(given) ? given : 'unknown', explanations.get(given));
    if (!(error instanceof OidcFailure)) throw error;
    report(error.code, error.message);
    page.searchParams.set('error', error.code);
    page.searchParams.set('error_description', error.message);
    throw redirect(page.href);
  });

  const afterCode = createAuthMiddleware(async ({ context: { newSession } }) => {
    if (newSession) await followAddressAfterCode(db, logger, newSession.user.id);
  });

  const matcher = at(callbackRoute);
  return {
    id: 'oidc',
    init: () => ({
      options: { databaseHooks: { account: { create: { before: async () => ({ data: noTokens }) } } } },
    }),
    hooks: {
      before: [
        closed(['/link-social', '/unlink-account'], 'LINKING_IS_AUTOMATIC', 'An account is linked by signing in.'),
        closed(
          ['/get-access-token', '/refresh-token', '/account-info'],
          'NO_TOKENS',
          "The provider's tokens are not kept.",
        ),
        { matcher: at('/sign-in/social'), handler: leave },
        { matcher, handler: comeBack },
      ],
      after: [
        { matcher, handler: dropLateSession },
        { matcher, handler: nameCause },
        { matcher: at(...codeRoutes), handler: afterCode },
      ],
    },
  };
}
