import { randomBytes } from 'node:crypto';
import { redirectUriOf } from '../../../api/auth/oidc/addresses.js';
import { OidcFailure } from '../../../api/auth/oidc/failure.js';
import {
  CodeRefused,
  countSigningKeys,
  discover,
  type Discovery,
  providerLimitMs,
  redeem,
} from '../../../api/auth/oidc/provider.js';
import type { OidcSettings } from '../../../runtime/settings/sign-in.js';
import { bad, type Check, ok, warning } from '../check.js';

/** Asks for tokens as a sign-in does, but with a made-up code. Gives the provider's refusal. */
function refusalOf(oidc: OidcSettings, discovery: Discovery, redirectURI: string): Promise<OidcFailure | undefined> {
  const madeUp = randomBytes(32).toString('base64url');
  return redeem(oidc, discovery, { code: madeUp, codeVerifier: madeUp, redirectURI }).then(
    () => undefined,
    (error: unknown) => (error instanceof OidcFailure ? error : Promise.reject(error)),
  );
}

interface ProviderProbe {
  discovery: Discovery;
  /** A refusal that may be of the made-up code, or of every request. */
  doubt?: OidcFailure;
}

/** A provider checks the request and the client before the code, so it passes by refusing nothing but the code. */
async function tryProvider(oidc: OidcSettings, redirectURI: string): Promise<ProviderProbe> {
  const discovery = await discover(oidc);
  if ((await countSigningKeys(discovery)) === 0) {
    throw new OidcFailure('id_token_invalid', `${discovery.jwks_uri} lists no key, so no ID token could be verified.`);
  }
  const refusal = await refusalOf(oidc, discovery, redirectURI);
  if (!refusal || refusal instanceof CodeRefused) return { discovery };
  if (refusal.code !== 'code_refused') throw refusal;
  // Some providers call a made-up code an invalid request. If a wrong secret gets another refusal, ours is right.
  const ofWrongSecret = await refusalOf({ ...oidc, clientSecret: 'a wrong secret' }, discovery, redirectURI);
  if (ofWrongSecret?.code !== 'client_refused') throw refusal;
  return { discovery, doubt: refusal };
}

/** Only a note and no warning, since Entra sends `xms_edov` without listing it in `claims_supported`. */
function noteOnAddresses({ trustsEmail }: OidcSettings, { claims_supported: claims }: Discovery): string {
  if (trustsEmail || !claims || claims.includes('email_verified')) return '';
  return ' It lists no email_verified claim, so accounts that exist need xms_edov or OIDC_TRUST_EMAIL=on.';
}

const ifItFails =
  'Check that the provider runs, and compare the OIDC_ settings with the client that is registered there.';

export const oidc: Check = {
  name: 'oidc',
  limitMs: providerLimitMs + 1_000,
  ifItFails,
  async run({ settings: { signIn, publicUrl } }) {
    if (!signIn.oidc) return ok('OIDC_ISSUER is not set, so people sign in with a password only.');
    const redirectUri = redirectUriOf(publicUrl);
    const toRegister = `The redirect URI to register is ${redirectUri}`;
    let trial: ProviderProbe;
    try {
      trial = await tryProvider(signIn.oidc, redirectUri);
    } catch (error) {
      if (!(error instanceof OidcFailure)) throw error;
      return bad(error.message, `${ifItFails} ${toRegister}`);
    }
    const note = noteOnAddresses(signIn.oidc, trial.discovery);
    const found = `${signIn.oidc.issuer} answers, and takes the client's id and secret.${note} ${toRegister}`;
    if (!/^(https:|http:\/\/(localhost|127\.0\.0\.1|\[::1\])(:|\/|$))/.test(signIn.oidc.issuer))
      return warning(found, 'Give OIDC_ISSUER an https address. Without TLS, anyone on the way can sign in as anyone.');
    if (!trial.doubt) return ok(found);
    return warning(
      `${trial.doubt.message} It may refuse only the made-up code of this trial, or every sign-in.`,
      `Sign in once to see. If that fails, let the client use the authorization code grant. ${toRegister}`,
    );
  },
};
