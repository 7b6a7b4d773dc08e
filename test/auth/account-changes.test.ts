import { afterAll, expect, test } from '@jest/globals';
import { linkSubject } from '../../db/accounts/provider-links.js';
import { presentRecipient } from '../../db/mail/outdated.js';
import { parseConfiguration, toSettings } from '../../runtime/settings/settings.js';
import { newAddress, password, startAuthApp } from '../support/auth-app.js';

const provider = { OIDC_ISSUER: 'http://127.0.0.1:9', OIDC_CLIENT_ID: 'id', OIDC_CLIENT_SECRET: 'secret' };
const app = await startAuthApp({ signIn: toSettings(parseConfiguration(provider)).signIn });
afterAll(() => app.close());

const ask = ({ bearer }, email: string, typed = password) =>
  app.post('/api/auth/request-address-change', { email, password: typed }, bearer);
const confirm = ({ bearer }, token: string) => app.post('/api/auth/confirm-address-change', { token }, bearer);

async function tokenFor(user, email = newAddress()) {
  expect((await ask(user, email)).status).toBe(200);
  return new URL((await app.mailTo(email, 'address_change')).url).searchParams.get('token')!;
}

test("a new address takes the password, its mailbox and the account's session, and is then verified", async () => {
  const [user, other] = await Promise.all([app.signUp(), app.signUp()]);
  const next = newAddress();
  expect((await ask({ bearer: {} }, next)).status).toBe(401);
  expect((await ask(user, next, 'wrong password')).body.code).toBe('INVALID_PASSWORD');
  expect((await ask(user, 'nobody')).body.code).toBe('INVALID_EMAIL');
  expect((await ask(user, other.email.toUpperCase())).body.code).toBe('ADDRESS_TAKEN');

  const [replaced, token] = [await tokenFor(user), await tokenFor(user, next)];
  expect((await confirm(user, replaced)).body.code).toBe('INVALID_TOKEN');
  expect((await confirm(other, token)).body.code).toBe('INVALID_TOKEN');
  expect((await confirm(user, token)).body).toEqual({ status: true, email: next });
  expect((await confirm(user, token)).body.code).toBe('INVALID_TOKEN');
  expect((await user.client.getSession()).data?.user).toMatchObject({ email: next, emailVerified: true });
  expect(await app.mailTo(user.email, 'address_changed')).toBeDefined();
});

test('a link to a new address ends after an hour, when the address is taken, and with the password', async () => {
  const user = await app.signUp();
  const expired = await tokenFor(user);
  await app.db.query(`UPDATE verification SET "expiresAt" = now() WHERE value = $1`, [user.id]);
  expect((await confirm(user, expired)).body.code).toBe('INVALID_TOKEN');

  const wanted = newAddress();
  const overtaken = await tokenFor(user, wanted);
  await app.signUp(wanted);
  expect((await confirm(user, overtaken)).body.code).toBe('ADDRESS_TAKEN');

  const token = await tokenFor(user);
  const change = (currentPassword: string) =>
    app.post('/api/auth/change-password', { currentPassword, newPassword: 'another password' }, user.bearer);
  await change('wrong password');
  expect(await app.mailTo(user.email, 'password_changed')).toBeUndefined();
  await change(password);
  expect(await app.mailTo(user.email, 'password_changed')).toBeDefined();
  expect((await confirm(user, token)).body.code).toBe('INVALID_TOKEN');
});

test('an account that is linked to the provider changes its address there', async () => {
  const user = await app.signUp();
  await linkSubject(app.db, user.id, { issuer: provider.OIDC_ISSUER, sub: 'linked' });
  expect((await ask(user, newAddress())).body.code).toBe('ADDRESS_FROM_PROVIDER');
});

test('a warning that is still queued stays with the former address', async () => {
  const user = await app.signUp();
  await app.post('/api/auth/change-password', { currentPassword: password, newPassword: password }, user.bearer);
  await confirm(user, await tokenFor(user));
  const sql = `SELECT ${presentRecipient} AS address FROM mail m WHERE user_id = $1 AND content ->> 'kind' = 'password_changed'`;
  expect(await app.db.query(sql, [user.id])).toEqual([{ address: user.email }]);
});
