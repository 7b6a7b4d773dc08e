import { expect, test } from '@jest/globals';
import { createClient } from '../../client/index.js';
import { createKeyring } from '../../domain/keyring.js';
import { createApiKey } from '../../services/accounts/api-keys.js';
import { business, useApp } from '../support/app.js';
import { policy, publish, statesOf } from './marketplace.js';

const app = useApp();
const path = '/admin/vendor/policy';
const asking = (key: string, more = {}) => ({ requirements: [{ key, type: 'text', label: key }], ...more });

async function put(body: unknown, query = '') {
  return (await app.user('superAdmin')).send('PUT', path + query, body);
}

test('at first version 0 is in force, asks nothing, and refuses any answer', async () => {
  const user = await app.user();
  expect((await app.reviewer.get(path)).data).toMatchObject({ version: 0, policy: {}, publishedAt: null });
  expect((await user.get('/vendor/form')).data).toEqual({ policyVersion: 0, requirements: [] });
  expect((await put({})).data.version).toBe(0);
  expect((await user.post('/vendor/applications', business({ answers: { a: 1 } }))).errors).toMatchObject([
    { path: ['answers', 'a'] },
  ]);
});

test('the same policy makes no new version, however it is written or saved', async () => {
  const { data } = await put(asking('same'));
  const yaml = '# A comment\r\nrequirements:\r\n  - { label: same, type: text, key: same }\r\n';
  const { token } = await app.user('superAdmin');
  expect(data).toMatchObject({ policy: asking('same'), source: expect.stringContaining('- key: same\n') });
  for (const body of [Buffer.from(`\uFEFF${yaml}`), Buffer.from(`\uFEFF${yaml}`, 'utf16le')]) {
    const headers = { Authorization: `Bearer ${token}`, 'Content-Type': 'text/yaml' };
    expect((await (await fetch(app.url + path, { method: 'PUT', headers, body })).json()).data).toEqual(data);
  }
});

test('simultaneous publishers get a version each, and `replaces` lets only one through', async () => {
  const { version } = (await put(asking('base'))).data;
  const guarded = await Promise.all(['a', 'b', 'c'].map((key) => put(asking(key), `?replaces=${version}`)));
  expect(guarded.map(({ statusCode }) => statusCode).sort()).toEqual([200, 409, 409]);
  await Promise.all(['d', 'e', 'f'].map((key) => put(asking(key))));
  const versions = (await app.reviewer.get(`${path}/versions`)).data.map((each) => each.version);
  expect(versions.slice(0, 5)).toEqual([4, 3, 2, 1, 0].map((step) => version + step));
});

test('a published version cannot be changed, even in SQL', async () => {
  await put(asking('fixed'));
  await expect(app.db.query(`UPDATE policy_version SET policy = '{}'`)).rejects.toThrow('never changes');
  await expect(app.db.query(`DELETE FROM policy_version`)).rejects.toThrow('never changes');
});

test('a bad policy is a 400 with every fault, and so is an empty body', async () => {
  const { statusCode, errors } = await put('requirements:\n  - { key: a, type: txt, label: A }\nrulez: []\n');
  expect([statusCode, errors]).toMatchObject([
    400,
    [
      { path: ['requirements', 0, 'type'], line: 2 },
      { path: ['rulez'], line: 3 },
    ],
  ]);
  expect((await put(undefined)).message).toContain('empty');
});

test('documents and sensitive answers need a key', async () => {
  const keyless = { db: app.db, keyring: createKeyring([]) };
  await expect(publish(keyless, policy)).rejects.toThrow('ENCRYPTION_KEYS is not set');
  await expect(publish(keyless, asking('plain'))).resolves.toMatchObject({ policy: asking('plain') });
});

test('the form has no rules, and minutes that may be meant as months are warned of', async () => {
  const { data } = await put(
    asking('ruled', {
      rules: [{ name: 'hidden', when: 'true', then: 'review' }],
      retention: { drafts: '90d', closed: '6m' },
    }),
  );
  expect(data.warnings).toEqual([expect.stringContaining('"closed: 6m" is in minutes')]);
  expect((await (await app.user()).get('/vendor/form')).text).not.toContain('hidden');
});

test('an application keeps its version, and a form that is out of date is refused', async () => {
  const { version } = (await put(asking('old'))).data;
  const { applicant, ...application } = await app.apply();
  await put(asking('new'));

  expect((await applicant.get(`/vendor/form?version=${version}`)).data.requirements).toMatchObject([{ key: 'old' }]);
  expect((await applicant.amend(application, { answers: { new: 'x' } })).statusCode).toBe(400);
  await applicant.must(applicant.amend(application, { answers: { old: 'x' } }));
  const { data } = await app.reviewer.approve(application);
  expect([data.policyVersion, statesOf(data)]).toEqual([version, { old: 'accepted' }]);
  expect((await applicant.post('/vendor/applications', business({ policyVersion: version }))).statusCode).toBe(409);
});

test('the client checks and publishes a preset, and judges with an API key', async () => {
  const { key, id } = await createApiKey(app.db, { name: 'Checker', role: 'superAdmin' });
  const client = createClient({ baseUrl: app.url, apiKey: key });
  const [{ source }] = await client.policy.presets();
  expect(await client.policy.check({ source, answers: { country: 'XX' } })).toMatchObject({
    faults: [],
    errors: [{ path: ['answers', 'country'] }],
  });
  const published = await client.policy.publish(source);
  expect(published).toMatchObject({ source, publishedBy: { id } });
  expect(await client.policy.publish(published.policy)).toEqual(await client.policy.get());

  const application = await app.apply({ answers: { country: 'NO', terms: true } });
  expect(statesOf(await client.requirements.accept(application.id, 'country'))).toMatchObject({ country: 'accepted' });
  expect((await client.review.get(application.id)).judgements.country.by).toMatchObject({ type: 'apiKey', id });
});

test("a text answer named fileIds opens nobody else's file", async () => {
  const { id } = await (await app.user()).document();
  await put(asking('fileIds'));
  const { owner } = await app.vendor({ answers: { fileIds: id } });
  expect((await owner.get(`/vendor/files/${id}`)).statusCode).toBe(404);
});

test('the JSON Schema needs no sign-in', async () => {
  const schema = await (await fetch(`${app.url}/policy.schema.json`)).json();
  expect(JSON.stringify(schema)).toContain('"taxId"');
  expect(schema.$schema).toContain('draft-07');
});
