import { beforeAll, expect, test } from '@jest/globals';
import { licenceOf, policy, publish } from '../../policy/marketplace.js';
import { useApp } from '../../support/app.js';
import { eventually } from '../../support/eventually.js';
import { password } from '../../support/password.js';
import { join, otherIban, propose, verifiedVendor } from '../../vendors/vendors.js';
import { inspect } from '../accessibility.js';
import { mailedLink, type PageDriver, phone, useBrowser } from '../page-driver.js';

const app = useApp({ RATE_LIMIT: 'on' });
const visit = useBrowser(app);
beforeAll(() => publish(app));

const look = async ({ page }: PageDriver, name: string) => expect(await inspect(page, name)).toEqual([]);
const rowOf = ({ page }: PageDriver, text: string) => page.getByRole('listitem').filter({ hasText: text });
const team = (user, action: string, body: object) => user.must(user.post(`/api/auth/organization/${action}`, body));

/** The page reads nothing more until it writes, so it cannot learn of a colleague's change from a poll. */
async function fallBehind({ page }: PageDriver, path: string) {
  const written = page.waitForRequest((request) => request.method() === 'PATCH');
  await page.route(`**${path}`, (route) => written.then(() => route.continue()));
}

test('an owner and an admin work on one vendor, and neither undoes what they have not seen', async () => {
  const vendor = await verifiedVendor(app, { website: 'old.example' });
  const colleague = await join(app, vendor, 'admin');
  const [owner, admin] = [await visit('/app', vendor.owner), await visit('/app', colleague, phone)];
  await admin.sees(/Trade licence document\.pdf/);
  for (const person of [owner, admin]) await person.click('Edit');
  await fallBehind(owner, '/vendor/profile');
  await admin.fill({ Phone: '+1 555 0101' });
  await admin.click('Save');
  await admin.sees('Your profile is saved');
  await owner.fill({ Description: 'New words.' });
  await owner.click('Save');
  await owner.sees(/Phone \+1 555 0101 Description New words\./);

  await owner.click('Edit');
  await owner.fill({ Phone: '+1 555 0102' });
  await fallBehind(owner, '/vendor/profile');
  await colleague.must(colleague.patch('/vendor/profile', { businessPhone: '+1 555 0103' }));
  await owner.click('Save');
  await owner.sees('yours replaces this: Phone +1 555 0103');
  await look(owner, 'profile-overtaken');
  await owner.click('Save');
  await owner.sees('Phone +1 555 0102');

  await owner.click('Change Website');
  await owner.fill({ 'Website (optional)': 'owner.example' });
  await fallBehind(owner, '/vendor/requirements');
  await colleague.must(propose(colleague, { website: 'admin.example' }));
  await owner.click('Send for review');
  await owner.sees('yours replaces this: Website https://admin.example');
  await look(owner, 'change-overtaken');
  await owner.click('Send for review');
  await owner.sees('Proposed https://owner.example');
});

