import { randomUUID } from 'node:crypto';
import { expect, test } from '@jest/globals';
import { startApi } from '../../api/server.js';
import { createClient } from '../../client/index.js';
import { pruneExpired } from '../../db/pruning.js';
import { createSecretBox } from '../../domain/secrets.js';
import { createMetrics } from '../../runtime/metrics.js';
import { createApiKey } from '../../services/accounts/api-keys.js';
import { business, useApp } from '../support/app.js';
import { callerOf } from '../support/caller.js';
import { logger } from '../support/temporal-runtime.js';

const app = useApp({ WEBHOOK_ALLOW_PRIVATE: 'true' });
const newKey = () => ({ 'Idempotency-Key': randomUUID() });
const at = ({ id }, action: string) => `/admin/vendor/applications/${id}/${action}`;

test('requests at once with one key make one change, and all get its answer', async () => {
  const [user, body, key] = [await app.user(), business(), newKey()];
  const submissions = await Promise.all(Array.from({ length: 12 }, () => user.post('/vendor/applications', body, key)));
  const approvals = await Promise.all(
    Array.from({ length: 12 }, () => app.reviewer.post(at(submissions[0].data, 'approve'), {}, key)),
  );

  for (const [answers, statusCode] of [
    [submissions, 201],
    [approvals, 200],
  ] as const) {
    expect(answers[0].statusCode).toBe(statusCode);
    expect(new Set(answers.map(({ text }) => text)).size).toBe(1);
    expect(answers.filter(({ headers }) => !headers.has('Idempotent-Replayed'))).toHaveLength(1);
  }
  expect(await app.count('vendor_event WHERE application_id = $1', [submissions[0].data.id])).toBe(2);
});

test('the same key with another body, id or route is a conflict', async () => {
  const [first, second, key] = [await app.apply(), await app.apply(), newKey()];
  await app.reviewer.must(app.reviewer.post(at(first, 'notes'), { text: 'One' }, key));
  for (const [path, text] of [
    [at(first, 'notes'), 'Two'],
    [at(second, 'notes'), 'One'],
    [at(first, 'claim'), 'One'],
  ]) {
    expect(await app.reviewer.post(path, { text }, key)).toMatchObject({
      errorCode: 'CONFLICT',
      message: expect.stringContaining('Idempotency-Key'),
    });
  }
  expect(await app.reviewer.timeline(first)).toHaveLength(2);
});

test('a refusal is repeated too, even once the request would succeed', async () => {
  const [pending, body, key] = [await app.apply(), business(), newKey()];
  const first = await pending.applicant.post('/vendor/applications', body, key);
  await pending.applicant.withdraw(pending);
  expect(await pending.applicant.post('/vendor/applications', body, key)).toMatchObject({
    statusCode: 409,
    text: first.text,
  });
});

test('an invalid request does not use up its key, and a bad key is named', async () => {
  const [user, key] = [await app.user(), newKey()];
  expect((await user.post('/vendor/applications', {}, key)).statusCode).toBe(400);
  expect(
    (await user.post('/vendor/applications', business(), { 'Idempotency-Key': 'k'.repeat(256) })).errors,
  ).toMatchObject([{ path: ['Idempotency-Key'] }]);
  expect((await user.post('/vendor/applications', business(), key)).statusCode).toBe(201);
});

test('a key is kept for 24 hours', async () => {
  const [application, key] = [await app.apply(), newKey()];
  const note = async () => (await app.reviewer.post(at(application, 'notes'), { text: 'Once' }, key)).data.id;
  const age = (by: string) => app.db.query('UPDATE idempotency_key SET created_at = now() - $1::interval', [by]);

  const first = await note();
  await age('23 hours 59 min');
  await pruneExpired(app.db);
  expect(await note()).toBe(first);
  await age('24 hours 1 min');
  expect(await note()).not.toBe(first);
  await pruneExpired(app.db);
  expect(await app.count('idempotency_key')).toBe(1);
});

test.each([
  ['/admin/api-keys', { name: 'CRM', role: 'viewer' }, 'key'],
  ['/admin/webhooks', { url: 'http://127.0.0.1:9/hook', events: ['vendor.suspended'] }, 'secret'],
])('a repeat of POST %s makes nothing more, and does not show the secret again', async (path, body, field) => {
  const [superAdmin, key] = [await app.user('superAdmin'), newKey()];
  const [first, repeat] = [await superAdmin.post(path, body, key), await superAdmin.post(path, body, key)];
  expect(repeat).toMatchObject({
    statusCode: 201,
    data: { ...first.data, [field]: `${first.data[field].slice(0, 8)}…` },
  });

  const box = createSecretBox(app.settings.authSecret);
  const [stored] = await app.db.query('SELECT sealed_staged FROM idempotency_key WHERE caller_id = $1', [
    superAdmin.id,
  ]);
  expect(box.open(stored.sealed_staged)).not.toContain(first.data[field].slice(8));
});

test('the client does not pass the start of a secret off as the secret', async () => {
  const { apiKeys } = createClient({ baseUrl: app.url, token: (await app.user('superAdmin')).token });
  const create = () => apiKeys.create({ name: 'CRM', role: 'viewer' }, { idempotencyKey: 'once' });
  const { id } = await create();
  await expect(create()).rejects.toMatchObject({ errorCode: 'CONFLICT', message: expect.stringContaining(id) });
});

test('the same key and body for another active vendor is another request', async () => {
  const [first, key] = [await app.vendor(), newKey()];
  const second = await app.apply({}, first.owner);
  await app.reviewer.approve(second);
  const edit = () => first.owner.send('PATCH', '/vendor/profile', { businessPhone: '555 0199' }, key);
  expect((await edit()).data.id).toBe(first.id);

  await first.owner.post('/api/auth/organization/set-active', { organizationSlug: second.slug });
  expect(await edit()).toMatchObject({ statusCode: 409, message: expect.stringContaining('different request') });
});

test('a repeat after the secret has changed is refused, and changes nothing', async () => {
  const [application, key] = [await app.apply(), newKey()];
  const { key: apiKey } = await createApiKey(app.db, { name: 'CRM', role: 'reviewer' });
  const note = (url: string) =>
    callerOf(url, { 'X-API-Key': apiKey }).post(at(application, 'notes'), { text: 'Once' }, key);
  await note(app.url);

  const settings = { ...app.settings, port: 0, authSecret: randomUUID() };
  const api = await startApi({ settings, logger, metrics: createMetrics() });
  await api.ready;
  const repeat = await note(`http://127.0.0.1:${api.port}`).finally(api.stop);
  expect(repeat).toMatchObject({ statusCode: 409, message: expect.stringContaining('secret has changed') });
  expect(await app.reviewer.timeline(application)).toHaveLength(2);
});
