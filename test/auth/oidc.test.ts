import { randomUUID } from 'node:crypto';
import type { RequestListener } from 'node:http';
import { afterAll, afterEach, describe, expect, test } from '@jest/globals';
import { addStaff } from '../../api/auth/staff-accounts.js';
import { accounts as accountsCheck } from '../../cli/doctor/checks/accounts.js';
import { oidc as oidcCheck } from '../../cli/doctor/checks/oidc.js';
import { linkSubject } from '../../db/accounts/provider-links.js';
import { insertUser } from '../../db/accounts/staff.js';
import { parseConfiguration } from '../../runtime/settings/settings.js';
import { removeCredentials, unlinkSubjects } from '../../services/accounts/credentials.js';
import { type AuthApp, newAddress, password, racing, startAuthApp } from '../support/auth-app.js';
import { eventually } from '../support/eventually.js';
import { startOidcProvider } from '../support/oidc-provider.js';
import { enrol } from '../support/two-factor.js';

const provider = await startOidcProvider();
const signInWith = (env: object = {}) => parseConfiguration({ ...provider.env, ...env }).signIn;
const app = await startAuthApp({ signIn: signInWith() });
afterAll(() => Promise.all([app.close(), provider.stop()]));
afterEach(() => provider.faults.clear());

const discovery = '/.well-known/openid-configuration';
const start = (at = app) => at.post('/api/auth/sign-in/social', { provider: 'oidc' });
const verify = ({ id }: { id: string }) => app.db.query('UPDATE "user" SET "emailVerified" = true WHERE id = $1', [id]);
const doctor = ({ settings }: Pick<AuthApp, 'settings'>) => oidcCheck.run({ settings } as never);
const lastWarning = ({ logs } = app) => logs.map((line) => JSON.parse(line)).findLast(({ msg }) => /OIDC/.test(msg));

async function signIn(person: { login: string }, at = app) {
  const back = await provider.signIn(at.url, person);
  const me = async () => (await at.send('/me', { headers: { cookie: back.cookie() } })).body.user;
  return { ...back, me, user: await me() };
}

async function withSettings(env: object, use: (other: AuthApp) => Promise<void>) {
  const other = await startAuthApp({ databaseUrl: app.settings.databaseUrl, signIn: signInWith(env) });
  await use(other).finally(other.close);
}

async function importedOwner(email = newAddress()) {
  const owner = { id: randomUUID(), name: 'Owner', email };
  await insertUser(app.db, owner);
  return owner;
}

async function resetPassword(email: string) {
  await app.post('/api/auth/request-password-reset', { email });
  const token = new URL((await app.mailTo(email, 'password_reset')).url).pathname.split('/').pop();
  expect((await app.post('/api/auth/reset-password', { token, newPassword: password })).status).toBe(200);
}

test('a first sign-in makes an account from the name and address alone, and keeps no token', async () => {
  const person = provider.person({ role: 'superAdmin', banned: true, twoFactorEnabled: true });
  const { user, landing } = await signIn(person);
  expect(landing.pathname).toBe('/app/apply');
  expect(user).toMatchObject({ email: person.email, name: 'Seller', emailVerified: true, roles: [] });
  expect((await signIn(person)).user).toEqual({ ...user, twoFactorEnabled: false });
  const tokens = `SELECT concat("accessToken", "refreshToken", "idToken") AS kept FROM account WHERE "userId" = $1`;
  expect(await app.db.query(tokens, [user.id])).toEqual([{ kept: '' }]);
});

