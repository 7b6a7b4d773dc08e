import { isCancellation, scheduleActivity, scheduleLocalActivity, workflowInfo } from '@temporalio/workflow';
import type { Activities } from '../activities/index.js';
import { bulkTaskQueue, registerTaskQueue, stepsTaskQueue } from './ids.js';

type Input<Name extends keyof Activities> = Parameters<Activities[Name]>;
type Output<Name extends keyof Activities> = Awaited<ReturnType<Activities[Name]>>;

/** Runs an activity by its name. The Web UI shows `summary` beside it. */
type Step = <Name extends keyof Activities>(summary: string, name: Name, ...args: Input<Name>) => Promise<Output<Name>>;

/** Steps retry without end. The pause is capped, so that work resumes soon after an outage. */
const retry = { initialInterval: '1s', maximumInterval: '15s' } as const;

/** Runs a regular activity, whose attempts and last failure an operator can read in the Web UI. */
export const step: Step = (summary, name, ...args) => {
  const taskQueue = stepsTaskQueue(workflowInfo().taskQueue);
  return scheduleActivity(name, args, { summary, retry, taskQueue, startToCloseTimeout: '20s' });
};

/** Gives a short database step one try as a local activity, which saves a round trip to the server. */
export async function quickStep<Name extends keyof Activities>(
  summary: string,
  name: Name,
  ...args: Input<Name>
): Promise<Output<Name>> {
  try {
    return await scheduleLocalActivity<Output<Name>>(name, args, {
      summary,
      retry: { maximumAttempts: 1 },
      startToCloseTimeout: '5s',
    });
  } catch (error) {
    if (isCancellation(error)) throw error;
    return step<Name>(summary, name, ...args);
  }
}

/** Runs a low-priority step in the bulk task queue. It may send the mail that it queues. */
export const bulkStep: Step = (summary, name, ...args) => {
  const taskQueue = bulkTaskQueue(workflowInfo().taskQueue);
  return scheduleActivity(name, args, {
    summary,
    retry,
    taskQueue,
    startToCloseTimeout: '10m',
    heartbeatTimeout: '20s',
  });
};

/**
 * Says whether the mail has gone, within a second. As a local activity it saves a workflow task, which is a third of a
 * run's cost. An attempt that takes longer goes on under its lease, and `sendMail` then finds what became of it.
 */
export async function tryMail(summary: string, mailId: string): Promise<boolean> {
  try {
    return await scheduleLocalActivity<Output<'tryMail'>>('tryMail', [mailId], {
      summary,
      retry: { maximumAttempts: 1 },
      startToCloseTimeout: '1s',
    });
  } catch (error) {
    if (isCancellation(error)) throw error;
    return false;
  }
}

/** Ends when the mail is sent or has failed for good. The activity itself says when to try again. */
export function sendMail(summary: string, mailId: string): Promise<Output<'sendMail'>> {
  return scheduleActivity('sendMail', [mailId], {
    summary,
    retry,
    startToCloseTimeout: '5m',
    heartbeatTimeout: '20s',
  });
}

/** Ends when clamd has given its verdict, which for a large file can take minutes. */
export function scanFile(summary: string, fileId: string): Promise<Output<'scanFile'>> {
  const taskQueue = stepsTaskQueue(workflowInfo().taskQueue);
  return scheduleActivity('scanFile', [fileId], { summary, retry, taskQueue, startToCloseTimeout: '150s' });
}

/** Ends when the register has answered, or the check no longer waits. The activity itself says when to try again. */
export function askRegister(summary: string, request: Input<'askRegister'>[0]): Promise<void> {
  return scheduleActivity('askRegister', [request], {
    summary,
    retry,
    taskQueue: registerTaskQueue(workflowInfo().taskQueue, request.register),
    startToCloseTimeout: '3m',
    heartbeatTimeout: '15s',
  });
}

/** A worker's first screening after a load reads the lists into memory, which can outlast a usual step. */
export function screenSeller(summary: string, applicationId: string): Promise<void> {
  const taskQueue = stepsTaskQueue(workflowInfo().taskQueue);
  return scheduleActivity('screenSeller', [applicationId], {
    summary,
    retry,
    taskQueue,
    startToCloseTimeout: '3m',
    heartbeatTimeout: '15s',
  });
}

/** It gives up after about six hours, since the Schedule's next run is its retry. */
export function downloadList(summary: string, list: Input<'downloadList'>[0]): Promise<Output<'downloadList'>> {
  return scheduleActivity('downloadList', [list], {
    summary,
    retry: { initialInterval: '5s', backoffCoefficient: 3, maximumInterval: '1h', maximumAttempts: 12 },
    taskQueue: stepsTaskQueue(workflowInfo().taskQueue),
    startToCloseTimeout: '30m',
    heartbeatTimeout: '30s',
  });
}

/** Unlike other steps, a chore gives up after one attempt, since the Schedule's next run is its retry. */
export function doChore(name: string): Promise<void> {
  return scheduleActivity('doChore', [name], {
    summary: name,
    retry: { maximumAttempts: 1 },
    taskQueue: stepsTaskQueue(workflowInfo().taskQueue),
    startToCloseTimeout: '8m',
  });
}

/** The threshold is far below the server's limit, so that replaying a run that left the cache stays quick. */
export function historyIsLong(): boolean {
  const { continueAsNewSuggested, historyLength } = workflowInfo();
  return continueAsNewSuggested || historyLength > 500;
}
