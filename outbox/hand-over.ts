import { type Client, isGrpcServiceError, WorkflowExecutionAlreadyStartedError } from '@temporalio/client';
import { type Deadlines, digestQuietMs, type ReviewPolicy } from '../domain/applications/lifecycle.js';
import type { Work, WorkKind } from '../domain/backlog.js';
import {
  applicationWorkflowId,
  changedSignal,
  digestWorkflowId,
  mailWorkflowId,
  stageAttribute,
  webhookWorkflowId,
} from '../workflows/ids.js';

interface Call {
  type: string;
  workflowId: string;
  input: object;
  summary: string;
  signal?: { name: string; args: unknown[] };
  firstDeadlines?: Deadlines;
}

export interface HandOver {
  <Kind extends WorkKind>(kind: Kind, row: Work[Kind]): Promise<void>;
  /** Rows with one key need only one call between them. */
  keyOf<Kind extends WorkKind>(kind: Kind, row: Work[Kind]): string;
}

/** The SDK's calls have no deadline of their own, and a frozen server would hold them for ever. */
export function withDeadline<Result>(client: Client, call: () => Promise<Result>, limitMs = 5_000): Promise<Result> {
  return client.withDeadline(Date.now() + limitMs, call);
}

function applicationRun(applicationId: string, signal: Call['signal']): Call {
  const workflowId = applicationWorkflowId(applicationId);
  return { type: 'vendorApplication', workflowId, input: { applicationId }, summary: 'Vendor application', signal };
}

const invalidArgument = 3;

/**
 * Starts a new application's run with its deadlines and its stage, which saves it a step and an update. Gives false
 * where the namespace lacks the stage's attribute.
 */
async function startFirstRun(
  client: Client,
  type: string,
  options: { workflowId: string; taskQueue: string; args: object[] },
  { remindAt, dueAt }: Deadlines,
): Promise<boolean> {
  const firstDeadlines = { remindAt: remindAt.getTime(), escalateAt: dueAt?.getTime() ?? null };
  try {
    await withDeadline(client, () =>
      client.workflow.start(type, {
        ...options,
        args: [{ ...options.args[0], firstDeadlines }],
        typedSearchAttributes: [{ key: stageAttribute, value: 'awaiting-reviewer' }],
        // A call that arrives after the decision would otherwise start a run that believes the application open.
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

/** Gives Temporal an unfinished row. Workflow ids follow from the row, so doing it again is harmless. */
export function createHandOver(client: Client, settings: ReviewPolicy & { temporal: { taskQueue: string } }): HandOver {
  const { taskQueue } = settings.temporal;
  const changed = { name: changedSignal, args: [] };
  const calls: { [Kind in WorkKind]: (row: Work[Kind]) => Call } = {
    applications: ({ id, runIsStale, firstDeadlines }) => ({
      ...applicationRun(id, runIsStale ? changed : undefined),
      firstDeadlines,
    }),
    decisions: ({ id, applicationId, kind }) =>
      applicationRun(applicationId, { name: kind, args: [{ decisionId: id }] }),
    mails: ({ id }) => ({ type: 'mail', workflowId: mailWorkflowId(id), input: { mailId: id }, summary: 'One mail' }),
    notices: () => ({
      type: 'staffDigest',
      workflowId: digestWorkflowId(taskQueue),
      input: { quietMs: digestQuietMs(settings) },
      summary: 'Reminders for staff',
    }),
    deliveries: ({ webhookId }) => ({
      type: 'webhookDeliveries',
      workflowId: webhookWorkflowId(webhookId),
      input: { webhookId },
      summary: "One webhook's deliveries",
      signal: changed,
    }),
  };

  async function handOver<Kind extends WorkKind>(kind: Kind, row: Work[Kind]): Promise<void> {
    const { type, workflowId, input, summary, signal, firstDeadlines } = calls[kind](row);
    const options = {
      workflowId,
      taskQueue,
      args: [input],
      staticSummary: summary,
      workflowIdConflictPolicy: 'USE_EXISTING' as const,
    };
    if (firstDeadlines && (await startFirstRun(client, type, options, firstDeadlines))) return;
    await withDeadline<unknown>(client, () =>
      signal
        ? client.workflow.signalWithStart(type, { ...options, signal: signal.name, signalArgs: signal.args })
        : client.workflow.start(type, options),
    );
  }

  const keyOf: HandOver['keyOf'] = (kind, row) => JSON.stringify(calls[kind](row));
  return Object.assign(handOver, { keyOf });
}
