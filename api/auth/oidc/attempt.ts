import { setTimeout as sleep } from 'node:timers/promises';
import type { AuthContext } from 'better-auth';
import type { OAuth2Tokens } from 'better-auth/oauth2';
import { genericOAuth, type GenericOAuthConfig } from 'better-auth/plugins';
import type { Db } from '../../../db/database.js';
import type { Logger } from '../../../runtime/logger.js';
import { discoveryPath, type OidcSettings } from '../../../runtime/settings/sign-in.js';
import { providerId } from './addresses.js';
import { identityOf } from './identity.js';
import { chooseAccount, type SigningIn } from './linking.js';
import { discover, type Discovery, providerLimitMs, redeem, timedOut, unreachable } from './provider.js';

/** The state of one sign-in request. Better-Auth gives all failures of a step one code, so the cause is kept here. */
export interface Attempt {
  error?: unknown;
  accountId?: string;
}

export interface OidcDependencies {
  db: Db;
  oidc: OidcSettings;
  logger: Logger;
}

function configOf({ db, oidc, logger }: OidcDependencies, discovery: Discovery, attempt: Attempt): GenericOAuthConfig {
  async function identify(tokens: OAuth2Tokens): Promise<SigningIn> {
    const signingIn = await chooseAccount(db, logger, await identityOf(db, oidc, discovery, tokens));
    attempt.accountId = signingIn.id;
    return signingIn;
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
      identify(tokens)
        .then((signingIn) => ({ ...signingIn }))
        .catch((error: unknown) => {
          attempt.error = error;
          return null;
        }),
  };
}

/** Google's ID tokens name their issuer either way. The signature is still checked against that issuer's own keys. */
function acceptIssuerWithoutScheme({ idToken }: AuthContext['socialProviders'][number], { issuer }: Discovery): void {
  if (idToken && 'issuer' in idToken) idToken.issuer = [issuer, issuer.replace(/^https?:\/\//, '')];
}

/**
 * Gives this request the provider as it is now. Set up once at the start, as Better-Auth does it, a silent provider
 * would hold up every sign-in, and one that is down would go unnoticed until a browser had been sent there.
 */
export async function offerProvider(
  dependencies: OidcDependencies,
  context: AuthContext,
  attempt: Attempt,
): Promise<void> {
  const { oidc } = dependencies;
  const discovery = await discover(oidc);
  const plugin = genericOAuth({ config: [configOf(dependencies, discovery, attempt)] });
  const ready = await Promise.race([plugin.init(context), sleep(providerLimitMs, undefined, { ref: false })]);
  const providers = ready?.context.socialProviders ?? [];
  if (providers.length === 0) throw unreachable(oidc.issuer, ready ? 'it stopped answering' : timedOut);
  for (const provider of providers) acceptIssuerWithoutScheme(provider, discovery);
  context.socialProviders = providers;
}
