import { type Client, WorkflowExecutionAlreadyStartedError } from '@temporalio/client';
import { withDeadline } from '../runtime/temporal.js';
import { workflowTypes } from '../workflows/ids.js';
import { kinds, type OutboxSettings, type Work, type WorkflowCall, type WorkKind } from './kinds.js';

export interface HandOver {
  <Kind extends WorkKind>(kind: Kind, row: Work[Kind]): Promise<void>;
  callFor<Kind extends WorkKind>(kind: Kind, row: Work[Kind]): WorkflowCall;
}

/** The last of the server's five priority levels. A run has 3 by default. */
const lowestPriority = 5;

/** Gives Temporal an unfinished row. Workflow ids follow from the row, so doing it again is harmless. */
export function createHandOver(client: Client, settings: OutboxSettings): HandOver {
  const callFor: HandOver['callFor'] = (kind, row) => kinds[kind].call(row, settings);

  async function handOver<Kind extends WorkKind>(kind: Kind, row: Work[Kind]): Promise<void> {
    const { type, workflowId, input, signal, isBulk, isFirst } = callFor(kind, row);
    const options = {
      workflowId,
      taskQueue: settings.temporal.taskQueue,
      args: [input],
      staticSummary: workflowTypes[type].label,
      ...(isBulk && { priority: { priorityKey: lowestPriority } }),
      ...(isFirst && { workflowIdReusePolicy: 'REJECT_DUPLICATE' as const }),
      workflowIdConflictPolicy: 'USE_EXISTING' as const,
    };
    await withDeadline<unknown>(client, () =>
      signal
        ? client.workflow.signalWithStart(type, { ...options, signal: signal.name, signalArgs: signal.args })
        : client.workflow.start(type, options),
    ).catch((error: unknown) => {
      if (!(isFirst && error instanceof WorkflowExecutionAlreadyStartedError)) throw error;
    });
  }

  return Object.assign(handOver, { callFor });
}