describe('an account that exists', () => {
  test('is linked only when both sides have proved the address, however it is spelt', async () => {
    const holder = await app.signUp(`${randomUUID()}@bücher.example`);
    const email = holder.email.replace('bücher', 'xn--bcher-kva').toUpperCase();
    expect(await signIn(provider.person({ email }))).toMatchObject({
      error: 'account_email_unverified',
      user: undefined,
    });

    await verify(holder);
    for (const email_verified of [false, 'false', undefined]) {
      const unproved = provider.person({ email, email_verified });
      expect(await signIn(unproved)).toMatchObject({ error: 'provider_email_unverified', user: undefined });
    }
    expect((await signIn(provider.person({ email }))).user.id).toBe(holder.id);
  });

  test('and that nobody holds goes to whoever proves its address, by the provider or by a reset', async () => {
    const [first, second] = [await importedOwner(), await importedOwner()];
    const { email } = first;
    expect((await signIn(provider.person({ email, email_verified: false }))).error).toBe('provider_email_unverified');
    expect((await signIn(provider.person({ email }))).user).toMatchObject({ id: first.id, emailVerified: true });

    await resetPassword(second.email);
    expect((await (await app.signIn(second.email)).me()).body.user).toMatchObject({
      id: second.id,
      emailVerified: true,
    });
  });

  test.each<[string, (email: string) => Promise<unknown>]>([
    ['a reset', resetPassword],
    ['`staff add` with a password', (email) => addStaff(app.db, { email, role: 'viewer', password })],
  ])('is lost by whoever merely registered it, at %s', async (_, takeOver) => {
    const firstComer = provider.person({ email_verified: false });
    const { bearer } = await enrol(app.url, { cookie: (await signIn(firstComer)).cookie() });
    await takeOver(firstComer.email);

    expect((await app.send('/me', { headers: bearer })).status).toBe(401);
    expect((await signIn(firstComer)).error).toBe('provider_email_unverified');
    const { user } = (await (await app.signIn(firstComer.email)).me()).body;
    expect(user).toMatchObject({ emailVerified: true, twoFactorEnabled: false });
  });

  test('gives no session to a sign-in that was under way when it changed hands', async () => {
    const firstComer = provider.person({ email_verified: false });
    const { user } = await signIn(firstComer);
    const waiting = `SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'`;
    const { late } = await app.db.transaction(async (tx) => {
      await tx.query('LOCK TABLE session IN SHARE MODE');
      const late = signIn(firstComer);
      await eventually(async () => (await app.db.query(waiting)).length > 0);
      await removeCredentials(tx, [user.id]);
      return { late };
    });
    expect(await late).toMatchObject({ error: 'account_changed', user: undefined });
  });

  test('cannot be linked, unlinked or entered in any other way', async () => {
    const { bearer } = await app.signUp();
    const body = { provider: 'oidc', providerId: 'oidc', idToken: { token: 'a.b.c' } };
    for (const route of ['link-social', 'unlink-account', 'get-access-token', 'refresh-token', 'sign-in/social']) {
      expect([route, (await app.post(`/api/auth/${route}`, body, bearer)).status]).toEqual([route, 403]);
    }
    const elsewhere = { provider: 'oidc', errorCallbackURL: 'https://other.example/' };
    expect((await app.post('/api/auth/sign-in/social', elsewhere)).status).toBe(403);

    const { callback } = await provider.authorize(app.url, provider.person());
    const inAnotherBrowser = await app.send(callback.pathname + callback.search);
    expect(inAnotherBrowser.headers.get('location')).toBe(`${app.url}/app/sign-in?error=state_mismatch`);
  });
});

