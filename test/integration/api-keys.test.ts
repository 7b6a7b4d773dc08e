import { expect, test } from '@jest/globals';
import { callerOf } from '../support/caller.js';
import { business, useApp } from '../support/app.js';

const app = useApp();

async function newKey(role: string, expiresAt?: string) {
  const superAdmin = await app.user('superAdmin');
  const made = await superAdmin.must(superAdmin.post('/admin/api-keys', { name: 'CRM', role, expiresAt }));
  return { ...made, superAdmin, server: callerOf(app.url, { 'X-API-Key': made.key }) };
}

test('a key acts with its role, in either header, and the timeline shows which key acted', async () => {
  const [{ id, key, server }, application] = [await newKey('reviewer'), await app.apply()];
  expect((await (await newKey('viewer')).server.approve(application)).statusCode).toBe(403);
  await server.claim(application);
  expect((await app.withToken(key).approve(application)).data).toMatchObject({
    status: 'approved',
    reviewedBy: id,
  });
  expect((await server.read(application)).assigneeName).toBe('CRM');
  expect((await server.timeline(application))[2].actor).toEqual({ type: 'apiKey', id, name: 'CRM' });
});

test('no key applies, or makes keys or staff', async () => {
  const { server } = await newKey('superAdmin');
  expect((await server.get('/admin/webhooks')).statusCode).toBe(200);
  for (const path of ['/vendor/applications', '/admin/api-keys', '/admin/staff']) {
    expect(await server.post(path, business())).toMatchObject({
      statusCode: 403,
      message: expect.stringContaining('API key'),
    });
  }
});

test('an unknown, revoked or expired key is a 401 that says which', async () => {
  const [revoked, expiring] = [await newKey('viewer'), await newKey('viewer', '2999-01-01T00:00:00+02:00')];
  const refusalOf = async (server) =>
    (({ statusCode, message }) => `${statusCode} ${message}`)(await server.get('/admin/vendors'));
  expect(await refusalOf(expiring.server)).toBe('200 Success');
  await revoked.superAdmin.delete(`/admin/api-keys/${revoked.id}`);
  await app.db.query(`UPDATE api_key SET expires_at = now() - interval '1 s' WHERE id = $1`, [expiring.id]);

  expect(await refusalOf(app.withToken('vok_invented'))).toMatch(/^401 .*not known/);
  expect(await refusalOf(revoked.server)).toMatch(/^401 .*revoked/);
  expect(await refusalOf(expiring.server)).toMatch(/^401 .*expired/);
  expect((await revoked.superAdmin.get('/admin/api-keys')).text).not.toContain(revoked.key);
});

test('every bad field of a new key is named', async () => {
  const superAdmin = await app.user('superAdmin');
  const { errors } = await superAdmin.post('/admin/api-keys', {
    name: '',
    role: 'root',
    expiresAt: '2001-01-01T00:00:00Z',
  });
  expect(errors?.map(({ path }) => path.join())).toEqual(['name', 'role', 'expiresAt']);
});
