import type { Client } from '@temporalio/client';
import { finishedApplications } from '../db/applications/applications.js';
import { createDataSource, type Db } from '../db/database.js';
import { isUuid } from '../domain/uuid.js';
import type { Settings } from '../runtime/settings/settings.js';
import { connectClient, withDeadline } from '../runtime/temporal.js';
import { applicationWorkflowPrefix } from '../workflows/ids.js';
import { createHandOver, type HandOver } from './hand-over.js';
import { kindNames } from './kinds.js';
import { handOverRows } from './loop.js';
import { allUnfinished } from './queries.js';

export interface Reconciled {
  handedOver: Record<string, number>;
  failed: number;
  strayRunsWoken: number;
}

/** The ids of the applications whose runs are open on our task queue, a page at a time. */
async function* openRuns(client: Client, taskQueue: string): AsyncGenerator<string[]> {
  const query = `WorkflowType = 'vendorApplication' AND ExecutionStatus = 'Running' AND TaskQueue = ${JSON.stringify(taskQueue)}`;
  let nextPageToken: Uint8Array | undefined;
  do {
    const request = { namespace: client.options.namespace, query, pageSize: 1_000, nextPageToken };
    const page = await withDeadline(client, () => client.workflowService.listWorkflowExecutions(request), 30_000);
    yield page.executions
      .map(({ execution }) => execution?.workflowId?.slice(applicationWorkflowPrefix.length))
      .filter(isUuid);
    nextPageToken = page.nextPageToken;
  } while (nextPageToken?.length);
}

async function handOverAll(db: Db, client: Client, handOver: HandOver, taskQueue: string): Promise<Reconciled> {
  const result: Reconciled = { handedOver: {}, failed: 0, strayRunsWoken: 0 };
  for (const kind of kindNames) {
    let handedOver = 0;
    for await (const rows of allUnfinished(db, kind)) {
      const { accepted } = await handOverRows(handOver, kind, rows);
      handedOver += accepted.length;
      result.failed += rows.length - accepted.length;
    }
    result.handedOver[kind] = handedOver;
  }
  // A run that was reset to before its decision, or restored from a backup, waits for something that is over.
  for await (const ids of openRuns(client, taskQueue)) {
    const stray = (await finishedApplications(db, ids)).map((id) => ({ id, runIsStale: true }));
    const { accepted } = await handOverRows(handOver, 'applications', stray);
    result.strayRunsWoken += accepted.length;
    result.failed += stray.length - accepted.length;
  }
  return result;
}

/** Does at once what the hand-over loop would do in time. */
export async function reconcile(settings: Settings): Promise<Reconciled> {
  const source = await createDataSource(settings.databaseUrl, { poolSize: 2 }).initialize();
  const { client, close } = connectClient(settings);
  try {
    const { namespace, taskQueue } = settings.temporal;
    await withDeadline(client, () => client.workflowService.describeNamespace({ namespace }));
    return await handOverAll(source.manager, client, createHandOver(client, settings), taskQueue);
  } finally {
    await Promise.all([close(), source.destroy()]);
  }
}
