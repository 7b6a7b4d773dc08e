import { beforeAll, expect, test } from '@jest/globals';
import { publish } from '../../policy/marketplace.js';
import { useApp } from '../../support/app.js';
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

test("a proposal's mail leads to the account page, where the password, the name and the address change", async () => {
  const vendor = await verifiedVendor(app);
  const { owner } = vendor;
  await owner.must(propose(owner, { iban: otherIban }));
  const link = /http\S+\/account/.exec((await app.smtp.waitFor(owner.email, /proposed/)).text!)![0];
  const user = await visit(link);
  await user.signIn(owner.email);
  await user.isOn('Your account');
  await look(user, 'account');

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

  await user.click('Change name');
  await user.fill({ 'Your name': 'Renamed' });
  await user.click('Save');
  await user.control('Account: Renamed').waitFor();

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
