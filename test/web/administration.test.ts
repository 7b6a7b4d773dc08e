import { expect, test } from '@jest/globals';
import { callerOf } from '../support/caller.js';
import { useApp } from '../support/app.js';
import { eventually } from '../support/eventually.js';
import { mailedLink, useBrowser } from './page-driver.js';

const app = useApp({ WEBHOOK_ALLOW_PRIVATE: 'true' });
const visit = useBrowser(app);

test('a super admin invites and removes staff, but the last one stays', async () => {
  const [superAdmin, newcomer] = await Promise.all([app.user('superAdmin'), app.user()]);
  const admin = await visit('/app/staff', superAdmin);
  const remove = async ({ email }: { email: string }) => {
    await admin.page.getByRole('listitem').filter({ hasText: email }).getByRole('button', { name: 'Remove' }).click();
    await admin.click('Remove');
  };

  await admin.click('Add staff');
  await admin.fill({ Email: newcomer.email });
  await admin.field('Viewer').check();
  await admin.click('Send invitation');
  await admin.sees(new RegExp(`${newcomer.email} Expires .* Invited Viewer Reviewer`));

  const invitee = await visit(await mailedLink(app, newcomer.email, /staff/));
  await invitee.sees('replaces its own');
  await invitee.fill({ 'Your name': 'New Hire', 'New password': 'chosen by the invitee' });
  await invitee.click('Accept invitation');
  await invitee.isOn('Queue');
  await admin.page.reload();
  await admin.sees(`${newcomer.email} Viewer Reviewer`);
  await admin.sees(`${superAdmin.email} Address not verified`);
  await remove(newcomer);
  await admin.dialogCloses();
  await invitee.page.reload();
  await invitee.isOn('No access');

  await remove(superAdmin);
  await admin.sees(/last super admin/);
});

test('someone with a verified account signs in to accept a staff invitation', async () => {
  const [superAdmin, { id, email }] = await Promise.all([app.user('superAdmin'), app.user()]);
  await app.db.query('UPDATE "user" SET "emailVerified" = true WHERE id = $1', [id]);
  await superAdmin.must(superAdmin.post('/admin/staff/invitations', { email, roles: ['viewer'] }));
  const link = await mailedLink(app, email, /staff/);

  const invitee = await visit(link);
  await invitee.click('Sign in to accept');
  await invitee.signIn(email);
  await invitee.click('Accept invitation');
  await invitee.isOn('Queue');
  await invitee.page.goto(link);
  await invitee.sees('was used, replaced or cancelled');
});

test('a reviewer retries all failed mail, and is offered no approval of a banned applicant', async () => {
  const application = await app.apply();
  const { id, email } = application.applicant;
  app.smtp.refusals.set(email, 550);
  await app.reviewer.requestChanges(application);
  await eventually(async () => (await app.count(`mail WHERE state = 'failed'`)) === 1);
  app.smtp.refusals.delete(email);

  const reviewer = await visit('/app/mail', app.reviewer);
  await reviewer.click('Retry all failed');
  await reviewer.sees('Queued 1 mail again');
  await app.smtp.waitFor(email);

  await app.db.query('UPDATE "user" SET banned = true WHERE id = $1', [id]);
  await reviewer.page.goto(`/app/review/${application.id}`);
  await reviewer.sees("The applicant's account is banned");
  expect([await reviewer.control('Reject').count(), await reviewer.control('Approve').count()]).toEqual([1, 0]);
});

test('an API key is shown once, and works until it is revoked', async () => {
  const admin = await visit('/app/api-keys', await app.user('superAdmin'));
  await admin.click('Create key');
  await admin.fill({ Name: 'CRM' });
  await admin.click('Create');
  const crm = callerOf(app.url, {
    'X-API-Key': await admin.page.getByRole('textbox', { name: 'Your new API key' }).inputValue(),
  });
  expect((await crm.get('/admin/vendors')).statusCode).toBe(200);

  await admin.click('Done');
  await admin.click('Revoke');
  await admin.click('Revoke');
  await admin.sees('Revoked');
  expect((await crm.get('/admin/vendors')).statusCode).toBe(401);
});

test("a webhook's deliveries show with their attempts, and can be replayed", async () => {
  const url = `${app.url}/no-such-receiver`;
  const admin = await visit('/app/webhooks', await app.user('superAdmin'));
  await admin.click('Add webhook');
  await admin.fill({ URL: url });
  await admin.field('Send every event').uncheck();
  await admin.field('Submitted').check();
  await admin.click('Add');
  expect(await admin.page.getByRole('textbox', { name: 'Signing secret' }).inputValue()).toMatch(/^whsec_/);
  await admin.click('Done');

  await app.apply();
  await admin.click(url);
  await admin.page.locator('summary').click();
  await admin.sees(/Submitted · Shop .*HTTP 404/);
  await admin.click('Replay');
  await admin.sees(/HTTP 404.*HTTP 404/);

  await admin.click('Delete');
  await admin.click('Delete');
  await admin.sees('No webhooks');
});
