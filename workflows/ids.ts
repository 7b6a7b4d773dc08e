import { defineSearchAttributeKey, type Payload } from '@temporalio/common';

// Running workflows and operators' queries depend on every name here.

export const applicationWorkflowPrefix = 'vendor-application/';

export function applicationWorkflowId(applicationId: string): string {
  return applicationWorkflowPrefix + applicationId;
}

export function vendorWorkflowId(vendorId: string): string {
  return `vendor/${vendorId}`;
}

export function rolloutWorkflowId(rolloutId: string): string {
  return `rollout/${rolloutId}`;
}

export function importWorkflowId(importId: string): string {
  return `import/${importId}`;
}

export function mailWorkflowId(mailId: string): string {
  return `mail/${mailId}`;
}

export function webhookWorkflowId(webhookId: string): string {
  return `webhook/${webhookId}`;
}

export function fileScanWorkflowId(fileId: string): string {
  return `file-scan/${fileId}`;
}

export function erasureWorkflowId(erasureId: string): string {
  return `erasure/${erasureId}`;
}

/** Named after the task queue, so that two installations can share a namespace. */
export function digestWorkflowId(taskQueue: string): string {
  return `staff-digest/${taskQueue}`;
}

/** Also named after the task queue. Temporal appends the time to it for the id of each run. */
export function housekeepingScheduleId(taskQueue: string): string {
  return `housekeeping/${taskQueue}`;
}

/** What the Web UI shows beside a run, by its workflow. */
export const runLabels = {
  vendorApplication: 'Vendor application',
  mail: 'One mail',
  staffDigest: 'Reminders for staff',
  webhookDeliveries: "One webhook's deliveries",
  fileScan: "One file's virus scan",
  vendor: "A vendor's deadlines",
  rollout: 'Moving vendors to a new policy',
  erasure: 'Erasing personal data',
  vendorImport: 'Importing sellers',
  housekeeping: 'Housekeeping',
};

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

/** Tells a run to read its rows again. `approve` and `reject`, the other two signals, carry `{ decisionId }`. */
export const changedSignal = 'changed';

export const stageAttribute = defineSearchAttributeKey('VendorStage', 'KEYWORD');

/** Carries `{ traceparent }`, under the name that Temporal's own OpenTelemetry interceptors use. */
export const traceHeader = '_tracer-data';

/** What a run tells its worker, outside its history. */
export type RunSinks = { tracing: { runIsIdle(cause: Payload, startTime: number): void } };
