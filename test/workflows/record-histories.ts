// `npm run record-histories` takes each path through the real service, and saves its history under this version's name.
// Run it for a release that changes a workflow. A file that exists is never replaced.
import { existsSync } from 'node:fs';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { hostname } from 'node:os';
import { test } from '@jest/globals';
import { historyToJSON } from '@temporalio/common/lib/proto-utils';
import { createHandOver } from '../../outbox/hand-over.js';
import { allowAppeals, appealedRejection, appealEventsOf, decide, runOf } from '../appeals/appeals.js';
import { checkedVendor, requirements, useCheckedApp, vat, vendorWhere } from '../checks/checked.js';
import { runImport } from '../imports/importing.js';
import { applyWith, publish } from '../policy/marketplace.js';
import { startPublisher, unXml } from '../sanctions/publisher.js';
import {
  entry,
  load,
  newName,
  ownedBy,
  requirements as ofParties,
  screenedApplication,
  screeningOn,
} from '../sanctions/screened.js';
import { eventually } from '../support/eventually.js';
import { startApp, useApp } from '../support/app.js';
import { startReceiver } from '../support/webhook-receiver.js';
import { propose, read } from '../vendors/vendors.js';

const app = useApp({ WEBHOOK_ALLOW_PRIVATE: 'true' });
const hurried = useApp({ REVIEW_REMINDER_AFTER: '1s', REVIEW_ESCALATE_AFTER: '2s' });
const withPolicy = useApp();
const withRules = useApp();
const withVendors = useApp();
const withAppeals = useApp();
const withRegister = useCheckedApp();
const folder = `test/histories/${JSON.parse(await readFile('package.json', 'utf8')).version}`;

async function save(name: string, run) {
  const history = JSON.parse(historyToJSON(await run.fetchHistory()));
  const portable = (key, value) =>
    key === 'stackTrace' || key === 'sourceMap'
      ? undefined
      : typeof value === 'string'
        ? value.replace(`@${hostname()}`, '@host')
        : value;
  await mkdir(folder, { recursive: true });
  const file = `${folder}/${name}.json`;
  if (!existsSync(file)) await writeFile(file, `${JSON.stringify(history, portable)}\n`);
}

const saveClosed = (name: string, run) =>
  run
    .result()
    .catch(() => undefined)
    .then(() => save(name, run));
const has = (run, event: string, times = 1) =>
  eventually(
    async () => (await run.fetchHistory()).events.filter((each) => each[`${event}EventAttributes`]).length >= times,
  );
const handle = (workflowId: string, runId?: string) =>
  app.temporal.workflow.getHandle(workflowId, runId, { followRuns: false });

async function waiting(fields = {}, on = app) {
  const application = await on.apply(fields);
  const run = on.runOf(application);
  await has(run, 'timerStarted');
  return { ...application, run };
}

test('applications', async () => {
  const { reviewer } = app;
  const approved = await waiting({ slug: 'taken' });
  await save('waiting', approved.run);
  for (const payload of ['nonsense', { decisionId: approved.id }]) await approved.run.signal('approve', payload);
  await reviewer.approve(approved);
  await saveClosed('invented-signals-then-approved', approved.run);
  await createHandOver(app.temporal, app.settings)('applications', { id: approved.id, runIsStale: true });
  await saveClosed('started-after-the-end', approved.run);

  const amended = await waiting({ slug: 'taken' });
  await reviewer.approve(amended);
  await reviewer.requestChanges(amended);
  await has(amended.run, 'timerStarted', 3);
  await amended.applicant.amend(amended, { slug: 'free' });
  await reviewer.approve(amended);
  await saveClosed('slug-taken-sent-back-amended-approved', amended.run);
  const [{ id: mailId }] = await app.db.query(`SELECT id FROM mail WHERE content ->> 'kind' = 'changes_requested'`);
  await has(handle(`mail/${mailId}`), 'workflowExecutionCompleted');
  await save('mail', handle(`mail/${mailId}`));

  const rejected = await app.apply();
  app.smtp.refusals.set(rejected.applicant.email, 550);
  await reviewer.reject(rejected);
  await saveClosed('rejected-at-once-mail-refused', app.runOf(rejected));

  const withdrawn = await waiting();
  await withdrawn.applicant.withdraw(withdrawn);
  await saveClosed('withdrawn', withdrawn.run);

  const cancelled = await waiting();
  await cancelled.run.cancel();
  await saveClosed('cancelled', cancelled.run);

  const retried = await waiting();
  await app.db.query('ALTER TABLE mail ADD CONSTRAINT broken CHECK (false) NOT VALID');
  const approval = reviewer.approve(retried);
  await has(retried.run, 'activityTaskScheduled');
  await app.db.query('ALTER TABLE mail DROP CONSTRAINT broken');
  await approval;
  await saveClosed('step-failed-then-approved', retried.run);

  const restored = await waiting();
  app.smtp.refusals.set(restored.applicant.email, 451);
  await reviewer.reject(restored);
  await has(restored.run, 'activityTaskScheduled');
  await restored.run.signal('changed');
  await has(restored.run, 'markerRecorded', 6);
  await app.db.query('DELETE FROM vendor_decision WHERE application_id = $1', [restored.id]);
  await app.db.query(`UPDATE vendor_application SET status = 'pending', awaiting = 'reviewer' WHERE id = $1`, [
    restored.id,
  ]);
  await restored.run.signal('changed');
  await has(restored.run, 'markerRecorded', 7);
  app.smtp.refusals.clear();
  await reviewer.approve(restored);
  await saveClosed('restored-while-mailing-then-approved', restored.run);

  const long = await waiting();
  const { runId } = await long.run.describe();
  while ((await long.run.describe()).runId === runId) await long.run.signal('changed');
  await save('continued-as-new', handle(long.run.workflowId, runId));
  await has(long.run, 'timerStarted');
  await reviewer.approve(long);
  await saveClosed('read-first-then-approved', long.run);
}, 240_000);

