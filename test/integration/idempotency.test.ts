import { randomUUID } from 'node:crypto';
import { expect, test } from '@jest/globals';
import { pruneKeys } from '../../db/idempotency.js';
import { business, useApp } from '../support/app.js';

const app = useApp();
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
  await pruneKeys(app.db);
  expect(await note()).toBe(first);
  await age('24 hours 1 min');
  expect(await note()).not.toBe(first);
  await pruneKeys(app.db);
  expect(await app.count('idempotency_key')).toBe(1);
});

test('a stored answer does not keep a secret readable', async () => {
  const [superAdmin, key] = [await app.user('superAdmin'), newKey()];
  const create = async () => (await superAdmin.post('/admin/api-keys', { name: 'CRM', role: 'viewer' }, key)).data.key;
  const secret = await create();
  expect(await create()).toBe(secret);
  expect(JSON.stringify(await app.db.query('SELECT * FROM idempotency_key, api_key'))).not.toContain(secret.slice(8));
});
