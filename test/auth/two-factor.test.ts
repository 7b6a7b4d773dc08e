import { afterAll, expect, test } from '@jest/globals';
import { addStaff } from '../../api/auth/staff-accounts.js';
import { resetTwoFactor } from '../../services/accounts/credentials.js';
import { newAddress, password, startAuthApp } from '../support/auth-app.js';
import { cookieJar } from '../support/oidc-provider.js';
import { enrol } from '../support/two-factor.js';

const app = await startAuthApp({ rateLimit: true });
afterAll(app.close);

const statusOf = async (headers: Record<string, string>) => (await app.send('/me', { headers })).status;
const manage = (route: string, headers: Record<string, string>, body: object = { password }) =>
  app.post(`/api/auth/two-factor/${route}`, body, headers);

async function enrolled() {
  const { id, email, bearer } = await app.signUp();
  return { id, email, ...(await enrol(app.url, bearer, password)) };
}

async function challenge(email: string, url = app.url) {
  const jar = cookieJar();
  const signIn = () => jar.post(`${url}/api/auth/sign-in/email`, { email, password });
  const answer = (route: string, code: string) =>
    jar.post(`${url}/api/auth/two-factor/${route}`, { code, trustDevice: true });
  return { ...(await signIn()), cookie: jar.cookie, signIn, answer };
}

async function resetPassword(email: string) {
  await app.post('/api/auth/request-password-reset', { email });
  const { url, removesFactor } = await app.mailTo(email, 'password_reset');
  const token = new URL(url).pathname.split('/').pop();
  const { body } = await app.post('/api/auth/reset-password', { token, newPassword: password });
  return { removesFactor, body, notice: await app.mailTo(email, 'factor_removed') };
}

test('a password alone gives no session, and none from before enrolment lives on', async () => {
  const { id, email, bearer: first } = await app.signUp();
  const stolen = await app.signIn(email);
  const { nextCode, bearer } = await enrol(app.url, first, password);
  // As an older release would, which knows of no challenge.
  await app.db.query(`INSERT INTO session (id, token, "userId", "expiresAt") VALUES ($1, 'old', $1, now() + '1 day')`, [
    id,
  ]);
  for (const ended of [first, stolen.bearer, { cookie: stolen.cookie() }, { authorization: 'Bearer old' }]) {
    expect([await statusOf(ended), (await manage('disable', ended)).status]).toEqual([401, 401]);
  }
  expect(await statusOf(bearer)).toBe(200);

  const { body, headers, cookie, answer, signIn } = await challenge(email);
  expect([body, headers.get('set-auth-token')]).toEqual([
    { twoFactorRedirect: true, twoFactorMethods: ['totp'] },
    null,
  ]);
  for (const route of ['enable', 'disable', 'generate-backup-codes']) {
    expect((await manage(route, { cookie: cookie() })).status).toBe(401);
  }
  const { token } = (await answer('verify-totp', nextCode().replace(/^.../, '$& '))).body;
  expect([await statusOf({ authorization: `Bearer ${token}` }), await statusOf({ cookie: cookie() })]).toEqual([
    200, 200,
  ]);
  expect((await signIn()).body.twoFactorRedirect).toBe(true);
});

test('a code and a backup code each work once, even when sent at once', async () => {
  const { email, nextCode, backupCodes } = await enrolled();
  for (const [route, code] of [
    ['verify-totp', nextCode()],
    ['verify-backup-code', backupCodes[0]!.toUpperCase().replace('-', ' ')],
  ] as const) {
    const [later, ...racers] = await Promise.all([1, 2, 3].map(() => challenge(email)));
    const answers = await Promise.all(racers.map(({ answer }) => answer(route, code)));
    expect(answers.filter(({ status }) => status === 200)).toHaveLength(1);
    expect((await later!.answer(route, code)).status).toBe(401);
  }
});

