import { defineSearchAttributeKey, type Payload } from '@temporalio/common';

// Running workflows and operators' queries depend on every name here.

/** For each workflow, the start of its ids, and the label that the Web UI shows beside a run. */
export const workflowTypes = {
  vendorApplication: { prefix: 'vendor-application/', label: 'Vendor application' },
  appeal: { prefix: 'appeal/', label: 'Appeal' },
  mail: { prefix: 'mail/', label: 'One mail' },
  staffDigest: { prefix: 'staff-digest/', label: 'Reminders for staff' },
  webhookDeliveries: { prefix: 'webhook/', label: "One webhook's deliveries" },
  fileScan: { prefix: 'file-scan/', label: "One file's virus scan" },
  vendor: { prefix: 'vendor/', label: "A vendor's deadlines" },
  registerCheck: { prefix: 'check/', label: 'Asking a register' },
  sanctionsCheck: { prefix: 'sanctions-check/', label: 'Screening one seller' },
  screening: { prefix: 'screening/', label: 'Screening many sellers' },
  listDownload: { prefix: 'list-download/', label: 'Fetching sanctions lists' },
  rollout: { prefix: 'rollout/', label: 'Moving vendors to a new policy' },
  erasure: { prefix: 'erasure/', label: 'Erasing personal data' },
  vendorImport: { prefix: 'import/', label: 'Importing sellers' },
  housekeeping: { prefix: 'housekeeping/', label: 'Housekeeping' },
};

export type WorkflowType = keyof typeof workflowTypes;

/** `key` is a row's id. The digest and the Schedules take the task queue, so that installations can share a namespace. */
export function workflowIdOf(type: WorkflowType, key: string): string {
  return workflowTypes[type].prefix + key;
}

/**
 * Regular activities other than mail wait here, so that a slow SMTP server cannot use up their slots. Mail uses the
 * workflows' own queue, where Temporal can run it eagerly on the worker that scheduled it.
 */
export function stepsTaskQueue(taskQueue: string): string {
  return `${taskQueue}-steps`;
}

/** Steps that thousands of runs may ask for at once wait here, for a few slots. */
export function bulkTaskQueue(taskQueue: string): string {
  return `${taskQueue}-bulk`;
}

/** The server limits the rate of each register's queue, so the limit holds for any number of workers. */
export function registerTaskQueue(taskQueue: string, register: string): string {
  return `${taskQueue}-${register}`;
}

/** Tells a run to read its rows again. The other signals are decisions, which carry `{ decisionId }`. */
export const changedSignal = 'changed';

export const stageAttribute = defineSearchAttributeKey('VendorStage', 'KEYWORD');

/** Carries `{ traceparent }`, under the name that Temporal's own OpenTelemetry interceptors use. */
export const traceHeader = '_tracer-data';

/** What a run tells its worker, outside its history. */
export type RunSinks = { tracing: { runIsIdle(cause: Payload, startTime: number): void } };
