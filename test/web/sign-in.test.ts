import { afterAll, describe, expect, test } from '@jest/globals';
import { addStaff } from '../../api/auth/staff-accounts.js';
import { insertUser } from '../../db/accounts/staff.js';
import { useApp } from '../support/app.js';
import { startOidcProvider } from '../support/oidc-provider.js';
import { password } from '../support/password.js';
import { authenticator, enrol } from '../support/two-factor.js';
import { inspect } from './accessibility.js';
import { mailedLink, type PageDriver, useBrowser } from './page-driver.js';

const provider = await startOidcProvider();
afterAll(provider.stop);
const env = { ...provider.env, OIDC_NAME: 'Example Market', REQUIRE_STAFF_2FA: 'on', REQUIRE_VERIFIED_EMAIL: 'on' };

const passesAxe = async ({ page }: PageDriver, name: string) => expect(await inspect(page, name)).toEqual([]);

async function throughProvider(user: PageDriver, { login }: { login: string }, answer = 'Allow') {
  await user.click('Continue with Example Market');
  await user.fill({ Login: login });
  await user.click(answer);
}

async function enterCode(user: PageDriver, label: string, code: string, button = 'Sign in') {
  await user.fill({ [label]: code });
  await user.click(button);
}

async function backupCodesShown(user: PageDriver) {
  await user.isOn('Save your backup codes');
  return user.page.locator('code').allInnerTexts();
}

async function setUpFactor(user: PageDriver) {
  await user.click('Set up');
  await user.isOn('Scan this code');
  const nextCode = authenticator(
    `otpauth://totp/app?secret=${(await user.page.innerText('code')).replaceAll(' ', '')}`,
  );
  return { nextCode, turnOn: () => enterCode(user, 'Code', nextCode(), 'Turn on') };
}

describe('with passwords and a provider', () => {
  const app = useApp(env);
  const visit = useBrowser(app, [provider.url, 'http://localhost']);

  test('a seller learns why the provider failed, comes through it, and verifies the address before applying', async () => {
    const seller = provider.person({ email_verified: false });
    const user = await visit('/app/apply');
    await provider.stop();
    await user.click('Continue with Example Market');
    await user.sees('The sign-in provider cannot be reached');
    await passesAxe(user, 'sign-in-provider');
    await provider.resume();
    await throughProvider(user, seller, 'Deny');
    await user.sees('Access was denied at the sign-in provider');

    await user.page.goto(`${app.url.replace('127.0.0.1', 'localhost')}/app/apply`);
    await throughProvider(user, seller);
    await user.sees('Your address is not verified yet');
    await passesAxe(user, 'verification-required');
    await user.click('Send the link');
    await user.page.goto(await mailedLink(app, seller.email, /./));
    await user.click('Verify my address');
    await user.click('Continue');
    await user.isOn('Apply to become a vendor');
  });

  test('someone whose address has an account is told what to do', async () => {
    await insertUser(app.db, { id: 'imported', name: 'Owner', email: 'imported@example.com' });
    const user = await visit('/app');
    await throughProvider(user, provider.person({ email: (await app.user()).email }));
    await user.sees('Sign in with its password and verify the address');
    await user.signUp('Owner', 'imported@example.com');
    await user.sees('use “Forgot your password?”');
  });

  test('a reviewer is led to verify the address and set up a factor, is asked for it, renews the codes and turns it off', async () => {
    const { email } = app.reviewer;
    const user = await visit('/app', app.reviewer);
    await user.sees('Staff need a second factor here');
    await user.sees('Verify your address first');
    expect(await user.page.getByRole('button', { name: 'Set up' }).count()).toBe(0);
    await passesAxe(user, 'two-factor-unverified');
    await user.click('Send the link');
    await user.page.goto(await mailedLink(app, email, /./));
    await user.click('Verify my address');
    await user.isOn('Two-factor authentication');
    await user.fill({ Password: password });
    await passesAxe(user, 'two-factor-required');
    const { turnOn } = await setUpFactor(user);
    await enterCode(user, 'Code', 'wrong', 'Turn on');
    await user.sees('This code is wrong');
    await passesAxe(user, 'two-factor-scan');
    await turnOn();
    const codes = await backupCodesShown(user);
    await passesAxe(user, 'two-factor-codes');
    await user.click('I have saved them');
    await user.click('Account: reviewer');
    await user.click('Sign out');

    await user.signIn(email);
    await user.isOn('Enter your code');
    await passesAxe(user, 'two-factor-challenge');
    await user.click('Use a backup code');
    await enterCode(user, 'Backup code', codes[0]!);
    await user.click('Account: reviewer');
    await user.click('Two-factor authentication');
    await user.sees('It is on for your account');
    await passesAxe(user, 'two-factor-on');
    await user.click('Make new backup codes');
    await enterCode(user, 'Password', password, 'Make new backup codes');
    expect(new Set([...codes, ...(await backupCodesShown(user))]).size).toBe(20);

    await user.page.reload();
    await user.click('Turn off');
    await enterCode(user, 'Password', 'not the password', 'Turn off');
    await user.sees('This is not your password');
    await passesAxe(user, 'two-factor-off');
    await enterCode(user, 'Password', password, 'Turn off');
    await user.sees('Staff need a second factor here');
  });

  test("a reset that removes an unverified account's factor says so before and after, on the page and by mail", async () => {
    const { email, token } = await app.user();
    await enrol(app.url, { authorization: `Bearer ${token}` }, password);
    await app.anonymous.post('/api/auth/request-password-reset', { email });
    const user = await visit(await mailedLink(app, email, /Reset your password/));
    expect(app.smtp.to(email)[0].text).toContain('also removes your second factor');
    await user.sees('a new password also removes your second factor');
    await enterCode(user, 'New password', password, 'Change password');
    await user.isOn('Your second factor was removed');
    await passesAxe(user, 'two-factor-removed');

    expect(await mailedLink(app, email, /Your second factor was removed/)).toBe(`${app.url}/app/two-factor`);
    await user.click('Set it up again');
    await user.signIn(email);
    await user.sees('Set up');
  });
});

describe('with only a provider', () => {
  const app = useApp({ ...env, PASSWORD_SIGN_IN: 'off' });
  const visit = useBrowser(app, [provider.url]);

  test('an invited admin comes in without a password, and is asked for a code after the provider', async () => {
    const [first, invited] = [provider.person(), provider.person()];
    await addStaff(app.db, { email: first.email, role: 'superAdmin' }, app.settings.signIn);
    const { token } = await enrol(app.url, { cookie: (await provider.signIn(app.url, first)).cookie() });
    await app.withToken(token).post('/admin/staff/invitations', { email: invited.email, roles: ['superAdmin'] });

    const user = await visit(await mailedLink(app, invited.email, /./));
    await enterCode(user, 'Your name', 'Colleague', 'Accept invitation');
    await user.isOn('Sign in');
    await user.page.goto('/app/forgot-password');
    await user.isOn('Sign in');
    expect(await user.page.locator('input, a[href*="sign-up"]').count()).toBe(0);
    await passesAxe(user, 'sign-in-provider-only');
    await throughProvider(user, invited);
    const { nextCode, turnOn } = await setUpFactor(user);
    await turnOn();
    await backupCodesShown(user);

    const again = await visit('/app/sign-in?provider=oidc&next=/staff');
    await enterCode(again, 'Login', invited.login, 'Allow');
    await enterCode(again, 'Code', nextCode());
    await again.sees(/Colleague \S+ Two factors/);
    await passesAxe(again, 'staff-two-factors');
  });
});
