import { expect, test } from '@jest/globals';
import { callerOf } from '../support/caller.js';
import { useApp } from '../support/app.js';
import { useBrowser } from './page-driver.js';

const app = useApp({ WEBHOOK_ALLOW_PRIVATE: 'true' });
const visit = useBrowser(app);

test('a super admin gives and takes staff roles, but the last one stays', async () => {
  const [superAdmin, newcomer] = await Promise.all([app.user('superAdmin'), app.user()]);
  const admin = await visit('/app/staff', superAdmin);
  const remove = async ({ email }: { email: string }) => {
    await admin.page.getByRole('listitem').filter({ hasText: email }).getByRole('button', { name: 'Remove' }).click();
    await admin.click('Remove');
  };

  await admin.click('Add staff');
  await admin.fill({ Email: newcomer.email });
  await admin.field('Viewer').check();
  await admin.click('Add');
  await admin.sees(`${newcomer.email} Viewer Reviewer`);
  await remove(newcomer);
  await admin.dialogCloses();
  expect((await newcomer.get('/admin/vendors')).statusCode).toBe(403);

  await remove(superAdmin);
  await admin.sees(/last superAdmin/);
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
  await admin.sees(/vendor.application.submitted.*HTTP 404/);
  await admin.click('Replay');
  await admin.sees(/HTTP 404.*HTTP 404/);

  await admin.click('Delete');
  await admin.click('Delete');
  await admin.sees('No webhooks');
});
