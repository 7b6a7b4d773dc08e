import { type ChildProcess, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import iconv from 'iconv-lite';
import { Webhook } from 'standardwebhooks';
import { lookUp, parseRegister } from '../../examples/register-checker/register.js';
import { root } from '../../scripts/run.js';
import { useApp } from '../support/app.js';
import type { Caller } from '../support/caller.js';
import { eventually } from '../support/eventually.js';
import { quietPort } from '../support/ports.js';

const folder = 'examples/register-checker';

describe('as a process', () => {
  const app = useApp({ WEBHOOK_ALLOW_PRIVATE: 'true' });
  const children: ChildProcess[] = [];
  afterAll(() => children.forEach((child) => child.kill()));
  let url: string;
  let webhookId: string;
  let superAdmin: Caller;
  let settings: { SERVICE_KEY: string; WEBHOOK_SECRET: string };

  async function startChecker(port: number, serviceUrl: string) {
    const child = spawn(process.execPath, ['--import', 'tsx', `${folder}/main.ts`, `${folder}/register.csv`], {
      cwd: root,
      env: { ...settings, SERVICE_URL: serviceUrl, CHECKER_PORT: String(port) },
    });
    children.push(child);
    const [first] = await Promise.race([once(child.stdout, 'data'), once(child.stderr, 'data')]);
    expect(String(first)).toContain('Companies in the register: 4');
    return `http://127.0.0.1:${port}/`;
  }

  beforeAll(async () => {
    superAdmin = await app.user('superAdmin');
    const { must, post, send } = superAdmin;
    const policy = readFileSync(join(root, folder, 'policy.yaml'), 'utf8');
    await must(send('PUT', '/admin/vendor/policy', policy, { 'Content-Type': 'application/yaml' }));
    const port = await quietPort();
    const events = ['vendor.application.check_requested'];
    const { id, secret } = await must(post('/admin/webhooks', { url: `http://127.0.0.1:${port}/`, events }));
    const { key } = await must(post('/admin/api-keys', { name: 'Register checker', role: 'reviewer' }));
    webhookId = id;
    settings = { SERVICE_KEY: key, WEBHOOK_SECRET: secret };
    url = await startChecker(port, app.url);
  });

  async function checked(legalName: string, registrationNumber: string) {
    const { applicant, ...application } = await app.apply({ answers: { legalName, registrationNumber } });
    const [check] = await eventually(async () => {
      const { checks } = await app.reviewer.read(application);
      return checks[0].state !== 'pending' && checks;
    });
    const type = 'vendor.application.check_requested';
    const event = { id: randomUUID(), type, data: { applicationId: application.id, application, check } };
    return { ...application, applicant, check, event };
  }

  async function deliver(event: { id: string }, { to = url, secret = settings.WEBHOOK_SECRET } = {}) {
    const [body, now] = [JSON.stringify(event), new Date()];
    const headers = {
      'webhook-id': event.id,
      'webhook-timestamp': String(Math.floor(now.getTime() / 1000)),
      'webhook-signature': new Webhook(secret).sign(event.id, now, body),
    };
    const response = await fetch(to, { method: 'POST', headers, body });
    return `${response.status} ${await response.text()}`;
  }

  test('a registered company passes its check, and a rule approves it', async () => {
    const application = await checked('ACME Bakery Ltd.', 'ex 100001');
    expect(application.check).toMatchObject({ state: 'passed', url: 'https://register.example/companies/EX-100001' });
    await eventually(async () =>
      expect(await app.reviewer.read(application)).toMatchObject({ status: 'approved', reviewedBy: 'rule:clean' }),
    );
    expect(await deliver(application.event)).toBe('200 answered already');
  });

  test("a repeated delivery keeps a reviewer's own answer", async () => {
    const application = await checked('Miracle Tonics Ltd', 'EX-100004');
    expect(application.check).toMatchObject({ state: 'failed', detail: expect.stringContaining('is dissolved') });
    const own = { revision: 1, result: 'failed', detail: 'Struck off.' };
    await app.reviewer.must(app.reviewer.post(`/admin/vendor/applications/${application.id}/checks/register`, own));
    expect(await deliver(application.event)).toBe('200 answered already');
    expect((await app.reviewer.read(application)).checks).toMatchObject([{ detail: 'Struck off.' }]);
  });

  test('a delivery that comes after an amendment or a decision is not asked for again', async () => {
    const application = await checked('Unlisted Ltd', 'EX-9');
    expect(application.check).toMatchObject({ state: 'failed', detail: 'The register has no number EX-9.' });
    await superAdmin.must(superAdmin.patch(`/admin/webhooks/${webhookId}`, { enabled: false }));
    await app.reviewer.requestChanges(application);
    await application.applicant.amend(application, { businessDescription: 'Other things.' });
    expect(await deliver(application.event)).toBe('200 no longer asked');
    await app.reviewer.reject(application);
    const { data } = application.event;
    const current = { ...application.event, data: { ...data, application: { ...data.application, revision: 2 } } };
    expect(await deliver(current)).toBe('200 no longer asked');
    expect((await app.reviewer.read(application)).checks).toMatchObject([{ state: 'pending' }]);
    await superAdmin.must(superAdmin.patch(`/admin/webhooks/${webhookId}`, { enabled: true }));
  });

  test('a wrong signature and a large body are refused', async () => {
    expect(await deliver({ id: randomUUID() }, { secret: `whsec_${btoa('another secret')}` })).toMatch(/^401 /);
    const sent = request(url, { method: 'POST', headers: { 'Content-Length': 1_048_577 } });
    sent.flushHeaders();
    expect((await once(sent, 'response'))[0].statusCode).toBe(413);
    sent.destroy();
  });

  test('while the service is down, a delivery fails so that it is sent again', async () => {
    const { event } = await checked('Unlisted Ltd', 'EX-8');
    const to = await startChecker(await quietPort(), `http://127.0.0.1:${await quietPort()}`);
    expect(await deliver(event, { to })).toMatch(/^503 /);
  });
});

describe('a register', () => {
  const text = 'Status;Name;Number;Seat\r\nActive;Café, Šar & Co;123;Zürich\r\n;;;\r\n\r\n';

  test.each([
    ['UTF-8 with a BOM', Buffer.from(`\ufeff${text}`)],
    ['Windows-1252', iconv.encode(text, 'windows-1252')],
    ['UTF-16 with tabs', Buffer.from(`\ufeff${text.replaceAll(';', '\t')}`, 'utf16le')],
  ])('is read as a spreadsheet saves it: %s', (_format, bytes) => {
    const register = parseRegister(bytes);
    expect(lookUp(register, '1 23', 'cafe sar & co')).toEqual({
      result: 'passed',
      detail: 'Café, Šar & Co (123) is Active.',
    });
    expect(lookUp(register, '123', 'Cafe Sar').result).toBe('failed');
    expect(lookUp(register, '00123', 'cafe sar & co')).toEqual({
      result: 'failed',
      detail: 'The register writes 00123 as 123.',
    });
  });

  test.each([
    ['number;company;status\n1;Acme;active', 'It has no column "name". Its first line names: number, company, status.'],
    ['number,name,status\n1,Acme,active\n01,Other,active', 'Line 3 repeats the number 01.'],
    ['number,name,status\n1,Acme', 'Line 2 has no status.'],
    ['number,name,status,url\n1,Acme,active,acme.example', 'Line 2 has a url that is no http or https address.'],
    ['', 'It lists no company.'],
  ])('that cannot be used says why: %j', (csv, message) => {
    expect(() => parseRegister(Buffer.from(csv))).toThrow(message);
  });
});