test('deadlines and the digest', async () => {
  const overdue = await waiting({}, hurried);
  await hurried.smtp.waitFor(hurried.admin.email);
  await save('reminded-and-overdue', overdue.run);
  await saveClosed('staff-digest', handle(`staff-digest/${hurried.settings.temporal.taskQueue}`));
});

test('a webhook', async () => {
  const [receiver, superAdmin] = [await startReceiver(), await app.user('superAdmin')];
  receiver.answer = (response) => response.writeHead(receiver.requests.length === 1 ? 500 : 200).end();
  const { id } = await superAdmin.must(superAdmin.post('/admin/webhooks', { url: receiver.url }));
  await app.apply();
  await receiver.request(0);
  await app.apply();
  await saveClosed('webhook-retried', handle(`webhook/${id}`));
  await receiver.stop();
});

test("a file's scan", async () => {
  const { id } = await app.admin.document();
  await app.db.query(`UPDATE vendor_file SET scan = 'pending', next_handover_at = now() WHERE id = $1`, [id]);
  await has(handle(`file-scan/${id}`), 'workflowExecutionCompleted');
  await save('file-scan', handle(`file-scan/${id}`));
});

test('an erasure', async () => {
  const [user, superAdmin] = [await app.user(), await app.user('superAdmin')];
  await user.document();
  await app.apply({}, user);
  const { data } = await superAdmin.post(`/admin/users/${user.id}/erase`);
  await has(handle(`erasure/${data.id}`), 'workflowExecutionCompleted');
  await save('erasure', handle(`erasure/${data.id}`));
});

test('an import', async () => {
  const { id } = await runImport(await app.user('superAdmin'), [{ ownerEmail: 'a@example.com', businessName: 'A' }]);
  await has(handle(`import/${id}`), 'workflowExecutionCompleted');
  await save('import', handle(`import/${id}`));
});

test('housekeeping', async () => {
  await saveClosed('housekeeping', await app.triggerHousekeeping());
  await app.db.query('ALTER TABLE key_holder RENAME TO missing');
  await saveClosed('housekeeping-chore-failed', await app.triggerHousekeeping());
  await app.db.query('ALTER TABLE missing RENAME TO key_holder');
});

test('a document that expires', async () => {
  await publish(withPolicy);
  const application = await applyWith(withPolicy);
  const run = withPolicy.runOf(application);
  await has(run, 'timerStarted');
  await withPolicy.db.query(
    `UPDATE vendor_application SET answers = replace(answers::text, '2999-12-31', '2020-01-01')::json,
       expires_at = now() + interval '2 s' WHERE id = $1`,
    [application.id],
  );
  await run.signal('changed');
  await has(run, 'timerFired');
  await has(run, 'timerStarted', 3);
  await application.applicant.withdraw(application);
  await saveClosed('document-expired-then-withdrawn', run);
});

