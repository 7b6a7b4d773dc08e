import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { launch } from '../cli/command.js';
import { business, useApp } from '../support/app.js';
import { callerOf } from '../support/caller.js';
import { eventually } from '../support/eventually.js';
import { quietPort } from '../support/ports.js';
import { startReceiver } from '../support/webhook-receiver.js';
import { iban, judge, licenceOf, publish } from './marketplace.js';

const app = useApp({ WEBHOOK_ALLOW_PRIVATE: 'true' });
const cwd = mkdtempSync(join(tmpdir(), 'vendor-onboarding-secrecy-'));
const receiver = await startReceiver();
const processes: ReturnType<typeof launch>[] = [];

beforeAll(() => publish(app));
afterAll(async () => {
  await Promise.all(processes.map((each) => each.signal('SIGTERM')));
  await receiver.stop();
  rmSync(cwd, { recursive: true });
});

/** The built API and worker, in place of the app's own, so that all that they log can be read. */
async function startLoudProcesses() {
  const { databaseUrl, temporal, authSecret, encryptionKeys } = app.settings;
  const port = await quietPort();
  const env = {
    ...{ DATABASE_URL: databaseUrl, TEMPORAL_ADDRESS: temporal.address, TEMPORAL_TASK_QUEUE: temporal.taskQueue },
    ...{ SMTP_URL: app.smtp.url, MAIL_FROM: 'vendors@marketplace.example', WEBHOOK_ALLOW_PRIVATE: 'true' },
    ...{ BETTER_AUTH_SECRET: authSecret, ENCRYPTION_KEYS: encryptionKeys.join(), DECISION_WAIT: '45s' },
    ...{ PORT: String(port), LOG_LEVEL: 'trace' },
  };
  await app.stopWorker();
  for (const role of ['api', 'worker'])
    processes.push(launch([role], { cwd, env: { ...env, METRICS_PORT: String(await quietPort()) } }));
  const url = `http://127.0.0.1:${port}`;
  await eventually(async () => (await fetch(`${url}/readyz`)).ok);
  return ({ token }) => callerOf(url, { Authorization: `Bearer ${token}` });
}

/** Every row of every table, with bytes as text. */
async function dump(): Promise<string> {
  const tables = await app.db.query(`SELECT tablename FROM pg_tables WHERE schemaname = current_schema()`);
  return app.db.transaction(async (tx) => {
    await tx.query(`SET LOCAL bytea_output = 'escape'`);
    let text = '';
    for (const { tablename } of tables)
      text += JSON.stringify(await tx.query(`SELECT whole::text FROM "${tablename}" whole`));
    return text;
  });
}

async function historyOf(application): Promise<string> {
  const bytesAsText = (_key, value) => (typeof value === 'string' ? `${value} ${Buffer.from(value, 'base64')}` : value);
  return JSON.stringify(await app.runOf(application).fetchHistory(), bytesAsText);
}

test("a planted IBAN and a planted file's text are in no dump, log, history, event, mail or export", async () => {
  const as = await startLoudProcesses();
  const account = await app.user();
  const [applicant, staff] = [as(account), as(await app.user('superAdmin'))];
  const [planted, otherIban] = ['Planted text of a licence', 'NO9386011117947'];
  const key = (name: string) => ({ 'Idempotency-Key': name });
  await staff.must(staff.post('/admin/webhooks', { url: receiver.url }));

  const answers = {
    legalForm: 'individual',
    iban: 'de89 3704 0044 0532 0130 00',
    licence: await licenceOf(applicant, planted),
    terms: true,
  };
  await applicant.must(applicant.send('PUT', '/vendor/draft', { answers }, key('draft')));
  const dumpWithDraft = await dump();
  const refusal = await applicant.post(
    '/vendor/applications',
    business({ answers: { ...answers, iban: `${iban}1` } }),
    key('bad'),
  );
  const application = await applicant.must(applicant.post('/vendor/applications', business({ answers }), key('good')));
  expect((await judge(staff, application, 'iban', 'reveal', {}, key('reveal'))).data).toEqual({ value: iban });
  expect((await staff.get(`/admin/vendor/files/${answers.licence.fileIds[0]}`)).text).toContain(planted);
  await judge(staff, application, 'iban', 'reject');
  await staff.requestChanges(application);
  await applicant.must(applicant.amend(application, { answers: { iban: otherIban } }));
  await staff.must(staff.approve(application));
  await app.runOf(application).result();
  await receiver.request(4);

  const read = async (...paths: string[]) =>
    (await Promise.all(paths.map(async (path) => (await staff.get(path)).text))).join();
  const timeline = await read(`/admin/vendor/applications/${application.id}/timeline`);
  const places = {
    dumpWithDraft: [dumpWithDraft, account.email],
    dump: [await dump(), '••••7947'],
    refusal: [refusal.text, 'length'],
    logs: [processes.map(({ printed }) => printed.stdout + printed.stderr).join(), application.id],
    history: [await historyOf(application), application.id],
    timeline: [timeline, 'answer_revealed'],
    feed: [await read('/admin/vendor/events'), '••••3000'],
    webhooks: [receiver.requests.map(({ body }) => body).join(), '••••3000'],
    mail: [
      app.smtp
        .to(account.email)
        .map(({ text, html }) => `${text}${html}`)
        .join(),
      'Payout account',
    ],
    lists: [await read('/admin/vendor/applications', '/admin/vendors'), '••••7947'],
    exports: [await read('/admin/vendor/applications/export', '/admin/vendors/export'), '••••7947'],
  };
  for (const [place, [text, proofOfLooking]] of Object.entries(places)) {
    const found = /37040044|3704 0044|86011117|Planted text/.exec(text)?.[0];
    expect({ place, found, looked: text.includes(proofOfLooking) }).toEqual({ place, found: undefined, looked: true });
  }
  expect(timeline).toContain('file_opened');
});
