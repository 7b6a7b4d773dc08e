import type { Client } from '@temporalio/client';
import { finishedApplications } from '../db/applications/applications.js';
import type { Db } from '../db/database.js';
import { isUuid } from '../domain/uuid.js';
import { withDeadline } from '../runtime/temporal.js';
import { type WorkflowType, workflowTypes } from '../workflows/ids.js';
import { finishedOrGone } from './queries.js';

/** The ids of the rows whose runs are open and meet `condition`, a page at a time. */
async function* openRuns(client: Client, type: WorkflowType, condition: string): AsyncGenerator<string[]> {
  const query = `WorkflowType = '${type}' AND ExecutionStatus = 'Running' AND ${condition}`;
  let nextPageToken: Uint8Array | undefined;
  do {
    const request = { namespace: client.options.namespace, query, pageSize: 1_000, nextPageToken };
    const page = await withDeadline(client, () => client.workflowService.listWorkflowExecutions(request), 30_000);
    yield page.executions
      .map(({ execution }) => execution?.workflowId?.slice(workflowTypes[type].prefix.length))
      .filter(isUuid);
    nextPageToken = page.nextPageToken;
  } while (nextPageToken?.length);
}

/**
 * The ids of applications and appeals that need no run and have one, in batches. That follows a reset of the run, or a
 * restore of either Temporal or Postgres.
 */
export async function* idsWithStrayRuns(
  db: Db,
  client: Client,
  taskQueue: string,
): AsyncGenerator<[kind: 'applications' | 'appeals', ids: string[]]> {
  const ours = JSON.stringify(taskQueue);
  for await (const ids of openRuns(client, 'appeal', `TaskQueue = ${ours}`))
    yield ['appeals', await finishedOrGone(db, 'appeals', ids)];
  for await (const ids of openRuns(client, 'vendorApplication', `TaskQueue = ${ours}`))
    yield ['applications', await finishedOrGone(db, 'applications', ids)];
  // On another queue, an id that we do not know is another installation's.
  for await (const ids of openRuns(client, 'vendorApplication', `TaskQueue != ${ours}`))
    yield ['applications', await finishedApplications(db, ids)];
}
