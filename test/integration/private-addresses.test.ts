import { afterAll, expect, test } from '@jest/globals';
import { createSecretBox } from '../../domain/secrets.js';
import { isPublicAddress } from '../../domain/webhooks/public-address.js';
import { eventually } from '../support/eventually.js';
import { useApp } from '../support/app.js';
import { startReceiver } from '../support/webhook-receiver.js';

const app = useApp();
const receiver = await startReceiver();
afterAll(receiver.stop);

// These lists reach the classifier alone. Nothing connects to them.
test.each([
  ...['127.0.0.1', '0.0.0.0', '10.0.0.1', '172.16.0.1', '192.168.1.1', '169.254.1.1', '100.64.0.1', '198.18.0.1'],
  ...['192.0.2.1', '224.0.0.1', '255.255.255.255', '::', '::1', 'fe80::1', 'fd00::1', 'ff02::1', '::ffff:10.0.0.1'],
  ...['::10.0.0.1', '64:ff9b::a00:1', '2002:a00:1::', '2001::1', '2001:db8::1', 'not an address'],
])('%s is not public', (address) => expect(isPublicAddress(address)).toBe(false));

test.each(['93.184.216.34', '172.32.0.1', '2a00:1234::1'])('%s is public', (address) => {
  expect(isPublicAddress(address)).toBe(true);
});

const spellings = ['127.0.0.1', 'localhost', '2130706433', '[::ffff:127.0.0.1]'];

test.each(spellings)('our own receiver is refused as %s', async (host) => {
  const superAdmin = await app.user('superAdmin');
  expect(await superAdmin.post('/admin/webhooks', { url: `http://${host}:${receiver.port}/` })).toMatchObject({
    statusCode: 400,
    errors: [{ path: ['url'], message: expect.stringContaining('WEBHOOK_ALLOW_PRIVATE') }],
  });
});

test('an address that has turned private since it was stored is refused as the delivery connects', async () => {
  const sealedSecret = createSecretBox(app.settings.authSecret).seal('whsec_AAAA');
  for (const host of spellings) {
    await app.db.query('INSERT INTO webhook (url, sealed_secret) VALUES ($1, $2)', [
      `http://${host}:${receiver.port}/`,
      sealedSecret,
    ]);
  }
  await app.apply();

  const refused = `webhook_delivery WHERE attempts -> 0 ->> 'error' LIKE 'The address is not public%'`;
  await eventually(async () => (await app.count(refused)) === spellings.length);
  expect(receiver.requests).toEqual([]);
});
