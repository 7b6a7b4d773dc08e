import { type Client, isGrpcServiceError, WorkflowExecutionAlreadyStartedError } from '@temporalio/client';
import { invalidArgument, withDeadline } from '../runtime/temporal.js';
import { runLabels } from '../workflows/ids.js';
import { kinds, type OutboxSettings, type Work, type WorkflowCall, type WorkKind } from './kinds.js';

export interface HandOver {
  <Kind extends WorkKind>(kind: Kind, row: Work[Kind]): Promise<void>;
  callFor<Kind extends WorkKind>(kind: Kind, row: Work[Kind]): WorkflowCall;
}

/** Of the server's five levels. A run has 3 by default. */
const lowestPriority = 5;

/** Gives Temporal an unfinished row. Workflow ids follow from the row, so doing it again is harmless. */
export function createHandOver(client: Client, settings: OutboxSettings): HandOver {
  const callFor: HandOver['callFor'] = (kind, row) => kinds[kind].call(row, settings);

  const optionsOf = ({ type, workflowId, input, isBulk }: WorkflowCall) => ({
    workflowId,
    taskQueue: settings.temporal.taskQueue,
    args: [input],
    staticSummary: runLabels[type],
    ...(isBulk && { priority: { priorityKey: lowestPriority } }),
    workflowIdConflictPolicy: 'USE_EXISTING' as const,
  });

  /** Gives false where the namespace lacks one of the search attributes. */
  async function startFirstRun(call: WorkflowCall, firstRun: NonNullable<WorkflowCall['firstRun']>): Promise<boolean> {
    try {
      await withDeadline(client, () =>
        client.workflow.start(call.type, {
          ...optionsOf(call),
          args: [{ ...call.input, ...firstRun.input }],
          typedSearchAttributes: firstRun.searchAttributes,
          // A call that arrives after the work is done would otherwise start a run that believes it new.
          workflowIdReusePolicy: 'REJECT_DUPLICATE',
        }),
      );
    } catch (error) {
      const { cause } = error as Error;
      if (isGrpcServiceError(cause) && cause.code === invalidArgument) return false;
      if (!(error instanceof WorkflowExecutionAlreadyStartedError)) throw error;
    }
    return true;
  }

  async function handOver<Kind extends WorkKind>(kind: Kind, row: Work[Kind]): Promise<void> {
    const call = callFor(kind, row);
    const { type, signal, firstRun } = call;
    if (firstRun && (await startFirstRun(call, firstRun))) return;
    await withDeadline<unknown>(client, () =>
      signal
        ? client.workflow.signalWithStart(type, { ...optionsOf(call), signal: signal.name, signalArgs: signal.args })
        : client.workflow.start(type, optionsOf(call)),
    );
  }

  return Object.assign(handOver, { callFor });
}
