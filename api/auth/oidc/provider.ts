import { authorizationCodeRequest, getOAuth2Tokens, type OAuth2Tokens } from 'better-auth/oauth2';
import { z } from 'zod';
import { discoveryPath, type OidcSettings } from '../../../runtime/settings/sign-in.js';
import type { Claims } from './claims.js';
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
  claims_supported: z.array(z.string()).nullish().catch(null),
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

export const issuerOf = ({ issuer }: Discovery): string => issuer.replace(/\/+$/, '');

/** Azure B2C serves a discovery document for each user flow, and names the tenant on the same host as its issuer. */
function isB2cUserFlow(configured: string, named: string): boolean {
  return /\/b2c_1a?_[^/]+\/v2\.0$/i.test(configured) && named.startsWith(`${new URL(configured).origin}/`);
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
  if (issuerOf(data) === issuer || isB2cUserFlow(issuer, issuerOf(data))) return data;
  const named = `OIDC_ISSUER is ${issuer}, but the provider names its issuer ${data.issuer.slice(0, 200)}.`;
  const advice = data.issuer.includes('{tenantid}') ? " Give your own tenant's id in its place." : '';
  throw new OidcFailure('issuer_mismatch', named + advice);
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

type Authentication = 'basic' | 'post';

/** A provider lists the ways in which it takes a secret, but not the one that this client was registered with. */
function authenticationsOf({ token_endpoint_auth_methods_supported: listed }: Discovery): Authentication[] {
  const all: Authentication[] = ['basic', 'post'];
  const offered = all.filter((way) => listed?.includes(`client_secret_${way}`));
  return offered.length > 0 ? offered : all;
}

/** The provider refused the code, and not the request or the client. */
export class CodeRefused extends OidcFailure {
  constructor() {
    super('code_refused', 'The provider refused the code: invalid_grant.');
  }
}

function tokensIn({ json }: Answer): OAuth2Tokens {
  // Better-Auth verifies an ID token only if there is one.
  if (typeof json?.id_token === 'string' && json.id_token) return getOAuth2Tokens(json);
  throw new OidcFailure('id_token_invalid', 'The provider sent no ID token.');
}

/** Tries each way of sending the client secret. Providers refuse a wrong way with any error, so only a refused code stops it. */
export async function redeem(oidc: OidcSettings, discovery: Discovery, grant: Grant): Promise<OAuth2Tokens> {
  const refusals = new Set<string>();
  for (const authentication of authenticationsOf(discovery)) {
    const { body, headers } = await authorizationCodeRequest({ ...grant, options: oidc, authentication });
    const answer = await ask(discovery.token_endpoint, { method: 'POST', body, headers, redirect: 'manual' });
    const error = /^\w{1,60}$/.exec(String(answer.json?.error ?? ''))?.[0];
    if (answer.status === 200 && !error) return tokensIn(answer);
    if (error === 'invalid_grant') throw new CodeRefused();
    refusals.add(answer.status === 401 ? 'invalid_client' : (error ?? String(answer.status)));
  }
  if (refusals.has('invalid_client') || refusals.has('unauthorized_client')) {
    throw new OidcFailure('client_refused', 'The provider refuses OIDC_CLIENT_ID with this OIDC_CLIENT_SECRET.');
  }
  throw new OidcFailure('code_refused', `The provider refused the request for tokens: ${[...refusals].join(', ')}.`);
}

/** Checks no signature, so call it only with an ID token that has been verified. */
export function claimsInIdToken({ idToken = '' }: OAuth2Tokens): Claims {
  return parseObject(Buffer.from(idToken.split('.')[1] ?? '', 'base64url').toString()) ?? {};
}

/** Empty where the provider has no such endpoint, or tells of someone other than `sub`. */
export async function askUserinfo(discovery: Discovery, tokens: OAuth2Tokens, sub: unknown): Promise<Claims> {
  const { userinfo_endpoint: url } = discovery;
  if (!url || !tokens.accessToken) return {};
  const { status, json } = await ask(url, {
    headers: { authorization: `Bearer ${tokens.accessToken}` },
    redirect: 'manual',
  });
  if (status !== 200) throw unreachable(url, `it answers ${status}`);
  return json && json.sub === sub ? json : {};
}
