import { authorizationCodeRequest, getOAuth2Tokens, type OAuth2Tokens } from 'better-auth/oauth2';
import { z } from 'zod';
import { discoveryPath, type OidcSettings } from '../../../runtime/settings/sign-in.js';
import { OidcFailure } from './failure.js';

export const providerLimitMs = 5_000;

const endpoint = z.url({ protocol: /^https?$/ });
const discoverySchema = z.object({
  issuer: z.string(),
  authorization_endpoint: endpoint,
  token_endpoint: endpoint,
  jwks_uri: endpoint,
  userinfo_endpoint: endpoint.nullish(),
  token_endpoint_auth_methods_supported: z.array(z.string()).nullish(),
});
export type Discovery = z.infer<typeof discoverySchema>;

interface Answer {
  status: number;
  /** Missing unless the body is a JSON object. */
  json?: Record<string, unknown>;
}

function parseObject(text: string): Answer['json'] {
  try {
    return z.record(z.string(), z.unknown()).parse(JSON.parse(text));
  } catch {
    return undefined;
  }
}

export function unreachable(url: string, cause: string): OidcFailure {
  return new OidcFailure('provider_unreachable', `The sign-in provider cannot be reached at ${url}: ${cause}.`);
}

export const timedOut = `no answer came within ${providerLimitMs / 1000} s`;

async function ask(url: string, init?: RequestInit): Promise<Answer> {
  const signal = AbortSignal.timeout(providerLimitMs);
  const answer = await fetch(url, { ...init, signal })
    .then(async (response) => ({ status: response.status, json: parseObject(await response.text()) }))
    .catch(({ cause, message }: Error & { cause?: NodeJS.ErrnoException }) => {
      throw unreachable(url, signal.aborted ? timedOut : (cause?.code ?? cause?.message ?? message));
    });
  if (answer.status >= 500) throw unreachable(url, `it answers ${answer.status}`);
  return answer;
}

export async function discover({ issuer }: OidcSettings): Promise<Discovery> {
  const url = issuer + discoveryPath;
  const invalid = (fault: string): OidcFailure =>
    new OidcFailure('discovery_invalid', `OIDC_ISSUER has no discovery document: ${url} ${fault}.`);
  const { status, json } = await ask(url);
  if (status !== 200) throw invalid(`answers ${status}`);
  if (!json) throw invalid('is not JSON');
  const { data, error } = discoverySchema.safeParse(json);
  if (!data) throw invalid(`lacks ${error.issues.map(({ path }) => path[0]).join(', ')}`);
  if (data.issuer.replace(/\/+$/, '') === issuer) return data;
  const named = data.issuer.slice(0, 200);
  throw new OidcFailure('issuer_mismatch', `OIDC_ISSUER is ${issuer}, but the provider names its issuer ${named}.`);
}

export async function countSigningKeys({ jwks_uri: url }: Discovery): Promise<number> {
  const keys = (await ask(url)).json?.keys;
  return Array.isArray(keys) ? keys.length : 0;
}

export interface Grant {
  code: string;
  redirectURI: string;
  codeVerifier?: string;
}

/** A provider lists the ways in which it takes a secret, but not the one that this client was registered with. */
function authenticationsOf({ token_endpoint_auth_methods_supported: listed }: Discovery): ('basic' | 'post')[] {
  const offered = (['basic', 'post'] as const).filter((way) => listed?.includes(`client_secret_${way}`));
  return offered.length > 0 ? offered : ['basic'];
}

export async function redeem(oidc: OidcSettings, discovery: Discovery, grant: Grant): Promise<OAuth2Tokens> {
  for (const authentication of authenticationsOf(discovery)) {
    const { body, headers } = await authorizationCodeRequest({ ...grant, options: oidc, authentication });
    const { status, json } = await ask(discovery.token_endpoint, { method: 'POST', body, headers, redirect: 'manual' });
    const error = /^\w{1,60}$/.exec(String(json?.error ?? ''))?.[0];
    if (status === 401 || error === 'invalid_client' || error === 'unauthorized_client') continue;
    if (status !== 200 || error)
      throw new OidcFailure('code_refused', `The provider refused the code: ${error ?? status}.`);
    // Better-Auth verifies an ID token only if there is one.
    if (typeof json?.id_token === 'string' && json.id_token) return getOAuth2Tokens(json);
    throw new OidcFailure('id_token_invalid', 'The provider sent no ID token.');
  }
  throw new OidcFailure('client_refused', 'The provider refuses OIDC_CLIENT_ID with this OIDC_CLIENT_SECRET.');
}

/** The claims of an ID token that has been verified. Many providers keep the address for their userinfo endpoint. */
export async function claimsOf(discovery: Discovery, tokens: OAuth2Tokens): Promise<Record<string, unknown>> {
  const claims = parseObject(Buffer.from(tokens.idToken?.split('.')[1] ?? '', 'base64url').toString()) ?? {};
  const { userinfo_endpoint: url } = discovery;
  if (!url || (claims.email && 'email_verified' in claims)) return claims;
  const { json } = await ask(url, { headers: { authorization: `Bearer ${tokens.accessToken}` }, redirect: 'manual' });
  return json?.email && json.sub === claims.sub ? { name: claims.name, ...json } : claims;
}
