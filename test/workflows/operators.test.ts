import { expect, test } from '@jest/globals';
import { deadlinesFor } from '../../domain/applications/lifecycle.js';
import { createHandOver } from '../../outbox/hand-over.js';
import { reconcile } from '../../outbox/reconcile.js';
import { eventually } from '../support/eventually.js';
import { useService } from '../support/in-process-service.js';

const service = useService();

async function inStage(stage: string) {
  const ids: string[] = [];
  const query = `VendorStage = '${stage}' AND TaskQueue = '${service.settings.temporal.taskQueue}'`;
  for await (const { workflowId } of service.temporal.workflow.list({ query })) ids.push(workflowId);
  return ids;
}

/** All the text in a history, with its payloads decoded. */
function textOf(value: unknown): string {
  if (ArrayBuffer.isView(value)) return Buffer.from(value as Uint8Array).toString();
  return typeof value === 'object' && value ? Object.values(value).map(textOf).join(' ') : String(value);
}

test('a run says what it waits for, is found by its stage, and holds no personal data', async () => {
  const application = await service.apply();
  const run = service.runOf(application);
  const details = async () => (await run.query<any>('__temporal_workflow_metadata')).currentDetails;
  const reaches = (stage: string) =>
    eventually(async () => (await inStage(stage)).includes(`vendor-application/${application.id}`));

  await reaches('awaiting-reviewer');
  expect(await details()).toMatch(/Waiting for a \*\*reviewer\*\*.*It is due at/);
  await service.reviewer.requestChanges(application, { message: 'A private message.' });
  await reaches('awaiting-applicant');
  expect(await details()).toContain('Waiting for the **applicant**');
  await service.reviewer.reject(application, { reason: 'A private reason.' });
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
  const application = await service.apply();
  const run = service.runOf(application);
  const first = await eventually(() => run.describe());

  let rounds = 0;
  while ((await run.describe()).runId === first.runId) {
    expect(++rounds).toBeLessThan(250);
    await service.reviewer.must(service.reviewer.requestChanges(application));
    await application.applicant.must(application.applicant.amend(application, { businessPhone: `${rounds}` }));
  }
  expect((await service.reviewer.approve(application, { revision: rounds + 1 })).statusCode).toBe(200);
  expect(await run.result()).toBe('approved');
}, 120_000);

test('the loop and reconcile each give a pending application its run back', async () => {
  const [looped, reconciled] = [await service.apply(), await service.apply()];
  const isRunning = async (application) => (await service.runOf(application).describe()).status.name === 'RUNNING';
  for (const application of [looped, reconciled]) await eventually(() => service.runOf(application).terminate());
  await service.db.query(
    `UPDATE vendor_application SET next_handover_at = now() + interval '1 h' WHERE status = 'pending'`,
  );

  await service.db.query('UPDATE vendor_application SET next_handover_at = now() WHERE id = $1', [looped.id]);
  await eventually(() => isRunning(looped));
  expect(await isRunning(reconciled)).toBe(false);
  expect(await reconcile(service.settings)).toMatchObject({ handedOver: { applications: 2, decisions: 0 }, failed: 0 });
  expect(await isRunning(reconciled)).toBe(true);
});

test("a submission's start that reaches Temporal after the decision starts no second run", async () => {
  const { id } = await service.apply();
  const run = service.runOf({ id });
  await service.reviewer.approve({ id });
  await run.result();
  const { runId } = await run.describe();

  const firstDeadlines = deadlinesFor('reviewer', service.settings);
  await createHandOver(service.temporal, service.settings)('applications', { id, runIsStale: false, firstDeadlines });
  expect(await run.describe()).toMatchObject({ runId, status: { name: 'COMPLETED' } });
});
