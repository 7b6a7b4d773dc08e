import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { msToTs } from '@temporalio/common/lib/time';
import { afterAll, expect, test } from '@jest/globals';
import { createCertificate } from './certificate.js';
import { whileLocked } from './held-locks.js';
import { remoteHost, smtpPassword, startSubmissionServer } from './submission-server.js';
import { useApp } from '../support/app.js';
import { eventually } from '../support/eventually.js';
import { quietPort } from '../support/ports.js';
import { describeSchema } from '../support/schema.js';
import { createDatabase } from '../support/servers.js';
import { run } from '../cli/command.js';

const app = useApp();
const cwd = mkdtempSync(join(tmpdir(), 'vendor-onboarding-doctor-'));
const certificate = createCertificate(remoteHost);
const [plain, secure] = await Promise.all([startSubmissionServer(), startSubmissionServer(certificate)]);
afterAll(() => Promise.all([plain.stop(), secure.stop(), certificate.remove(), rmSync(cwd, { recursive: true })]));

/** The report on the app, with these settings changed. Each line is given as its status and all of its text. */
async function doctor(changed: Record<string, string> = {}) {
  const { databaseUrl, smtpUrl, mailFrom, authSecret, temporal } = app.settings;
  const env = {
    ...{ DATABASE_URL: databaseUrl, SMTP_URL: smtpUrl, MAIL_FROM: mailFrom, BETTER_AUTH_SECRET: authSecret },
    ...{ TEMPORAL_ADDRESS: temporal.address, TEMPORAL_TASK_QUEUE: temporal.taskQueue, ...changed },
  };
  const { code, stdout, stderr } = await run(['doctor', '--json'], { cwd, env });
  for (const secret of [new URL(databaseUrl).password, authSecret, smtpPassword]) expect(stdout).not.toContain(secret);
  const { ok, checks } = JSON.parse(stdout);
  expect({ code, stderr }).toEqual({ code: ok ? 0 : 1, stderr: '' });
  const lines = checks.map(({ name, status, found, advice }) => [name, `${status}: ${found} ${advice ?? ''}`]);
  return { ok, ...Object.fromEntries(lines) };
}

const like = (pattern: RegExp) => expect.stringMatching(pattern);

test('a sound installation passes every check', async () => {
  const names = ['settings', 'postgres', 'schema', 'locks', 'temporal', 'search-attribute', 'workers', 'backlog'];
  names.push('housekeeping', 'keys', 'file-store', 'clamd', 'oidc', 'accounts', 'registers', 'sanctions');
  const report = await doctor({ SMTP_URL: secure.url(), NODE_EXTRA_CA_CERTS: certificate.certPath });

  expect(report).toEqual({
    ok: true,
    smtp: like(/^ok: .* with TLS/),
    ...Object.fromEntries(names.map((name) => [name, like(/^ok/)])),
  });
});

test('servers that accept and stay silent are each given up on', async () => {
  const silent = createServer((socket) => socket.resume().on('error', () => undefined)).listen(0, '127.0.0.1');
  await once(silent, 'listening');
  const address = `127.0.0.1:${(silent.address() as AddressInfo).port}`;

  const report = await doctor({
    DATABASE_URL: `postgres://user:${smtpPassword}@${address}/db`,
    TEMPORAL_ADDRESS: address,
    SMTP_URL: `smtp://${address}`,
  }).finally(() => silent.close());

  expect(report).toMatchObject({
    ok: false,
    postgres: like(/^bad: .*DATABASE_URL/),
    temporal: like(/^bad: .*TEMPORAL_ADDRESS/),
    smtp: like(/^bad: No answer.*SMTP_URL/),
    workers: like(/^skipped/),
    backlog: like(/^skipped/),
  });
});

test('servers that refuse are told from silent ones', async () => {
  const address = `127.0.0.1:${await quietPort()}`;
  const closed = { DATABASE_URL: `postgres://${address}/db`, TEMPORAL_ADDRESS: address, SMTP_URL: `smtp://${address}` };
  const refused = like(/^bad: .*ECONNREFUSED/);
  expect(await doctor(closed)).toMatchObject({ postgres: refused, temporal: refused, smtp: refused });
});

