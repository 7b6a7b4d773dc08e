import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { root } from '../../scripts/run.js';
import { useApp } from '../support/app.js';
import type { Caller } from '../support/caller.js';
import { eventually } from '../support/eventually.js';
import { quietPort } from '../support/ports.js';

const folder = 'examples/identity-provider';
const app = useApp({ WEBHOOK_ALLOW_PRIVATE: 'true' });
let provider: ChildProcess | undefined;
let printed = '';

beforeAll(async () => {
  const { must, post, send } = await app.user('superAdmin');
  const policy = readFileSync(join(root, folder, 'policy.yaml'), 'utf8');
  await must(send('PUT', '/admin/vendor/policy', policy, { 'Content-Type': 'application/yaml' }));
  const port = await quietPort();
  const events = ['vendor.application.check_requested', 'vendor.check_requested'];
  const { secret } = await must(post('/admin/webhooks', { url: `http://127.0.0.1:${port}/`, events }));
  const { key } = await must(post('/admin/api-keys', { name: 'Identity provider', role: 'reviewer' }));
  const child = spawn(process.execPath, ['--import', 'tsx', `${folder}/main.ts`], {
    cwd: root,
    env: { SERVICE_KEY: key, WEBHOOK_SECRET: secret, SERVICE_URL: app.url, CHECKER_PORT: String(port), PAGE_PORT: '0' },
  });
  provider = child;
  child.stdout.on('data', (text) => (printed += text));
  const [first] = await Promise.race([once(child.stdout, 'data'), once(child.stderr, 'data')]);
  expect(String(first)).toContain('Listening at');
});
afterAll(() => void provider?.kill());

const newDocument = async (seller: Caller) => ({ fileIds: [(await seller.document(crypto.randomUUID())).id] });

function linkAt(seller: Caller, path: string): Promise<string> {
  return eventually(async () => [await seller.must(seller.get(path))].flat()[0].links?.[0].url ?? null);
}

async function apply() {
  const seller = await app.user();
  const answers = { legalName: `Specimen ${seller.id}`, identityDocument: await newDocument(seller) };
  const application = await app.apply({ answers }, seller);
  return { ...application, seller, link: await linkAt(seller, '/vendor/applications/my') };
}

async function submit(link: string, result: string) {
  return (await fetch(link, { method: 'POST', body: new URLSearchParams({ result }) })).status;
}

const onceApproved = (application: { id: string }) =>
  eventually(async () => {
    const read = await app.reviewer.read(application);
    return read.status === 'approved' && read;
  });

const readVendor = (id: string) => app.admin.must(app.admin.get(`/admin/vendors/${id}`));

test("a seller is approved, and the vendor's new document and name accepted, with no person", async () => {
  const { seller, link, ...application } = await apply();
  expect(link).toMatch(/\/[\w-]{43}$/);
  expect(await (await fetch(link)).text()).toContain('This is a sample');
  expect(await submit(link, 'passed')).toBe(200);
  const { vendorId, reviewedBy } = await onceApproved(application);
  expect(reviewedBy).toBe('rule:verified');

  await seller.post('/api/auth/session/refresh', {});
  const answers = { legalName: 'Specimen Renamed', identityDocument: await newDocument(seller) };
  await seller.must(seller.patch('/vendor/requirements', { answers }));
  const second = await linkAt(seller, '/vendor/requirements');
  expect(second).not.toBe(link);
  expect(await submit(second, 'passed')).toBe(200);
  await eventually(async () => expect((await readVendor(vendorId)).answers).toMatchObject(answers));

  const timeline = await app.admin.must(app.admin.get(`/admin/vendors/${vendorId}/timeline`));
  const accepted = timeline.filter(({ type }) => type === 'vendor.requirement_accepted');
  expect(Object.fromEntries(accepted.map(({ requirement, actor }) => [requirement.key, actor.id]))).toEqual({
    identityDocument: 'check:identity',
    legalName: 'rule:verified-again',
  });
});

test('a pending check that approval hands to the vendor keeps its session, and its link is mailed once', async () => {
  const { link, ...application } = await apply();
  await app.reviewer.must(app.reviewer.approve(application));
  const { vendorId } = await onceApproved(application);
  await eventually(() => printed.split(`${application.id}: link sent`).length === 3);
  expect((await readVendor(vendorId)).checks).toMatchObject([{ state: 'pending', sellerUrl: link }]);
  const linkMails = `mail WHERE application_id = $1 AND content ->> 'kind' LIKE '%link_waiting'`;
  expect(await app.count(linkMails, [application.id])).toBe(1);

  expect(await submit(link, 'passed')).toBe(200);
  expect((await readVendor(vendorId)).checks).toMatchObject([{ state: 'passed' }]);
});

test('a failure waits for a reviewer, and its link cannot turn it into a pass', async () => {
  const { link, ...application } = await apply();
  expect(await submit(link, 'perhaps')).toBe(400);
  expect(await submit(link.slice(0, -1), 'passed')).toBe(404);
  expect(await submit(link, 'failed')).toBe(200);
  expect(await submit(link, 'passed')).toBe(404);
  expect(await app.reviewer.read(application)).toMatchObject({ status: 'pending', checks: [{ state: 'failed' }] });
});

test('a link answers nothing once a reviewer has answered, or the document has changed', async () => {
  const judged = await apply();
  await app.reviewer.must(app.reviewer.check(judged, 'identity', 'failed'));
  expect(await submit(judged.link, 'passed')).toBe(410);
  expect((await app.reviewer.read(judged)).checks).toMatchObject([{ state: 'failed' }]);

  const { seller, link, ...amended } = await apply();
  await app.reviewer.must(app.reviewer.requestChanges(amended));
  await seller.must(seller.amend(amended, { answers: { identityDocument: await newDocument(seller) } }));
  expect(await submit(link, 'passed')).toBe(410);
  expect((await app.reviewer.read(amended)).checks).toMatchObject([{ state: 'pending' }]);
});
