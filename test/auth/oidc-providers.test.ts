import { randomUUID } from 'node:crypto';
import type { RequestListener } from 'node:http';
import { afterAll, afterEach, describe, expect, test } from '@jest/globals';
import { oidc as oidcCheck } from '../../cli/doctor/checks/oidc.js';
import { insertUser } from '../../db/accounts/staff.js';
import { parseConfiguration } from '../../runtime/settings/settings.js';
import { type AuthApp, newAddress, startAuthApp } from '../support/auth-app.js';
import { startOidcProvider } from '../support/oidc-provider.js';

// A real provider, bent into the habits of those that marketplaces use.

const provider = await startOidcProvider();
const signInWith = (env: object = {}) => parseConfiguration({ ...provider.env, ...env }).signIn;
const app = await startAuthApp({ signIn: signInWith() });
const appWith = (env: object) => startAuthApp({ databaseUrl: app.settings.databaseUrl, signIn: signInWith(env) });

const wellKnown = '/.well-known/openid-configuration';
const userFlow = '/shop.onmicrosoft.com/B2C_1_signin/v2.0';
const trusting = await appWith({ OIDC_TRUST_EMAIL: 'on' });
const b2c = await appWith({ OIDC_ISSUER: provider.url + userFlow, OIDC_TRUST_EMAIL: 'on' });
const document = (await (await fetch(provider.url + wellKnown)).json()) as object;
afterAll(() => Promise.all([app.close(), trusting.close(), b2c.close(), provider.stop()]));
afterEach(() => provider.faults.clear());

const silent = { email: undefined, email_verified: undefined };
const doctor = ({ settings }: Pick<AuthApp, 'settings'>) => oidcCheck.run({ settings } as never);

const answering =
  (status: number, body: object): RequestListener =>
  (_, response) =>
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));

async function signIn(person: { login: string }, at = app) {
  const { error, cookie } = await provider.signIn(at.url, person);
  return error ?? (await at.send('/me', { headers: { cookie: cookie() } })).body.user;
}

async function importedOwner() {
  const owner = { id: randomUUID(), name: 'Owner', email: newAddress() };
  await insertUser(app.db, owner);
  return owner;
}

describe('an imported owner', () => {
  const [admitted, refused] = ['is let in', 'provider_email_unverified'];

  test.each<[object, object, string, string]>([
    [{ xms_edov: true }, {}, 'off', admitted],
    [{ xms_edov: '1' }, {}, 'off', admitted],
    [{ email_verified: 'True' }, {}, 'off', admitted],
    [{}, { email_verified: true }, 'off', admitted],
    [{}, {}, 'off', refused],
    [{}, {}, 'on', admitted],
    [{ xms_edov: false }, {}, 'on', refused],
    [{}, { email_verified: false }, 'on', refused],
    [{ email_verified: 'False' }, {}, 'on', refused],
  ])('with %j in the ID token, %j in userinfo and OIDC_TRUST_EMAIL=%s: %s', async (token, userinfo, trust, outcome) => {
    const { id, email } = await importedOwner();
    const person = provider.person({ ...silent, email, ...userinfo }, { email, ...token });
    const user = await signIn(person, trust === 'on' ? trusting : app);
    expect(user.id === id ? admitted : user).toBe(outcome);
  });

  test("is let in on the ID token's verdict where only userinfo has the address, unless userinfo denies it", async () => {
    const { id, email } = await importedOwner();
    const unsaid = { email, email_verified: undefined };
    expect(await signIn(provider.person({ email, email_verified: false }, { email_verified: true }))).toBe(refused);
    expect(await signIn(provider.person(unsaid, { email_verified: true }))).toMatchObject({ id, emailVerified: true });
  });
});

test.each([500, 429, 401])('a %i from userinfo stops only a sign-in that needs it', async (status) => {
  const linked = provider.person();
  const { id } = await signIn(linked);
  const [email, owner] = [newAddress(), await importedOwner()];
  provider.faults.set('/me', answering(status, {}));

  expect(await signIn(linked)).toMatchObject({ id });
  expect(await signIn(provider.person({}, { email }))).toMatchObject({ email, emailVerified: false });
  expect(await signIn(provider.person())).toBe('provider_unreachable');
  expect(await signIn(provider.person({}, { email: owner.email }))).toBe('provider_unreachable');
  expect(await signIn(provider.person({}, { email: owner.email }), trusting)).toBe('provider_unreachable');
});

