import type { Client } from '@temporalio/client';
import { digestQuietMs, type ReviewPolicy } from '../domain/lifecycle.js';
import type { Work, WorkKind } from '../domain/work.js';
import {
  applicationWorkflowId,
  changedSignal,
  digestWorkflowId,
  mailWorkflowId,
  webhookWorkflowId,
} from './addresses.js';

interface Call {
  type: string;
  workflowId: string;
  input: object;
  summary: string;
  signal?: { name: string; args: unknown[] };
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

/** Gives Temporal an unfinished row. Workflow ids follow from the row, so doing it again is harmless. */
export function createHandOver(client: Client, settings: ReviewPolicy & { temporal: { taskQueue: string } }): HandOver {
  const { taskQueue } = settings.temporal;
  const changed = { name: changedSignal, args: [] };
  const calls: { [Kind in WorkKind]: (row: Work[Kind]) => Call } = {
    applications: ({ id, runIsStale }) => applicationRun(id, runIsStale ? changed : undefined),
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
    const { type, workflowId, input, summary, signal } = calls[kind](row);
    const options = {
      workflowId,
      taskQueue,
      args: [input],
      staticSummary: summary,
      workflowIdConflictPolicy: 'USE_EXISTING' as const,
    };
    await withDeadline<unknown>(client, () =>
      signal
        ? client.workflow.signalWithStart(type, { ...options, signal: signal.name, signalArgs: signal.args })
        : client.workflow.start(type, options),
    );
  }

  const keyOf: HandOver['keyOf'] = (kind, row) => JSON.stringify(calls[kind](row));
  return Object.assign(handOver, { keyOf });
}
