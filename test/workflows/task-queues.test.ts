import { randomUUID } from 'node:crypto';
import { expect, test } from '@jest/globals';
import { createHandOver } from '../../outbox/hand-over.js';
import { reconcile } from '../../outbox/reconcile.js';
import { hasWorkers } from '../../outbox/stuck-runs.js';
import { withDeadline } from '../../runtime/temporal.js';
import { startApp, useApp } from '../support/app.js';
import { eventually } from '../support/eventually.js';
import { startReceiver } from '../support/webhook-receiver.js';

const app = useApp({ WEBHOOK_ALLOW_PRIVATE: 'true', DECISION_WAIT: '0' });

const onQueue = (taskQueue: string) => ({ ...app.settings, temporal: { ...app.settings.temporal, taskQueue } });
const describeRun = (workflowId: string) => app.temporal.workflow.getHandle(workflowId).describe();

/** An application whose run was started by a process with this task queue. */
async function applyOn(taskQueue: string) {
  const application = await app.apply();
  await eventually(() => app.runOf(application).terminate());
  await createHandOver(app.temporal, onQueue(taskQueue))('applications', { id: application.id, runIsStale: false });
  return application;
}

test('reconcile moves every kind of run off a task queue that no worker polls', async () => {
  const typo = `typo-${randomUUID()}`;
  const [receiver, superAdmin] = [await startReceiver(), await app.user('superAdmin')];
  await app.stopWorker();
  const webhook = await superAdmin.must(superAdmin.post('/admin/webhooks', { url: receiver.url }));
  const application = await applyOn(typo);
  await app.reviewer.requestChanges(application);
  await app.db.query('INSERT INTO staff_notice (application_id, turn, overdue) VALUES ($1, 1, false)', [
    application.id,
  ]);
  await reconcile(onQueue(typo));
  await app.resumeWorker();

  const result = await reconcile(app.settings);

  for (const id of [`vendor-application/${application.id}`, `webhook/${webhook.id}`]) {
    expect((await describeRun(id)).taskQueue).toBe(app.settings.temporal.taskQueue);
  }
  expect(result).toMatchObject({ failed: 0, runs: { stranded: { [typo]: 4 } } });
  expect((await describeRun(`staff-digest/${typo}`)).status.name).toBe('TERMINATED');
  expect((await describeRun(`staff-digest/${app.settings.temporal.taskQueue}`)).status.name).toBe('RUNNING');
  await app.smtp.waitFor(application.applicant.email);
  await receiver.request(1);
  await superAdmin.delete(`/admin/webhooks/${webhook.id}`);
  await receiver.stop();
});

test('reconcile does not wait for a worker with the same typo to drop from the list of pollers', async () => {
  const mistyped = await startApp();
  const { taskQueue } = mistyped.settings.temporal;
  await eventually(() => hasWorkers(app.temporal, taskQueue));
  await mistyped.stop();
  const application = await applyOn(taskQueue);

  await reconcile(app.settings);
  expect((await app.runOf(application).describe()).taskQueue).toBe(app.settings.temporal.taskQueue);
});

test("the workers' loop moves a run by itself when its decision stays open", async () => {
  const application = await applyOn(`typo-${randomUUID()}`);
  await app.reviewer.approve(application);

  // As if the loop had handed it over once already, in vain.
  await app.db.query('UPDATE vendor_decision SET handovers = 1, next_handover_at = now() WHERE outcome IS NULL');

  await eventually(async () => (await app.reviewer.read(application)).status === 'approved', 20_000);
});

test("runs on a task queue with workers stay there, and so do another installation's when its workers are down", async () => {
  const other = await startApp();
  const { taskQueue } = other.settings.temporal;
  const theirs = await other.apply();
  await eventually(() => other.runOf(theirs).describe());
  // As if its database were a copy of ours.
  await app.stopWorker();
  const shared = await app.apply();
  await eventually(() => app.runOf(shared).terminate());
  // With the deadlines that an old release's API sends, the run waits without reading its row.
  const firstDeadlines = { remindAt: Date.now() + 3_600_000, escalateAt: null };
  const { workflowId } = app.runOf(shared);
  const args = [{ applicationId: shared.id, firstDeadlines }];
  const { firstExecutionRunId } = await app.temporal.workflow.start('vendorApplication', {
    workflowId,
    taskQueue,
    args,
  });

  expect((await reconcile(app.settings)).runs.elsewhere).toEqual({ [taskQueue]: 1 });
  expect(await app.runOf(shared).describe()).toMatchObject({ runId: firstExecutionRunId, taskQueue });

  await other.stop();
  await reconcile(app.settings);
  expect(await app.runOf(theirs).describe()).toMatchObject({ taskQueue, status: { name: 'RUNNING' } });
  await app.resumeWorker();
});

test("an application's task is served before those of vendors that have waited longer", async () => {
  const taskQueue = { name: `crowded-${randomUUID()}`, kind: 1 };
  const handOver = createHandOver(app.temporal, onQueue(taskQueue.name));
  const { workflowService } = app.temporal;
  for (let count = 0; count < 10; count++) await handOver('vendors', { id: randomUUID() });
  await handOver('applications', { id: randomUUID(), runIsStale: false });
  const request = { namespace: 'default', taskQueue, taskQueueType: 1, reportStats: true };
  await eventually(
    async () => Number((await workflowService.describeTaskQueue(request)).stats!.approximateBacklogCount) === 11,
  );

  const served = [];
  while (served.length < 11)
    served.push(
      (await withDeadline(app.temporal, () => workflowService.pollWorkflowTaskQueue(request), 30_000)).workflowType!
        .name,
    );
  expect(served.at(-1)).toBe('vendor');
});