describe('an account that is linked', () => {
  test('is never joined by another user of the provider, and follows a verified new address', async () => {
    const [first, next] = [provider.person(), newAddress()];
    const { id } = (await signIn(first)).user;
    const successor = provider.person({ email: first.email });
    first.change({ email: next, email_verified: false });
    expect((await signIn(first)).user).toMatchObject({ id, email: first.email, emailVerified: true });
    expect(await signIn(successor)).toMatchObject({ error: 'account_taken', user: undefined });

    await app.post('/api/auth/request-password-reset', { email: first.email });
    const token = new URL((await app.mailTo(first.email, 'password_reset')).url).pathname.split('/').pop();
    first.change({ email_verified: true });
    expect((await signIn(first)).user).toMatchObject({ id, email: next, emailVerified: true });
    expect((await app.post('/api/auth/reset-password', { token, newPassword: password })).status).toBe(400);
    expect((await signIn(successor)).user).toMatchObject({ id: expect.not.stringMatching(id), email: first.email });
  });

  test('keeps its address if the new one has another account, and the log says so', async () => {
    const [person, other] = [provider.person(), await app.signUp()];
    const { id } = (await signIn(person)).user;
    person.change({ email: other.email });
    expect((await signIn(person)).user).toMatchObject({ id, email: person.email, emailVerified: true });
    expect(lastWarning()).toMatchObject({ userId: id, msg: expect.stringContaining('has another account') });
  });

  test.each([
    ['exists', 'account', async () => (await importedOwner()).email],
    ['is new', 'user', async () => newAddress()],
  ])('goes to one of two who come at once with an address that %s', async (_, table, address) => {
    const email = await address();
    const rivals = [provider.person({ email }), provider.person({ email })];
    const results = await racing(
      app,
      table,
      rivals.map((rival) => () => signIn(rival)),
    );
    expect(results.filter(({ user }) => user)).toHaveLength(1);
  });

  test('goes to a new user of the provider once it is unlinked, and `doctor` names one that two can enter', async () => {
    const first = provider.person();
    const { user, me } = await signIn(first);
    const examine = () => accountsCheck.run({ settings: app.settings, database: async () => app.db } as never);
    await linkSubject(app.db, user.id, { issuer: 'https://earlier.example', sub: 'same person' });
    expect(await examine()).toMatchObject({ status: 'ok' });
    await linkSubject(app.db, user.id, { issuer: provider.url, sub: 'joined under 0.7.0' });
    expect(await examine()).toMatchObject({ status: 'warning', found: expect.stringContaining(first.email) });

    expect([await unlinkSubjects(app.db, user), await me()]).toEqual([1, undefined]);
    expect((await signIn(provider.person({ email: first.email }))).user.id).toBe(user.id);
    expect((await signIn(first)).error).toBe('account_taken');
  });
});

test('whoever has a factor is challenged after the provider too', async () => {
  const person = provider.person();
  const { nextCode } = await enrol(app.url, { cookie: (await signIn(person)).cookie() });
  const { landing, headers, user, post, me } = await signIn(person);
  expect(landing.href).toBe(`${app.url}/app/sign-in/code?next=%2Fapply`);
  expect([user, headers.get('set-auth-token')]).toEqual([undefined, null]);

  await post(`${app.url}/api/auth/two-factor/verify-totp`, { code: nextCode() });
  expect(await me()).toMatchObject({ email: person.email, twoFactorEnabled: true });
});

test('a new address waits for the second factor, and a banned user does not take theirs along', async () => {
  const [guarded, banned, next] = [provider.person(), provider.person(), newAddress()];
  const { nextCode } = await enrol(app.url, { cookie: (await signIn(guarded)).cookie() });
  await app.db.query(`UPDATE "user" SET banned = true WHERE id = $1`, [(await signIn(banned)).user.id]);
  guarded.change({ email: next });
  banned.change({ email: newAddress() });
  const [{ post, me }] = [await signIn(guarded), await signIn(banned)];
  await post(`${app.url}/api/auth/two-factor/verify-totp`, { code: '000000' });
  expect(await app.db.query(`SELECT FROM "user" WHERE email = ANY ($1)`, [[guarded.email, banned.email]])).toHaveLength(
    2,
  );

  await post(`${app.url}/api/auth/two-factor/verify-totp`, { code: nextCode() });
  expect(await me()).toMatchObject({ email: next, emailVerified: true });
});

