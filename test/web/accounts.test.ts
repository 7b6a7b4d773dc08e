import { expect, test } from '@jest/globals';
import { useApp } from '../support/app.js';
import { mailedLink, useBrowser } from './page-driver.js';

const app = useApp();
const visit = useBrowser(app);

test('a mailed link resets a password, once', async () => {
  const { email } = await app.user();
  const user = await visit('/app');
  await user.signIn(email, 'not the password');
  await user.sees('That email and password do not match');
  await user.click('Forgot your password?');
  await user.isOn('Reset your password');
  await user.fill({ Email: email });
  await user.click('Send the link');

  const link = await mailedLink(app, email, /Reset/);
  await user.page.goto(link);
  await user.fill({ 'New password': 'short' });
  await user.click('Change password');
  await user.sees('Must be at least 8 characters');
  await user.fill({ 'New password': 'a brand new password' });
  await user.click('Change password');
  await user.signIn(email, 'a brand new password');
  await user.isOn('Apply to become a vendor');

  await user.page.goto(link);
  await user.isOn('This link no longer works');
});

test('sign-up mails a link whose page verifies the address for its holder, after which invitations are listed', async () => {
  const { owner, id, businessName } = await app.vendor();
  const email = 'josé@bücher.example';
  await owner.must(owner.post('/api/auth/organization/invite-member', { email, role: 'member', organizationId: id }));
  const user = await visit('/app');
  await user.signUp('Newcomer', email);
  await user.isOn('Apply to become a vendor');
  const link = await mailedLink(app, email, /Verify/);
  const scanner = await visit(link);
  await scanner.sees('Sign in first');
  const stranger = await visit(link, owner);
  await stranger.click('Verify my address');
  await stranger.isOn('This link is for another account');
  await user.page.goto(link);
  await user.isOn('Verify your address');
  expect(await app.count('"user" WHERE "emailVerified" AND email = $1', [email])).toBe(0);

  await user.click('Verify my address');
  await user.isOn('Your address is verified');
  await user.click('Continue');
  await user.sees(`You are invited to join ${businessName}`);
});

test('signing out ends the session and leaves no draft on the device', async () => {
  const user = await visit('/app', await app.user());
  await user.page.route('**/draft', (route) => (route.request().method() === 'GET' ? route.continue() : route.abort()));
  await user.fill({ 'Business name': 'Private Plans' });
  await user.click('Account: Applicant');
  await user.click('Sign out');
  await user.isAsked('lose your typing?');
  await user.click('Sign out');
  await user.isOn('Sign in');
  expect(JSON.stringify(await user.page.context().storageState())).not.toMatch(/Private Plans|session_token/);
});

test('a save that fails after signing out does not bring the draft back', async () => {
  const user = await visit('/app', await app.user());
  const { page } = user;
  // A 204 keeps the old page running, as a slow network would.
  await page.route('**/app/sign-in', (route) => route.fulfill({ status: 204 }));
  const leaving = page.waitForRequest('**/app/sign-in');
  await page.route('**/draft', async (route) => {
    if (route.request().method() === 'PATCH') await leaving;
    await route.continue();
  });
  const saving = page.waitForResponse((response) => response.request().method() === 'PATCH');
  // A save begins only after a pause in the typing, and not at all for someone who has signed out by then.
  await Promise.all([
    page.waitForRequest((request) => request.method() === 'PATCH'),
    user.fill({ 'Business name': 'Private Plans' }),
  ]);
  await user.click('Account: Applicant');
  await user.click('Sign out');
  await user.isAsked('lose your typing?');
  await user.click('Sign out');
  expect((await saving).status()).toBe(401);
  // One more round trip lets the page handle that answer.
  await page.evaluate(() => fetch('/api/auth/get-session').then((response) => response.text()));
  expect(JSON.stringify(await page.context().storageState())).not.toMatch(/Private Plans/);
});

test('sign-in leads only to pages of the app', async () => {
  const user = await visit('/app/sign-in?next=//elsewhere.invalid');
  await user.signIn(app.reviewer.email);
  await user.isOn('Queue');
});

test("the welcome mail opens its own vendor, and an edit never lands on another tab's", async () => {
  const first = await app.vendor();
  const second = await app.apply({}, first.owner);
  await app.reviewer.approve(second);

  const owner = await visit(await mailedLink(app, first.owner.email, new RegExp(second.businessName)));
  await owner.signIn(first.owner.email);
  await owner.isOn(second.businessName);
  await owner.click('Switch vendor');
  await owner.click(first.businessName);
  await owner.sees(first.businessEmail);
  await owner.click('Edit');

  const otherTab = await owner.page.context().newPage();
  await otherTab.goto(`/app/vendor?slug=${second.slug}`);
  await otherTab.getByText(second.businessEmail).waitFor();
  await owner.fill({ Phone: '+1 555 0199' });
  await owner.click('Save');
  await owner.sees('Your profile is saved');
  expect((await app.admin.get('/admin/vendors?businessPhone=%2B1 555 0199')).data).toMatchObject([{ id: first.id }]);
});

test('an invitation is only for its own address, and an owner manages whoever accepts it', async () => {
  const [{ owner, id }, invitee] = await Promise.all([app.vendor(), app.user()]);
  const invitation = { email: invitee.email, role: 'member', organizationId: id };
  await owner.must(owner.post('/api/auth/organization/invite-member', invitation));
  const link = await mailedLink(app, invitee.email, /invited/);
  const user = await visit(link, await app.user());
  await user.click('Use another account');
  await user.signIn(invitee.email);
  await user.click('Accept invitation');
  await user.sees(/Good standing Your role: Member Profile Shop address/);
  expect(await user.page.locator('main button').allInnerTexts()).toEqual(['Leave']);
  await user.page.goto(link);
  await user.sees('This invitation is no longer open');

  const manager = await visit('/app/vendor', owner);
  await manager.click('Change role');
  await manager.field('Admin').check();
  await manager.click('Change role');
  await manager.sees('The role is changed');
  await manager.click('Remove');
  await manager.click('Remove member');
  await manager.dialogCloses();
  expect((await invitee.get('/vendor/memberships')).data).toEqual([]);
});

test("a suspended vendor's owner reads the reason and a frozen team, until it is reinstated", async () => {
  const vendor = await app.vendor();
  const admin = await visit(`/app/vendors?search=${vendor.slug}`, app.admin);
  await admin.click(vendor.businessName);
  await admin.click('Suspend');
  await admin.fill({ Reason: 'Orders never shipped.' });
  await admin.click('Suspend');
  await admin.sees('Suspended for this reason');

  const owner = await visit('/app/vendor', vendor.owner);
  await owner.sees(new RegExp(`Orders never shipped.*${vendor.owner.email}`));
  expect(await owner.control('Invite').count()).toBe(0);

  await admin.click('Reinstate');
  await admin.click('Reinstate');
  await admin.dialogCloses();
  await owner.page.reload();
  await owner.sees(vendor.businessEmail);
});
