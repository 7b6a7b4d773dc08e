import { afterAll, expect, test } from '@jest/globals';
import { useApp } from '../../support/app.js';
import { startOidcProvider } from '../../support/oidc-provider.js';
import { password } from '../../support/password.js';
import { enrol } from '../../support/two-factor.js';
import { useBrowser } from '../page-driver.js';

const provider = await startOidcProvider();
afterAll(provider.stop);
const app = useApp({ ...provider.env, OIDC_NAME: 'Example Market' });
const visit = useBrowser(app, [provider.url]);

const reason = 'A long and careful reason.';

async function typeReasonAndLoseSession(account: { id: string; token: string }) {
  const application = await app.apply();
  const reviewer = await visit(`/app/review/${application.id}`, account);
  await reviewer.click('Reject');
  await reviewer.fill({ Reason: reason });
  await reviewer.page.route(
    '**/reject',
    async (route) => {
      await app.db.query('DELETE FROM session WHERE "userId" = $1', [account.id]);
      await route.continue();
    },
    { times: 1 },
  );
  await reviewer.click('Reject');
  await reviewer.sees('Your session has ended');
  expect(await reviewer.page.locator('body').innerText()).not.toContain(application.businessName);
  return { application, reviewer };
}

test('a dialog comes back with its text after signing in again, with a second factor', async () => {
  const account = await app.user('reviewer');
  const { token, nextCode } = await enrol(app.url, { authorization: `Bearer ${account.token}` }, password);
  const { application, reviewer } = await typeReasonAndLoseSession({ ...account, token });
  await reviewer.signIn(account.email);
  await reviewer.fill({ Code: nextCode() });
  await reviewer.click('Sign in');
  await reviewer.isAsked(`Reject ${application.businessName}? Your session had ended, so this was not done.`);
  await reviewer.click('Reject');
  await reviewer.sees(`Rejected ${application.businessName}`);
  expect(await app.reviewer.read(application)).toMatchObject({ rejectionReason: reason });
});

test('and after signing in through the provider, which takes a tab of its own', async () => {
  const account = await app.user('reviewer');
  await app.db.query('UPDATE "user" SET "emailVerified" = true WHERE id = $1', [account.id]);
  const { application, reviewer } = await typeReasonAndLoseSession(account);
  const opened = reviewer.page.waitForEvent('popup');
  await reviewer.click('Continue with Example Market');
  const tab = await opened;
  await tab.getByLabel('Login').fill(provider.person({ email: account.email }).login);
  await Promise.all([tab.waitForEvent('close'), tab.getByRole('button', { name: 'Allow' }).click()]);
  await reviewer.isAsked(`Reject ${application.businessName}?`);
  expect(await reviewer.field('Reason').inputValue()).toBe(reason);
});

test('an erasure comes back with the user that was searched for, also after a long time', async () => {
  const [account, seller] = [await app.user('superAdmin'), await app.user()];
  const admin = await visit('/healthz', account);
  await admin.page.clock.install();
  await admin.page.goto('/app/erasure');
  await admin.fill({ Email: seller.email });
  await admin.press('Enter');
  await admin.click('Erase…');
  const question = await admin.page.getByRole('dialog').innerText();
  await app.db.query('DELETE FROM session WHERE "userId" = $1', [account.id]);
  await admin.page.clock.fastForward('01:00');
  await admin.page.evaluate(() => dispatchEvent(new Event('visibilitychange')));
  await admin.sees('Your session has ended');
  await admin.page.clock.fastForward('10:00');
  await admin.signIn(account.email);
  await admin.isOn('Erasure');
  expect(await admin.page.getByRole('dialog').innerText()).toBe(question);
});

test('someone else who signs in there gets nothing of it', async () => {
  const { application, reviewer } = await typeReasonAndLoseSession(await app.user('reviewer'));
  await reviewer.signIn(app.admin.email);
  await reviewer.isOn(application.businessName);
  expect(await reviewer.page.locator('[role="dialog"]').count()).toBe(0);
  await reviewer.click('Reject');
  expect(await reviewer.field('Reason').inputValue()).toBe('');
});
