import type { Client } from '@temporalio/client';
import { finishedApplications } from '../db/applications/applications.js';
import type { Db } from '../db/database.js';
import { isUuid } from '../domain/uuid.js';
import { withDeadline } from '../runtime/temporal.js';
import { workflowTypes } from '../workflows/ids.js';
import { finishedOrGone } from './queries.js';

/** The ids of the applications whose runs are open and meet `condition`, a page at a time. */
async function* openRuns(client: Client, condition: string): AsyncGenerator<string[]> {
  const query = `WorkflowType = 'vendorApplication' AND ExecutionStatus = 'Running' AND ${condition}`;
  let nextPageToken: Uint8Array | undefined;
  do {
    const request = { namespace: client.options.namespace, query, pageSize: 1_000, nextPageToken };
    const page = await withDeadline(client, () => client.workflowService.listWorkflowExecutions(request), 30_000);
    yield page.executions
      .map(({ execution }) => execution?.workflowId?.slice(workflowTypes.vendorApplication.prefix.length))
      .filter(isUuid);
    nextPageToken = page.nextPageToken;
  } while (nextPageToken?.length);
}

/**
 * The ids of applications that need no run and have one, in batches. That follows a reset of the run, or a restore of
 * either Temporal or Postgres.
 */
export async function* idsWithStrayRuns(db: Db, client: Client, taskQueue: string): AsyncGenerator<string[]> {
  const ours = JSON.stringify(taskQueue);
  for await (const ids of openRuns(client, `TaskQueue = ${ours}`)) yield finishedOrGone(db, 'applications', ids);
  // On another queue, an id that we do not know is another installation's.
  for await (const ids of openRuns(client, `TaskQueue != ${ours}`)) yield finishedApplications(db, ids);
}