test('an empty database, a missing namespace and a server without STARTTLS are named, and left as they are', async () => {
  const DATABASE_URL = await createDatabase();

  expect(await doctor({ DATABASE_URL, TEMPORAL_NAMESPACE: 'mistyped', SMTP_URL: plain.url() })).toMatchObject({
    postgres: like(/^ok/),
    schema: like(/^bad: .*lacks our tables.*migrate/),
    temporal: like(/^bad: .*no namespace "mistyped"/),
    smtp: like(/^bad: .*no STARTTLS.*requireTLS=false/),
  });
  expect(plain.signIns).toEqual([]);
  expect((await describeSchema(DATABASE_URL)).columns).toEqual([]);
});

test('a wrong search path, a namespace that no worker has seen and a wrong password are named', async () => {
  const namespace = randomUUID();
  const { workflowService } = app.temporal;
  await workflowService.registerNamespace({ namespace, workflowExecutionRetentionPeriod: msToTs('1d') });
  await eventually(() => workflowService.countWorkflowExecutions({ namespace }));

  const report = await doctor({
    DATABASE_URL: `${app.settings.databaseUrl}?options=-csearch_path%3Dshop`,
    TEMPORAL_NAMESPACE: namespace,
    SMTP_URL: plain.url('127.0.0.1').replace(smtpPassword, `${smtpPassword}-old`),
  });

  expect(report).toMatchObject({
    schema: like(/^bad: .*"public".*search_path/),
    'search-attribute': like(/^warning: VendorStage is missing.*search-attribute create/),
    workers: like(/^bad: No worker polls/),
    housekeeping: like(/^warning: There is no Schedule/),
    smtp: like(/^bad: .*refused our sign-in/),
  });
});

test('a password or a key that may go in clear is a warning, which does not fail the command', async () => {
  const clearKey = { TEMPORAL_API_KEY: smtpPassword, TEMPORAL_TLS: 'off' };
  expect(await doctor({ SMTP_URL: `${plain.url()}?requireTLS=false`, ...clearKey })).toMatchObject({
    ok: true,
    temporal: like(/^warning: .*TEMPORAL_API_KEY.*in clear/),
    smtp: like(/^warning: .*without TLS.*may go in clear/),
  });
});

test('a bad setting is named', async () => {
  expect(await doctor({ DECISION_WAIT: '10', SMTP_URL: `mailer:${smtpPassword}@host` })).toEqual({
    ok: false,
    settings: like(/^bad: SMTP_URL: expected.*\nDECISION_WAIT: expected/),
  });
});

test('with nothing set and nothing running, it says so in text', async () => {
  const { code, stdout } = await run(['doctor'], { cwd });
  expect(code).toBe(1);
  expect(stdout).toMatch(/^postgres +bad +DATABASE_URL is not set.*\n +-> Set it, or run `start`/m);
  expect(stdout).toMatch(/^temporal +bad +TEMPORAL_ADDRESS is not set/m);
});

test('a held lock, workers that have gone, a paused Schedule and a late decision are named', async () => {
  await Promise.all([app.stopWorker(), app.schedule.pause()]);
  const { id } = await app.apply();
  const approval = app.reviewer.approve({ id });
  await eventually(async () => (await app.count('vendor_decision')) === 1);
  await app.db.query(`UPDATE vendor_decision SET created_at = now() - interval '5 min'`);

  await whileLocked(app.settings.databaseUrl, 'api_key', async () => {
    expect(await doctor()).toMatchObject({
      locks: like(/^bad: Session \d+ holds the table api_key/),
      workers: like(/^bad/),
      housekeeping: like(/^warning: .*is paused/),
      backlog: like(/^bad: The longest wait is 3\d\d s for a decision/),
    });
  });

  await Promise.all([app.resumeWorker(), approval]);
});