test('someone who is linked needs no address', async () => {
  const person = provider.person();
  const { id } = await signIn(person);
  person.change(silent);
  expect(await signIn(person)).toMatchObject({ id, email: person.email, emailVerified: true });
});

test("an ID token may name its issuer without the scheme, as Google's do, and no other issuer", async () => {
  const { host } = new URL(provider.url);
  expect(await signIn(provider.person({}, { iss: host }))).toMatchObject({ emailVerified: true });
  expect(await signIn(provider.person({}, { iss: `${host}/other` }))).toBe('id_token_invalid');
});

test('Azure B2C names its tenant as the issuer of a user flow, and lists addresses in `emails`', async () => {
  const { id, email } = await importedOwner();
  const issuer = `${provider.url}/${randomUUID()}/v2.0/`;
  const ofFlow = { ...document, issuer, userinfo_endpoint: undefined };
  provider.faults.set(userFlow + wellKnown, answering(200, ofFlow));
  const { callback, comeBack } = await provider.authorize(
    b2c.url,
    provider.person(silent, { iss: issuer, emails: [email] }),
  );
  callback.searchParams.delete('iss');
  expect((await b2c.send('/me', { headers: { cookie: (await comeBack()).cookie() } })).body.user).toMatchObject({ id });
  expect(await doctor(b2c)).toMatchObject({ status: 'ok' });

  provider.faults.set(
    userFlow + wellKnown,
    answering(200, { ...ofFlow, issuer: 'https://other.example/tenant/v2.0/' }),
  );
  expect(await doctor(b2c)).toMatchObject({ status: 'bad', found: expect.stringContaining('names its issuer') });
});

test("`doctor` says what Entra's discovery documents call for", async () => {
  provider.faults.set(wellKnown, answering(200, { ...document, claims_supported: ['sub', 'email'] }));
  expect((await doctor(app)).found).toContain('need xms_edov or OIDC_TRUST_EMAIL=on');
  provider.faults.set(wellKnown, answering(200, { ...document, issuer: `${provider.url}/{tenantid}/v2.0` }));
  expect((await doctor(app)).found).toContain("your own tenant's id");
});

describe('`doctor` agrees with a sign-in', () => {
  const invalidRequest = answering(400, { error: 'invalid_request' });
  const refusingBasic: RequestListener = (request, response) =>
    void (request.headers.authorization ? invalidRequest : provider.serve)(request, response);

  test.each([
    ['both ways', ['client_secret_basic', 'client_secret_post']],
    ['no way', undefined],
  ])('where Basic is an invalid_request, at a provider that lists %s to send a secret', async (_, listed) => {
    provider.faults.set(wellKnown, answering(200, { ...document, token_endpoint_auth_methods_supported: listed }));
    provider.faults.set('/token', refusingBasic);
    expect([await signIn(provider.person()), await doctor(app)]).toMatchObject([{ name: 'Seller' }, { status: 'ok' }]);

    const settings = { ...app.settings, signIn: signInWith({ OIDC_CLIENT_SECRET: 'not the secret' }) };
    expect(await doctor({ settings })).toMatchObject({ status: 'bad', found: expect.stringContaining('_SECRET') });
  });

  test('where a made-up code is an invalid_request, and a wrong secret is told apart', async () => {
    const { OIDC_CLIENT_ID: id, OIDC_CLIENT_SECRET: secret } = provider.env;
    const isOurs = (header = '') =>
      decodeURIComponent(atob(header.slice('Basic '.length)).replaceAll('+', ' ')) === `${id}:${secret}`;
    provider.faults.set(
      wellKnown,
      answering(200, { ...document, token_endpoint_auth_methods_supported: ['client_secret_basic'] }),
    );
    provider.faults.set('/token', (request, response) =>
      (isOurs(request.headers.authorization) ? invalidRequest : answering(401, { error: 'invalid_client' }))(
        request,
        response,
      ),
    );
    expect(await doctor(app)).toMatchObject({ status: 'warning', found: expect.stringContaining('invalid_request') });
  });

  test('where every request for tokens is refused', async () => {
    provider.faults.set('/token', invalidRequest);
    expect(await signIn(provider.person())).toBe('code_refused');
    expect(await doctor(app)).toMatchObject({ status: 'bad', found: expect.stringContaining('invalid_request') });
  });
});
