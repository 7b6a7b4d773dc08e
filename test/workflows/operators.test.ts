import { expect, test } from '@jest/globals';
import { createHandOver } from '../../outbox/hand-over.js';
import { reconcile } from '../../outbox/reconcile.js';
import { eventually } from '../support/eventually.js';
import { useApp } from '../support/app.js';

const app = useApp();

async function inStage(stage: string) {
  const ids: string[] = [];
  const query = `VendorStage = '${stage}' AND TaskQueue = '${app.settings.temporal.taskQueue}'`;
  for await (const { workflowId } of app.temporal.workflow.list({ query })) ids.push(workflowId);
  return ids;
}

/** All the text in a history, with its payloads decoded. */
function textOf(value: unknown): string {
  if (ArrayBuffer.isView(value)) return Buffer.from(value as Uint8Array).toString();
  return typeof value === 'object' && value ? Object.values(value).map(textOf).join(' ') : String(value);
}

test('a run says what it waits for, is found by its stage, and holds no personal data', async () => {
  const application = await app.apply();
  const run = app.runOf(application);
  const details = async () => (await run.query<any>('__temporal_workflow_metadata')).currentDetails;
  const reaches = (stage: string) =>
    eventually(async () => (await inStage(stage)).includes(`vendor-application/${application.id}`));

  await reaches('awaiting-reviewer');
  expect(await details()).toMatch(/Waiting for a \*\*reviewer\*\*.*It is due at/);
  await app.reviewer.requestChanges(application, { message: 'A private message.' });
  await reaches('awaiting-applicant');
  expect(await details()).toContain('Waiting for the **applicant**');
  await app.reviewer.reject(application, { reason: 'A private reason.' });
  await reaches('rejected');
  await run.result();

  const history = textOf(await run.fetchHistory());
  for (const summary of ['Wait for the reviewer', 'Record the rejection', 'Tell the applicant'])
    expect(history).toContain(summary);
  const { businessName, slug, businessEmail, businessPhone, applicant } = application;
  for (const personal of [businessName, slug, businessEmail, businessPhone, applicant.email, applicant.id, 'private']) {
    expect(history).not.toContain(personal);
  }
});

test('an application goes back and forth without end, since its run continues as new', async () => {
  const application = await app.apply();
  const run = app.runOf(application);
  const first = await eventually(() => run.describe());

  let rounds = 0;
  // A busy worker takes several changes in one step, so the number of rounds varies.
  for (let now = first; now.runId === first.runId; now = await run.describe()) {
    expect(now.historyLength).toBeLessThan(1_000);
    rounds += 1;
    await app.reviewer.must(app.reviewer.requestChanges(application));
    await application.applicant.must(application.applicant.amend(application, { businessPhone: `${rounds}` }));
  }
  expect(await first.staticSummary()).toBe('Vendor application');
  await eventually(async () =>
    (await run.query<any>('__temporal_workflow_metadata')).currentDetails.startsWith('**Vendor application**'),
  );
  expect((await app.reviewer.approve(application, { revision: rounds + 1 })).statusCode).toBe(200);
  expect(await run.result()).toBe('approved');
}, 120_000);

test('the loop and reconcile each give a pending application its run back', async () => {
  const [looped, reconciled] = [await app.apply(), await app.apply()];
  const isRunning = async (application) => (await app.runOf(application).describe()).status.name === 'RUNNING';
  for (const application of [looped, reconciled]) await eventually(() => app.runOf(application).terminate());
  await app.db.query(
    `UPDATE vendor_application SET next_handover_at = now() + interval '1 h' WHERE status = 'pending'`,
  );

  await app.db.query('UPDATE vendor_application SET next_handover_at = now() WHERE id = $1', [looped.id]);
  await eventually(() => isRunning(looped));
  expect(await isRunning(reconciled)).toBe(false);
  expect(await reconcile(app.settings)).toMatchObject({ handedOver: { applications: 2, decisions: 0 }, failed: 0 });
  expect(await isRunning(reconciled)).toBe(true);
});

test("a submission's start that reaches Temporal after the decision starts no second run", async () => {
  const { id, applicant } = await app.apply();
  const run = app.runOf({ id });
  await app.reviewer.approve({ id });
  await run.result();

  const { runId } = await run.describe();
  await createHandOver(app.temporal, app.settings)('applications', { id, runIsStale: false, isFirst: true });
  expect(await run.describe()).toMatchObject({ runId, status: { name: 'COMPLETED' } });
  expect(app.smtp.to(applicant.email)).toHaveLength(1);
});