test('vendors and a rollout', async () => {
  const { admin, reviewer } = withVendors;
  const [vendor, superAdmin] = [await withVendors.vendor(), await withVendors.user('superAdmin')];
  const requirements = [{ key: 'terms', type: 'consent', label: 'Terms' }];
  await publish(withVendors, { requirements, vendors: { grace: '3s', onLapse: 'suspend', closingNotice: '1h' } });
  const { id } = await superAdmin.must(superAdmin.post('/admin/vendor/policy/rollout'));
  await has(handle(`rollout/${id}`), 'workflowExecutionCompleted');
  await save('rollout', handle(`rollout/${id}`));
  const run = handle(`vendor/${vendor.id}`);
  await withVendors.smtp.waitFor(vendor.owner.email, /suspended/);
  await saveClosed('vendor-reminded-then-suspended', run);

  await reviewer.must(reviewer.post(`/admin/vendors/${vendor.id}/requirements/terms/waive`, { message: 'Seen.' }));
  const { runId: first } = await run.describe();
  await admin.must(admin.post(`/admin/vendors/${vendor.id}/close`, { reason: 'Leaving.' }));
  await eventually(async () => (await run.describe()).runId !== first);
  await has(run, 'timerStarted');
  await save('vendor-waiting', run);
  const { runId } = await run.describe();
  while ((await run.describe()).runId === runId) await run.signal('changed');
  await save('vendor-continued-as-new', handle(run.workflowId, runId));
  await admin.must(admin.delete(`/admin/vendors/${vendor.id}/close`));
  await saveClosed('vendor-closing-called-off', run);
}, 240_000);

test('appeals', async () => {
  await allowAppeals(withAppeals, { answerWithin: '2s' });
  const late = await appealedRejection(withAppeals);
  const run = runOf(withAppeals, late);
  await eventually(async () => (await appealEventsOf(withAppeals, late)).includes('overdue'));
  await run.signal('refuse', { decisionId: late.id });
  await decide(withAppeals.admin, late, 'grant');
  await saveClosed('appeal-overdue-then-granted', run);

  await allowAppeals(withAppeals);
  const withdrawn = await appealedRejection(withAppeals);
  const waits = runOf(withAppeals, withdrawn);
  await has(waits, 'timerStarted');
  await save('appeal-waiting', waits);
  const { runId } = await waits.describe();
  while ((await waits.describe()).runId === runId) await waits.signal('changed');
  await save('appeal-continued-as-new', handle(waits.workflowId, runId));
  await withdrawn.applicant.post(`/vendor/appeals/${withdrawn.id}/withdraw`);
  await saveClosed('appeal-withdrawn', waits);
}, 240_000);

test('checks and rules', async () => {
  await publish(withRules, {
    checks: [{ key: 'registry', label: 'Register', timeout: '2s' }],
    rules: [
      { name: 'unknown', when: "checks.registry == 'failed'", then: 'reject', reason: 'Not registered.' },
      { name: 'clean', when: 'true', then: 'approve' },
    ],
  });
  const late = await waiting({}, withRules);
  await eventually(async () => (await withRules.reviewer.read(late)).ruling);
  await withRules.reviewer.check(late, 'registry', 'passed');
  await saveClosed('check-timed-out-then-approved-by-rule', late.run);

  const unknown = await waiting({}, withRules);
  await withRules.reviewer.check(unknown, 'registry', 'failed');
  await saveClosed('rejected-by-rule', unknown.run);
});

test('a register that is down at first, and a proposal rule', async () => {
  const proposalRules = [{ name: 'any', when: 'true', then: 'accept' }];
  await publish(withRegister, { requirements, checks: [vat], proposalRules });
  withRegister.register.fault = () => (withRegister.register.calls.length === 1 ? 'down' : undefined);
  const vendor = await checkedVendor(withRegister);
  await saveClosed('register-check-retried', handle(`check/${(await read(withRegister, vendor)).checks[0].id}`));
  await propose(vendor.owner, { website: 'https://shop.example' });
  await vendorWhere(withRegister, vendor, ({ proposedAt }) => !proposedAt);
  await saveClosed('vendor-proposal-accepted-by-rule', handle(`vendor/${vendor.id}`));
});

test('a list that is fetched, and screening', async () => {
  const publisher = await startPublisher();
  const owner = newName();
  publisher.serve(unXml([{ id: 1, name: newName() }]));
  const screened = await startApp({ SANCTIONS_DOWNLOAD: 'un', SANCTIONS_URL_UN: publisher.url });
  try {
    await publish(screened, { requirements: ofParties, checks: [screeningOn('un')] });
    const { check } = await screenedApplication(screened, ownedBy(owner));
    await saveClosed('sanctions-check', handle(`sanctions-check/${check.id}`));
    const { info } = await screened.temporal.schedule
      .getHandle(`list-download/${screened.settings.temporal.taskQueue}`)
      .describe();
    await saveClosed('list-download', handle(info.recentActions[0].action.workflow.workflowId));

    await screened.stopWorker();
    await load(screened, 'un', [entry(owner)]);
    const { id } = (await screened.db.query('SELECT id FROM sanctions_screening ORDER BY updated_at')).at(-1);
    await screened.resumeWorker();
    await has(handle(`screening/${id}`), 'workflowExecutionCompleted');
    await save('screening', handle(`screening/${id}`));
  } finally {
    await Promise.all([screened.stop(), publisher.close()]);
  }
});
