import { setTimeout as sleep } from 'node:timers/promises';
import type { AuthContext } from 'better-auth';
import { genericOAuth, type GenericOAuthConfig } from 'better-auth/plugins';
import type { Db } from '../../../db/database.js';
import { discoveryPath, type OidcSettings } from '../../../runtime/settings/sign-in.js';
import { providerId } from './addresses.js';
import { identityOf, prepareLink } from './identity.js';
import { claimsOf, discover, type Discovery, providerLimitMs, redeem, timedOut, unreachable } from './provider.js';

/** What one request has come to. Better-Auth reports each failure of a step by one code, so the cause is kept here. */
export interface Attempt {
  error?: unknown;
  accountId?: string;
}

function configOf(db: Db, oidc: OidcSettings, discovery: Discovery, attempt: Attempt): GenericOAuthConfig {
  async function identify(claims: Record<string, unknown>): ReturnType<typeof identityOf> {
    const identity = await identityOf(db, oidc.issuer, claims);
    await prepareLink(db, identity);
    attempt.accountId = identity.id;
    return identity;
  }
  return {
    providerId,
    clientId: oidc.clientId,
    discoveryUrl: oidc.issuer + discoveryPath,
    scopes: ['openid', 'email', 'profile'],
    pkce: true,
    requireIdTokenVerification: true,
    disableProviderLogout: true,
    accountSubject: ({ profile }) => String(profile.id),
    getToken: (grant) =>
      redeem(oidc, discovery, grant).catch((error: unknown) => {
        attempt.error = error;
        throw error;
      }),
    getUserInfo: (tokens) =>
      claimsOf(discovery, tokens)
        .then(identify)
        .then((identity) => ({ ...identity }))
        .catch((error: unknown) => {
          attempt.error = error;
          return null;
        }),
  };
}

/**
 * Gives this request the provider as it is now. Set up once at the start, as Better-Auth does it, a silent provider
 * would hold up every sign-in, and one that is down would go unnoticed until a browser had been sent there.
 */
export async function offerProvider(db: Db, oidc: OidcSettings, context: AuthContext, attempt: Attempt): Promise<void> {
  const plugin = genericOAuth({ config: [configOf(db, oidc, await discover(oidc), attempt)] });
  const ready = await Promise.race([plugin.init(context), sleep(providerLimitMs, undefined, { ref: false })]);
  const providers = ready?.context.socialProviders ?? [];
  if (providers.length === 0) throw unreachable(oidc.issuer, ready ? 'it stopped answering' : timedOut);
  context.socialProviders = providers;
}
