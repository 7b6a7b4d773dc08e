import { afterAll, expect, test } from '@jest/globals';
import { useApp } from '../support/app.js';
import { eventually } from '../support/eventually.js';
import { startReceiver } from '../support/webhook-receiver.js';
import { useBrowser } from './page-driver.js';

const app = useApp({ WEBHOOK_ALLOW_PRIVATE: 'true' });
const visit = useBrowser(app);
const receiver = await startReceiver();
afterAll(receiver.stop);

test('an admin sees that a receiver is gone, ends its old secrets, and enables it again', async () => {
  const superAdmin = await app.user('superAdmin');
  const { id } = await superAdmin.must(superAdmin.post('/admin/webhooks', { url: receiver.url }));
  receiver.answer = (response) => response.writeHead(receiver.requests.length === 1 ? 410 : 200).end();
  await app.apply();
  await eventually(async () => !(await superAdmin.get(`/admin/webhooks/${id}`)).data.enabled);

  const admin = await visit('/app/webhooks', superAdmin);
  await admin.sees('Disabled');
  await admin.click(receiver.url);
  await admin.sees('the receiver answered 410 Gone');
  await admin.click('Rotate secret');
  await admin.field('End all old secrets now').check();
  await admin.click('Rotate');
  await admin.click('Done');
  await admin.click('Enable');

  expect((await receiver.request(1)).headers['webhook-signature'].split(' ')).toHaveLength(1);
  await admin.click('Disable');
  await admin.click('Disable');
  await admin.sees('Disabled by an admin');

  await superAdmin.must(superAdmin.patch(`/admin/webhooks/${id}`, { enabled: true }));
  await admin.control('Disable').waitFor();
});
