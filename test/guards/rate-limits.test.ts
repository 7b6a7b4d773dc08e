import { afterAll, beforeEach, expect, test } from '@jest/globals';
import { enforceRateLimit, networkOf, type RateLimit, rateLimits } from '../../api/http/rate-limits.js';
import { pruneExpired } from '../../db/pruning.js';
import { newAddress, startAuthApp, password } from '../support/auth-app.js';

const first = await startAuthApp({ rateLimit: true });
const shared = { rateLimit: true, databaseUrl: first.settings.databaseUrl };
const second = await startAuthApp(shared);
const proxied = await startAuthApp({ ...shared, trustProxy: 1 });
afterAll(() => Promise.all([first, second, proxied].map((app) => app.close())));

const { db, settings } = first;
const user = await first.signUp();
const { email } = user;
const counters = () => db.query('SELECT * FROM rate_limit');
beforeEach(() => db.query('DELETE FROM rate_limit'));

/** Leaves no room in the open windows of one limit, without the cost of hashing that many passwords. */
function useUp(limit: RateLimit, room = 0) {
  return db.query(`UPDATE rate_limit SET hits = $2 WHERE key LIKE $1`, [`${limit}:%`, rateLimits[limit].most - room]);
}

test('two processes share a limit, which neither a burst nor forged addresses escape', async () => {
  const answers = await Promise.all(
    Array.from({ length: 30 }, (_, index) => {
      const forged = { 'x-forwarded-for': `192.0.2.${index}`, 'x-client-address': `192.0.2.${index}` };
      return (index % 2 ? first : second).post('/api/auth/request-password-reset', { email: newAddress() }, forged);
    }),
  );
  const refused = answers.filter(({ status }) => status !== 200);
  expect(refused.map(({ status, body }) => [status, body.errorCode])).toEqual(
    Array(10).fill([429, 'TOO_MANY_REQUESTS']),
  );
  expect(Number(refused[0]!.headers.get('retry-after'))).toBeGreaterThan(800);
});

test('behind a trusted proxy, only the address that the proxy added counts', async () => {
  const from = async (chain: string) =>
    (await proxied.post('/api/auth/sign-up/email', {}, { 'x-forwarded-for': chain })).status;
  await from('192.0.2.1');
  await useUp('signUp');
  expect([await from('192.0.2.9, 192.0.2.1'), await from('192.0.2.2')]).toEqual([429, 400]);
});

test.each<[RateLimit, string, object]>([
  ['signIn', 'sign-in/email', {}],
  ['guessFromAddress', 'sign-in/email', { email, password: 'wrong password' }],
  ['guessFromAnywhere', 'sign-in/email', { email, password: 'wrong password' }],
  ['guessWhileSignedIn', 'change-password', {}],
  ['guessWhileSignedIn', 'request-address-change', { email, password: 'wrong password' }],
  ['signUp', 'sign-up/email', {}],
  ['mailToRecipient', 'request-password-reset', { email }],
  ['mailFromAddress', 'send-verification-email', { email }],
  ['passwordReset', 'reset-password', {}],
  ['invitation', 'organization/invite-member', {}],
])('the limit %s closes %s until its window ends', async (limit, route, body) => {
  const status = async () => (await first.post(`/api/auth/${route}`, body, user.bearer)).status;
  const usual = await status();
  await useUp(limit);
  expect(await status()).toBe(429);
  await db.query('UPDATE rate_limit SET resets_at = now()');
  expect([await status(), usual === 429]).toEqual([usual, false]);
});

test('wrong passwords from one address do not lock the user out of another, and a right one clears them', async () => {
  const signIn = async (address: string, secret: string) =>
    (await proxied.post('/api/auth/sign-in/email', { email, password: secret }, { 'x-forwarded-for': address })).status;
  await signIn('192.0.2.1', 'wrong password');
  await useUp('guessFromAddress');
  expect([await signIn('192.0.2.1', password), await signIn('192.0.2.2', password)]).toEqual([429, 200]);
  await useUp('guessFromAddress', 1);
  expect([await signIn('192.0.2.1', password), await signIn('192.0.2.1', 'wrong password')]).toEqual([200, 401]);
});

test('reads count against no limit, and nothing does when limits are off', async () => {
  await Promise.all([user.me(), user.client.getSession(), user.client.organization.list()]);
  await enforceRateLimit(db, { ...settings, rateLimit: false }, 'submission', user.id);
  expect(await counters()).toEqual([]);
});

test('pruning removes ended windows only', async () => {
  await enforceRateLimit(db, settings, 'submission', 'earlier');
  await db.query('UPDATE rate_limit SET resets_at = now()');
  await enforceRateLimit(db, settings, 'submission', 'later');
  await pruneExpired(db);
  expect(await counters()).toHaveLength(1);
});

test.each([
  ['::ffff:192.0.2.1', '192.0.2.1:50123'],
  ['2001:db8::1', '[2001:db8::ffff]:443'],
])('%s and %s are one caller', (one, other) => {
  expect(networkOf(one)).toBe(networkOf(other));
  expect(networkOf(one)).not.toBe(networkOf('2001:db8:0:1::1'));
});

test('one mailbox gets five invitations a day from a vendor, and ten in all', async () => {
  const recipient = newAddress();
  async function sentOfSeven(organizationId: string) {
    const statuses = [];
    for (let tag = 0; tag < 7; tag++) {
      const body = { organizationId, email: recipient.replace('@', `+${tag}@`), role: 'member' };
      statuses.push((await first.post('/api/auth/organization/invite-member', body, user.bearer)).status);
    }
    return statuses.filter((status) => status === 200).length;
  }
  const sent = [await sentOfSeven('not a vendor of theirs')];
  for (let vendors = 0; vendors < 3; vendors++) sent.push(await sentOfSeven(await first.makeVendor(user)));
  expect(sent).toEqual([0, 5, 5, 0]);
});

test('an invitation that is refused uses up nothing of its recipient', async () => {
  const body = { organizationId: await first.makeVendor(user), email: newAddress(), role: 'member' };
  const invite = async (resend: boolean) =>
    (await first.post('/api/auth/organization/invite-member', { ...body, resend }, user.bearer)).status;
  const statuses = [];
  for (const resend of [false, false, false, false, false, true]) statuses.push(await invite(resend));
  expect(statuses).toEqual([200, 400, 400, 400, 400, 200]);
});
