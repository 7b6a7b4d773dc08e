import {
  type Client,
  isGrpcCancelledError,
  isGrpcDeadlineError,
  isGrpcServiceError,
  WorkflowNotFoundError,
} from '@temporalio/client';
import pMap from 'p-map';
import { countPollers, withDeadline } from '../runtime/temporal.js';

/**
 * - `stranded`: on another task queue, which no worker polls. The run was ended.
 * - `failing`: on ours, but its workflow task fails again and again. The run was ended.
 * - `elsewhere`: on another task queue that has workers, perhaps another installation's. The run was left.
 */
export type StuckReason = 'stranded' | 'failing' | 'elsewhere';

export interface StuckRun {
  workflowId: string;
  taskQueue: string;
  reason: StuckReason;
}

const runsAtOnce = 8;

/** A worker's crash fails one attempt, so one is no sign. The limit is low because every signal resets the count. */
const failingFromAttempt = 3;

export async function hasWorkers(client: Client, taskQueue: string): Promise<boolean> {
  return (await countPollers(client, taskQueue, 'workflows')) > 0;
}

/** Long enough for the server to move a query from a dead worker's sticky queue to another worker. */
const answerLimitMs = 8_000;

/** A worker that has stopped still counts as a poller for a while, but only a live one can answer a query. */
async function answersQuery(client: Client, workflowId: string): Promise<boolean> {
  try {
    await withDeadline(
      client,
      () => client.workflow.getHandle(workflowId).query('__temporal_workflow_metadata'),
      answerLimitMs,
    );
    return true;
  } catch (error) {
    const { cause } = error as Error;
    // A deadline that the server meets first can reach us as a cancellation.
    const timedOut = isGrpcDeadlineError(error) || isGrpcCancelledError(error);
    return !timedOut && !(isGrpcServiceError(cause) && cause.details.includes('no poller'));
  }
}

function ifFound<Result>(client: Client, call: () => Promise<Result>): Promise<Result | undefined> {
  return withDeadline(client, call).catch((error: unknown) => {
    if (error instanceof WorkflowNotFoundError) return undefined;
    throw error;
  });
}

/**
 * A stuck run holds its id, so handing its work over again only adds to its signals. This ends such runs, and the next
 * hand-over rebuilds them from their rows. Give it only ids that follow from our own rows. With `probe` it does
 * not wait for a stopped worker to drop from the list of pollers, at the cost of a few seconds.
 */
export async function terminateStuckRuns(
  client: Client,
  ourQueue: string,
  workflowIds: string[],
  { probe = false } = {},
): Promise<StuckRun[]> {
  const polled = new Map<string, Promise<boolean>>();

  async function stuckReasonOf(
    workflowId: string,
    taskQueue: string,
    attempt: number,
  ): Promise<StuckReason | undefined> {
    if (taskQueue === ourQueue) return attempt >= failingFromAttempt ? 'failing' : undefined;
    const isServed = async (): Promise<boolean> =>
      (await hasWorkers(client, taskQueue)) && (!probe || answersQuery(client, workflowId));
    if (!polled.has(taskQueue)) polled.set(taskQueue, isServed());
    return (await polled.get(taskQueue)) ? 'elsewhere' : 'stranded';
  }

  async function examine(workflowId: string): Promise<StuckRun[]> {
    const run = await ifFound(client, () => client.workflow.getHandle(workflowId).describe());
    if (run?.status.name !== 'RUNNING') return [];
    const { runId, taskQueue, raw } = run;
    const reason = await stuckReasonOf(workflowId, taskQueue, raw.pendingWorkflowTask?.attempt ?? 0);
    if (!reason) return [];
    if (reason !== 'elsewhere') {
      // The run id is named, since another worker may already have replaced this run with a healthy one.
      const stuck = client.workflow.getHandle(workflowId, runId);
      await ifFound(client, () => stuck.terminate(`The run is ${reason}. Its work goes on in "${ourQueue}".`));
    }
    return [{ workflowId, taskQueue, reason }];
  }

  return (await pMap(new Set(workflowIds), examine, { concurrency: runsAtOnce })).flat();
}
