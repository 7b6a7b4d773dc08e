import { type Client, ScheduleAlreadyRunning } from '@temporalio/client';
import { withDeadline } from '../runtime/temporal.js';
import { workflowIdOf, workflowTypes } from '../workflows/ids.js';

const everyMs = 10 * 60_000;

/** Creates the housekeeping Schedule unless it exists. It never updates one, so an operator's pause or interval stays. */
export async function createSchedule(client: Client, taskQueue: string): Promise<void> {
  const scheduleId = workflowIdOf('housekeeping', taskQueue);
  // The offset spreads out the installations of a namespace. The Web UI shows and keeps only one of whole seconds.
  const offset = Math.floor((Date.now() % everyMs) / 1000) * 1000;
  await withDeadline(client, () =>
    client.schedule.create({
      scheduleId,
      spec: { intervals: [{ every: everyMs, offset }] },
      policies: { overlap: 'SKIP', catchupWindow: everyMs },
      action: {
        type: 'startWorkflow',
        workflowType: 'housekeeping',
        workflowId: scheduleId,
        taskQueue,
        staticSummary: workflowTypes.housekeeping.label,
        // While a run is open the Schedule skips the next, so a stuck one must end before that.
        workflowExecutionTimeout: everyMs - 60_000,
      },
    }),
  ).catch((error: unknown) => {
    if (!(error instanceof ScheduleAlreadyRunning)) throw error;
  });
}