describe('the answer, the log and `doctor` name the cause', () => {
  test('of a provider that is down, while passwords work, and until it is back', async () => {
    const begun = await provider.authorize(app.url, provider.person());
    await provider.stop();
    await withSettings({}, async (startedMeanwhile) => {
      const cause = expect.stringContaining('ECONNREFUSED');
      expect(await start(startedMeanwhile)).toMatchObject({
        status: 502,
        body: { code: 'PROVIDER_UNREACHABLE', message: cause },
      });
      expect(lastWarning(startedMeanwhile)).toMatchObject({ cause });
      expect(await doctor(app)).toMatchObject({ status: 'bad', found: cause });
      expect((await begun.comeBack()).error).toBe('provider_unreachable');
      expect((await (await startedMeanwhile.signUp()).me()).status).toBe(200);

      await provider.resume();
      expect((await signIn(provider.person(), startedMeanwhile)).user).toBeDefined();
    });
    expect(await doctor(app)).toMatchObject({
      status: 'ok',
      found: expect.stringContaining(`${app.url}/api/auth/callback/oidc`),
    });
  });

  test.each<[string, string, RequestListener]>([
    ['is not JSON', 'DISCOVERY_INVALID', (_, response) => response.end('<html>')],
    ['lacks authorization_endpoint', 'DISCOVERY_INVALID', (_, response) => response.end('{}')],
    ['answers 503', 'PROVIDER_UNREACHABLE', (_, response) => response.writeHead(503).end()],
    ['no answer came within 5 s', 'PROVIDER_UNREACHABLE', () => {}],
  ])('of a discovery document: %s', async (words, code, fault) => {
    provider.faults.set(discovery, fault);
    const cause = expect.stringMatching(words.replace(' ', '.*'));
    const [{ body }, finding] = await Promise.all([start(), doctor(app)]);
    expect([body, lastWarning(), finding]).toMatchObject([{ code, message: cause }, { cause }, { found: cause }]);
  });

  test('of another issuer, and of a wrong secret', async () => {
    await withSettings({ OIDC_CLIENT_SECRET: 'not the secret' }, async (other) => {
      const cause = expect.stringContaining('OIDC_CLIENT_SECRET');
      expect((await signIn(provider.person(), other)).error).toBe('client_refused');
      expect([lastWarning(other), await doctor(other)]).toMatchObject([{ cause }, { status: 'bad', found: cause }]);
      expect(other.logs.join()).not.toContain('not the secret');
    });
    const document = (await (await fetch(provider.url + discovery)).json()) as object;
    provider.faults.set(discovery, (_, response) =>
      response.end(JSON.stringify({ ...document, issuer: 'https://other.example' })),
    );
    expect((await start()).body).toMatchObject({
      code: 'ISSUER_MISMATCH',
      message: expect.stringContaining('https://other.example'),
    });
  });

  test('of an ID token that no key verifies, a missing address and a refusal', async () => {
    expect((await signIn(provider.person({ email: undefined }))).error).toBe('email_missing');
    expect(lastWarning().cause).toContain('no email claim');
    expect((await (await provider.authorize(app.url, { deny: 'yes' })).comeBack()).error).toBe('access_denied');
    expect(lastWarning().cause).toContain('did not consent');

    provider.faults.set('/jwks', (_, response) => response.end('{"keys":[]}'));
    expect(await signIn(provider.person())).toMatchObject({ error: 'id_token_invalid', user: undefined });
    expect((await doctor(app)).found).toContain('lists no key');
  });
});

test('the settings are all or none, and passwords go off only beside a provider', () => {
  expect(() => parseConfiguration({ OIDC_ISSUER: provider.url })).toThrow(
    'OIDC_CLIENT_ID: not set, though OIDC_ISSUER is.',
  );
  expect(() => parseConfiguration({ PASSWORD_SIGN_IN: 'off' })).toThrow('nobody could sign in');
  expect(signInWith({ OIDC_ISSUER: provider.url + discovery }).oidc?.issuer).toBe(provider.url);
});