test('a role changes only after a question, and a founder who is removed or has closed is told so', async () => {
  const vendor = await verifiedVendor(app);
  const [member, admin] = [await join(app, vendor, 'member'), await join(app, vendor, 'admin')];
  await team(admin, 'invite-member', { email: 'friend@example.com', role: 'member' });
  await team(vendor.owner, 'remove-member', { memberIdOrEmail: admin.email });
  expect((await app.smtp.waitFor(vendor.owner.email, /approved/)).text).toContain(`shop address ${vendor.slug}.`);

  const founder = await visit('/app', vendor.owner);
  await founder.holds(rowOf(founder, 'friend@example.com'), 'No longer valid');
  await founder.click('Resend');
  await founder.isAsked('friend@example.com Role Member');
  await founder.click('Send invitation');
  await founder.holds(rowOf(founder, 'friend@example.com'), 'Invited');

  await founder.click('Change role');
  await founder.isAsked(/Admin Also edits the profile.*Owner Also makes and removes owners/);
  await founder.press('ArrowDown', 'ArrowDown', 'Enter');
  await founder.page.locator('[type="checkbox"]:focus').waitFor();
  await look(founder, 'role-question');
  expect((await member.get('/vendor/memberships')).data).toMatchObject([{ role: 'member' }]);
  await founder.press('Space');
  await founder.click('Change role');
  await founder.holds(rowOf(founder, member.email), 'Owner');
  await look(founder, 'team');

  await team(member, 'remove-member', { memberIdOrEmail: vendor.owner.email });
  await founder.page.goto('/app');
  await founder.sees('You are no longer on this vendor’s team');
  expect(await founder.control('Open your vendor').count()).toBe(0);

  const { owner } = await verifiedVendor(app);
  await owner.must(owner.post('/vendor/close', {}));
  const closer = await visit('/app', owner);
  await closer.sees('This vendor was closed on');
  await closer.click('Application');
  await closer.sees('This vendor is closed It cannot be opened again.');
});

test('a role is not changed once a colleague has changed it, and a new shop comes before a closed one', async () => {
  const { owner, ...vendor } = await verifiedVendor(app);
  const member = await join(app, { owner }, 'member');
  const founder = await visit('/app', owner);
  await founder.click('Change role');
  const [{ id: memberId }] = await app.db.query('SELECT id FROM member WHERE "userId" = $1', [member.id]);
  await team(owner, 'update-member-role', { memberId, role: 'admin', organizationId: vendor.id });
  await founder.click('Change role');
  await founder.isAsked('The team has changed meanwhile.');

  await owner.must(owner.post('/vendor/close', {}));
  const answers = { legalForm: 'individual', iban: otherIban, licence: await licenceOf(owner), terms: true };
  await app.reviewer.must(app.reviewer.approve(await app.apply({ businessName: 'Second Shop', answers }, owner)));
  await founder.page.goto('/app');
  await founder.isOn('Second Shop');
});

test('an admin who has lost the role is told that a save was refused, though its form goes', async () => {
  const vendor = await verifiedVendor(app);
  const colleague = await join(app, vendor, 'admin');
  const admin = await visit('/app', colleague);
  await admin.click('Edit');
  await admin.fill({ Description: 'New words.' });
  await fallBehind(admin, '/vendor/memberships');
  await app.db.query(`UPDATE member SET role = 'member' WHERE "userId" = $1`, [colleague.id]);
  await admin.click('Save');
  await admin.sees(/Your role: Member.*Not saved\. Your role no longer allows this\./);
});

test("an owner is asked to send an erased colleague's proposal again, and only then can staff accept it", async () => {
  const vendor = await verifiedVendor(app);
  const colleague = await join(app, vendor, 'admin');
  await colleague.must(propose(colleague, { website: 'left.example' }));
  const root = await app.user('superAdmin');
  await root.post(`/admin/users/${colleague.id}/erase`);
  await eventually(async () => (await app.count('erasure WHERE finished_at IS NOT NULL')) === 1);
  const [owner, staff] = [await visit('/app', vendor.owner), await visit(`/app/vendors/${vendor.id}`, root)];
  await staff.control('Reject Website').waitFor();
  expect(await staff.control('Accept Website').count()).toBe(0);

  await owner.sees('It can be accepted only once you propose it again.');
  await owner.click('Propose again Website');
  await owner.click('Send for review');
  await owner.control('Amend Website').waitFor();
  await staff.page.reload();
  await staff.click('Accept Website');
  await staff.click('Accept');
  await staff.sees('It is accepted.');
});

