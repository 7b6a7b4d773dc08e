import { generateKeyPairSync, randomUUID, sign } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type RequestListener, type ServerResponse } from 'node:http';
import { text } from 'node:stream/consumers';
import Provider, { type Configuration } from 'oidc-provider';
import { quietPort } from './ports.js';

type Claims = Record<string, unknown>;

const client = { client_id: 'vendor-onboarding', client_secret: 'a secret: with + and %' };

/** The library's own page loads a font from another host. */
const loginPage = `<!doctype html><html lang="en"><title>Provider</title><h1>Provider</h1><form method="post">
  <label>Login <input name="login"></label><button>Allow</button><button name="deny" value="yes">Deny</button></form>`;

/** A cookie jar, since a sign-in spans several requests to two servers. */
export function cookieJar() {
  const jar = new Map<string, string>();
  const cookie = () => [...jar.values()].filter((pair) => !pair.endsWith('=')).join('; ');
  async function send(url: string | URL, init: RequestInit = {}) {
    const response = await fetch(url, { ...init, redirect: 'manual', headers: { ...init.headers, cookie: cookie() } });
    for (const line of response.headers.getSetCookie()) jar.set(line.split('=')[0]!, line.split(';')[0]!);
    return response;
  }
  async function post(url: string, body: object) {
    const headers = { 'content-type': 'application/json', origin: new URL(url).origin };
    const response = await send(url, { method: 'POST', headers, body: JSON.stringify(body) });
    return { status: response.status, headers: response.headers, body: (await response.json()) as any };
  }
  return { cookie, send, post };
}

/**
 * A real OpenID provider on loopback. Give an app its `env`, and add people with `person`. In a browser, its page takes
 * their `login` in the field "Login", and has the buttons "Allow" and "Deny".
 */
export async function startOidcProvider(configuration: Configuration = {}) {
  const port = await quietPort();
  const url = `http://127.0.0.1:${port}`;
  const people = new Map<string, object>();
  const { privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
  const provider = new Provider(url, {
    // A native client's loopback address may have any port, so that one provider serves every app.
    clients: [{ ...client, application_type: 'native', redirect_uris: ['http://127.0.0.1/api/auth/callback/oidc'] }],
    jwks: { keys: [privateKey.export({ format: 'jwk' })] },
    cookies: { keys: [randomUUID()] },
    claims: { email: ['email', 'email_verified'], profile: ['name', 'role', 'banned', 'twoFactorEnabled'] },
    features: { devInteractions: { enabled: false } },
    pkce: { required: () => true },
    ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
    findAccount: (_context, sub) => ({ accountId: sub, claims: () => ({ ...people.get(sub), sub }) }),
    ...configuration,
  });

  async function interact(request: IncomingMessage, response: ServerResponse) {
    if (request.method === 'GET') return void response.setHeader('content-type', 'text/html').end(loginPage);
    const form = new URLSearchParams(await text(request));
    if (form.has('deny')) return provider.interactionFinished(request, response, { error: 'access_denied' });
    const accountId = form.get('login')!;
    const grant = new provider.Grant({ accountId, clientId: client.client_id });
    grant.addOIDCScope('openid email profile');
    const result = { login: { accountId }, consent: { grantId: await grant.save() } };
    await provider.interactionFinished(request, response, result);
  }

  /** Signs an ID token anew with other claims, as a provider of another make would have issued it. */
  function reissue(idToken: string, change: (claims: Claims) => Claims): string {
    const [header, payload] = idToken.split('.');
    const claims = change(JSON.parse(Buffer.from(payload, 'base64url').toString()));
    const signed = `${header}.${Buffer.from(JSON.stringify(claims)).toString('base64url')}`;
    return `${signed}.${sign('sha256', Buffer.from(signed), privateKey).toString('base64url')}`;
  }

  const idTokenClaims = new Map<string, Claims>();
  provider.use(async (context, next) => {
    await next();
    const body = context.body as { id_token?: string } | undefined;
    if (!body?.id_token) return;
    body.id_token = reissue(body.id_token, (claims) => ({ ...claims, ...idTokenClaims.get(String(claims.sub)) }));
  });

  const serve = provider.callback();
  const faults = new Map<string, RequestListener>();
  const server = createServer((request, response) => {
    const usual = request.url!.startsWith('/interaction/') ? interact : serve;
    void (faults.get(request.url!) ?? usual)(request, response);
  });
  const resume = async () => void (await once(server.listen(port, '127.0.0.1'), 'listening'));
  await resume();

  /** Goes through the provider as a browser would, up to the address that it sends the browser back to. */
  async function authorize(appUrl: string, form: Record<string, string>) {
    const jar = cookieJar();
    const start = await jar.post(`${appUrl}/api/auth/sign-in/social`, { provider: 'oidc', callbackURL: '/app/apply' });
    let next = new URL(start.body.url);
    while (next.origin === url) {
      const login = next.pathname.startsWith('/interaction/') && { method: 'POST', body: new URLSearchParams(form) };
      next = new URL((await jar.send(next, login || {})).headers.get('location')!, next);
    }
    async function comeBack() {
      const { headers } = await jar.send(next);
      const landing = new URL(headers.get('location')!, appUrl);
      return { ...jar, headers, landing, error: landing.searchParams.get('error') };
    }
    return { callback: next, comeBack };
  }

  return {
    url,
    env: { OIDC_ISSUER: url, OIDC_CLIENT_ID: client.client_id, OIDC_CLIENT_SECRET: client.client_secret },
    /** By the path that it answers in the provider's place. */
    faults,
    /** What answers at a path without a fault. */
    serve,
    /** Someone with a verified address of their own, unless `claims` say otherwise. Only userinfo tells of those. */
    person(claims: Claims = {}, inIdToken: Claims = {}) {
      const login = randomUUID();
      const all = { email: `${login}@example.com`, email_verified: true, name: 'Seller', ...claims };
      people.set(login, all);
      idTokenClaims.set(login, inIdToken);
      return { login, email: all.email, change: (changes: Claims) => void Object.assign(all, changes) };
    },
    authorize,
    signIn: async (appUrl: string, { login }: { login: string }) => (await authorize(appUrl, { login })).comeBack(),
    resume,
    async stop() {
      const closed = once(server, 'close');
      server.close().closeAllConnections();
      await closed;
    },
  };
}