test('ten wrong codes stop even the right one', async () => {
  const { email, nextCode, bearer } = await enrolled();
  const guesses = Array.from({ length: 12 }, (_, guess) => manage('verify-totp', bearer, { code: `no${guess}` }));
  expect((await Promise.all(guesses)).filter(({ status }) => status === 429)).toHaveLength(2);
  expect((await (await challenge(email)).answer('verify-totp', nextCode())).status).toBe(429);
});

test('its holder renews the backup codes and turns it off with the password, and never sees the secret again', async () => {
  const { email, backupCodes, bearer: first } = await enrolled();
  const change = { currentPassword: password, newPassword: password, revokeOtherSessions: true };
  const bearer = { authorization: `Bearer ${(await app.post('/api/auth/change-password', change, first)).body.token}` };
  expect((await manage('get-totp-uri', bearer)).status).toBe(403);
  expect((await manage('enable', bearer)).body.code).toBe('TOTP_ALREADY_ENABLED');
  expect((await manage('disable', bearer, {})).body.code).toBe('INVALID_PASSWORD');
  expect((await app.post('/api/auth/update-user', { twoFactorEnabled: false }, bearer)).status).toBe(400);

  expect((await manage('generate-backup-codes', bearer)).body.backupCodes).toHaveLength(10);
  expect((await (await challenge(email)).answer('verify-backup-code', backupCodes[0]!)).status).toBe(401);
  const { headers } = await manage('disable', bearer);
  expect(await statusOf({ authorization: `Bearer ${headers.get('set-auth-token')}` })).toBe(200);
  expect((await (await app.signIn(email)).me()).status).toBe(200);
});

test("a verified account's factor outlasts a password reset and a new secret, and ends with a reset of its own", async () => {
  const { id, email, nextCode, backupCodes } = await enrolled();
  await app.db.query('UPDATE "user" SET "emailVerified" = true WHERE id = $1', [id]);
  expect(await resetPassword(email)).toEqual({ body: { status: true } });
  const { answer, cookie } = await challenge(email);
  expect((await answer('verify-backup-code', backupCodes[0]!)).status).toBe(200);

  const changed = await startAuthApp({ databaseUrl: app.settings.databaseUrl, authSecret: newAddress() });
  const refusal = await (await challenge(email, changed.url)).answer('verify-totp', nextCode()).finally(changed.close);
  expect(refusal.body.message).toContain('BETTER_AUTH_SECRET');

  expect([await resetTwoFactor(app.db, { id }), await statusOf({ cookie: cookie() })]).toEqual([1, 401]);
  expect(await app.mailTo(email, 'factor_removed')).toMatchObject({ cause: 'operator' });
  await expect(enrol(app.url, (await app.signIn(email)).bearer, password)).resolves.toHaveProperty('token');
});

test("whatever removes an unverified account's factor tells its address, and only where there was one", async () => {
  const [reset, promoted, without] = await Promise.all([enrolled(), enrolled(), app.signUp()]);
  expect(await resetPassword(reset.email)).toEqual({
    removesFactor: true,
    body: { status: true, twoFactorRemoved: true },
    notice: { kind: 'factor_removed', cause: 'reset' },
  });
  await addStaff(app.db, { email: promoted.email, role: 'viewer', password });
  expect(await app.mailTo(promoted.email, 'factor_removed')).toMatchObject({ cause: 'takeover' });
  expect(await resetPassword(without.email)).toEqual({ body: { status: true } });
});

test("the otpauth URI has %20 for a space, and only the label's own colon", async () => {
  const { databaseUrl, brand } = app.settings;
  const named = await startAuthApp({ databaseUrl, brand: { ...brand, name: 'Märkte: Brot + Käse' } });
  const { bearer } = await named.signUp('shop+1@example.com');
  const { body } = await named.post('/api/auth/two-factor/enable', { password }, bearer).finally(named.close);
  const issuer = 'M%C3%A4rkte%20Brot%20%2B%20K%C3%A4se';
  expect(body.totpURI.replace(/secret=\w+/, 'secret=…')).toBe(
    `otpauth://totp/${issuer}:shop%2B1%40example.com?secret=…&issuer=${issuer}&digits=6&period=30`,
  );
  expect(body.backupCodes).toHaveLength(10);
});