test('a dialog outlasts an ended session, but not signing out in another tab', async () => {
  const { owner } = await verifiedVendor(app);
  const seller = await visit('/app', owner);
  await seller.click('Add Website');
  await seller.fill({ 'Website (optional)': 'kept.example' });
  await seller.page.route(
    '**/session/refresh',
    async (route) => {
      await app.db.query('DELETE FROM session WHERE "userId" = $1', [owner.id]);
      await route.continue();
    },
    { times: 1 },
  );
  await seller.click('Send for review');
  await seller.signIn(owner.email);
  await seller.isAsked('Your session had ended, so this was not done.');
  expect(await seller.field('Website (optional)').inputValue()).toBe('kept.example');

  const otherTab = await seller.page.context().newPage();
  await otherTab.goto('/app/account');
  await otherTab.getByRole('button', { name: 'Account: Applicant' }).click();
  await otherTab.getByRole('menuitem', { name: 'Sign out' }).click();
  await seller.page.locator('[role="dialog"]').waitFor({ state: 'detached' });
  await seller.isOn('Sign in');
});

test("a proposal's mail leads to the account page, where the password, the name and the address change", async () => {
  const vendor = await verifiedVendor(app);
  const { owner } = vendor;
  await owner.must(propose(owner, { iban: otherIban }));
  const link = /http\S+\/account/.exec((await app.smtp.waitFor(owner.email, /proposed/)).text!)![0];
  const user = await visit(link);
  await user.signIn(owner.email);
  await user.isOn('Your account');
  await look(user, 'account');

  await user.click('Change email address');
  await user.fill({ 'New email address': 'first@example.com', Password: password });
  await user.click('Send the link');
  await user.sees('A link is on its way to first@example.com');

  const newPassword = 'another password';
  await user.click('Change password');
  await user.fill({ 'Present password': 'wrong password', 'New password': newPassword });
  await user.click('Change password');
  await user.sees('Present password This is not your password. New password At least 8');
  await user.fill({ 'Present password': password });
  await user.click('Change password');
  await user.dialogCloses();
  await app.smtp.waitFor(owner.email, /password was changed/);
  expect((await owner.get('/vendor/memberships')).statusCode).toBe(401);
  expect(await user.page.locator('body').innerText()).not.toContain('first@example.com');

  await user.click('Change name');
  // Better-Auth's client would make a Date of this name.
  await user.fill({ 'Your name': '2020-01-01T00:00:00Z' });
  await user.click('Save');
  await user.control('Account: 2020-01-01T00:00:00Z').waitFor();

  await user.click('Change email address');
  await user.fill({ 'New email address': 'moved@example.com', Password: newPassword });
  await user.click('Send the link');
  await user.sees('A link is on its way to moved@example.com');
  await user.page.goto(await mailedLink(app, 'moved@example.com', /new email address/));
  await user.click('Use the new address');
  await user.sees('Email moved@example.com Change email address');
  await app.smtp.waitFor(owner.email, /has a new email address/);
});

test('staff have the account page too, a download past its limit says so, and a link is asked for once', async () => {
  const staff = await visit('/app/review', app.reviewer);
  const choose = async (item: string) => {
    await staff.click('Account: reviewer');
    await staff.click(item);
  };
  await choose('Your account');
  await staff.sees(`${app.reviewer.email} Not verified`);
  await look(staff, 'staff-account');
  await app.reviewer.get('/vendor/my-data');
  await app.db.query(`UPDATE rate_limit SET hits = 10 WHERE key LIKE 'myData:%'`);
  await choose('Download your data');
  await staff.sees('Too many downloads of your data. Try again in');

  await choose('Two-factor authentication');
  await staff.page.route('**/send-verification-email', () => undefined);
  await staff.click('Send the link');
  await staff.control('Send the link').and(staff.page.locator(':disabled')).waitFor();
});

test("a vendor's admin reads the names of a colleague's files when asked whether the answers still hold", async () => {
  await publish(app, { ...policy, vendors: { recertifyEvery: '1s' } });
  const admin = await visit('/app', await join(app, await verifiedVendor(app), 'admin'));
  await admin.click('Check and confirm');
  await admin.isAsked('Trade licence document.pdf');
});
