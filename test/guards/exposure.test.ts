import { afterAll, describe, expect, test } from '@jest/globals';
import { newAddress, startAuthApp, password } from '../support/auth-app.js';

const [trusted, foreign] = ['https://shop.example', 'https://other.example'];
const app = await startAuthApp({ trustedOrigins: [trusted] });
afterAll(app.close);
const user = await app.signUp();

describe.each(['/me', '/api/auth/update-user'])('a write to %s', (path) => {
  const status = async (headers: Record<string, string>) => (await app.post(path, { name: 'New' }, headers)).status;

  test.each<Record<string, string>>([
    { origin: foreign },
    { origin: 'null' },
    { origin: `${trusted}.other.example` },
    { referer: `${foreign}/page` },
    { 'sec-fetch-site': 'cross-site' },
  ])('with a cookie and %j is a 403', async (headers) => {
    expect(await status({ cookie: user.cookie(), ...headers })).toBe(403);
  });

  test('passes with a cookie from a trusted origin or from no browser, and with a token from anywhere', async () => {
    const cookie = user.cookie();
    for (const origin of [trusted, app.url, app.url.replace('127.0.0.1', 'localhost')]) {
      expect(await status({ cookie, origin })).toBe(200);
    }
    expect([await status({ cookie }), await status({ ...user.bearer, origin: foreign })]).toEqual([200, 200]);
  });
});

test('an untrusted page cannot sign a browser in', async () => {
  const answer = await app.post('/api/auth/sign-in/email', { email: user.email, password }, { origin: foreign });
  expect(answer.status).toBe(403);
});

test('CORS serves trusted origins only', async () => {
  const preflight = async (origin: string) =>
    (await app.send('/me', { method: 'OPTIONS', headers: { origin, 'access-control-request-method': 'PATCH' } }))
      .headers;
  expect(Object.fromEntries(await preflight(trusted))).toMatchObject({
    'access-control-allow-origin': trusted,
    'access-control-allow-credentials': 'true',
  });
  expect((await preflight(foreign)).has('access-control-allow-origin')).toBe(false);

  const { headers } = await app.post('/api/auth/sign-in/email', { email: user.email, password }, { origin: trusted });
  expect(headers.get('access-control-expose-headers')).toMatch(/Retry-After.*set-auth-token/);
  expect(
    (await app.send('/me', { headers: { authorization: `Bearer ${headers.get('set-auth-token')}` } })).status,
  ).toBe(200);
});

test.each(['/nowhere', '/api/auth/ok'])('the answer to %s carries the security headers', async (path) => {
  const headers = Object.fromEntries((await app.send(path)).headers);
  expect(headers).toMatchObject({
    'content-security-policy': expect.stringContaining("script-src 'self';"),
    'x-content-type-options': 'nosniff',
    'x-frame-options': 'DENY',
    'referrer-policy': 'no-referrer',
    'cache-control': 'no-store',
  });
  expect(headers).not.toHaveProperty('x-powered-by');
});

test('an https address brings HSTS and a Secure cookie, which is guarded like a plain one', async () => {
  const secure = await startAuthApp({ databaseUrl: app.settings.databaseUrl, publicUrl: 'https://vendors.example' });
  try {
    const { headers } = await secure.post('/api/auth/sign-in/email', { email: user.email, password });
    const [cookie, ...attributes] = headers.getSetCookie()[0]!.split('; ');
    expect(attributes).toEqual(expect.arrayContaining(['HttpOnly', 'Secure', 'SameSite=Lax']));
    expect(headers.get('strict-transport-security')).toContain('max-age');
    expect((await secure.post('/me', {}, { cookie: cookie! })).status).toBe(200);
    expect((await secure.post('/me', {}, { cookie: cookie!, origin: foreign })).status).toBe(403);
  } finally {
    await secure.close();
  }
});

async function withoutTable(table: string, check: () => Promise<void>) {
  await app.db.query(`ALTER TABLE ${table} RENAME TO away`);
  await check().finally(() => app.db.query(`ALTER TABLE away RENAME TO ${table}`));
}

const databaseError = {
  statusCode: 500,
  errorCode: 'DATABASE_ERROR',
  message: expect.not.stringContaining('relation'),
};

test('a database failure is a 500 without the driver’s text, and is never taken for being signed out', () =>
  withoutTable('session', async () => {
    for (const path of ['/me', '/api/auth/get-session', '/api/auth/session/refresh']) {
      expect((await app.send(path, { headers: user.bearer })).body).toMatchObject(databaseError);
    }
  }));

test('a connection lost inside a sign-up is a 500, and the same sign-up then succeeds', async () => {
  const signUp = { email: newAddress(), password, name: 'Test User' };
  const cutWaiting = `SELECT pg_terminate_backend(pid) FROM pg_stat_activity
    WHERE datname = current_database() AND wait_event_type = 'Lock'`;
  await app.db.transaction(async (tx) => {
    await tx.query('LOCK TABLE account IN SHARE MODE');
    let answered = false;
    const answer = app.post('/api/auth/sign-up/email', signUp).finally(() => (answered = true));
    while (!answered) await app.db.query(cutWaiting);
    expect((await answer).body).toMatchObject(databaseError);
  });
  expect((await app.post('/api/auth/sign-up/email', signUp)).status).toBe(200);
});

test('a mail that could not be queued is not reported as sent', async () => {
  const invitation = { organizationId: await app.makeVendor(user), email: newAddress(), role: 'member' };
  await withoutTable('mail', async () => {
    for (const route of ['request-password-reset', 'send-verification-email']) {
      expect((await app.post(`/api/auth/${route}`, { email: user.email })).body).toMatchObject(databaseError);
    }
    const { body } = await app.post('/api/auth/organization/invite-member', invitation, user.bearer);
    expect(body).toMatchObject(databaseError);
  });
});

test('logs name each request, and hold no secret or personal data', async () => {
  const [email, name] = [newAddress(), 'Private Name'];
  const { body, headers } = await app.post('/api/auth/sign-up/email', { email, password, name });
  await app.post('/api/auth/sign-up/email', { email, password, name });
  await app.post('/api/auth/sign-in/email', { email: `x${email}`, password });
  await app.post('/api/auth/sign-in/email', `{"password": "${password}" ${email}`);
  await app.post('/api/auth/request-password-reset', { email });
  const link = new URL((await app.mailTo(email, 'password_reset')).url);
  await app.send(link.pathname + link.search);
  await app.send(`/${email}?search=${email}`, { headers: { 'x-request-id': email } });
  await withoutTable('account', async () => {
    await app.post('/api/auth/sign-up/email', { email: `x${email}`, password, name });
  });

  const request = { requestId: headers.get('x-request-id'), route: '/api/auth/sign-up/email', status: 200 };
  expect(app.logs.map((line) => JSON.parse(line))).toContainEqual(expect.objectContaining(request));
  const secrets = [email.split('@')[0], name, password, body.token, link.pathname.split('/').pop(), '127.0.0.1'];
  expect(secrets.filter((secret) => app.logs.join().includes(secret))).toEqual([]);
});
