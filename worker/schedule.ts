import { type Client, ScheduleAlreadyRunning } from '@temporalio/client';
import type { Db } from '../db/database.js';
import type { Settings } from '../runtime/settings/settings.js';
import { withDeadline } from '../runtime/temporal.js';
import { downloadEveryMs, whyDownloadNow } from '../services/sanctions/downloads.js';
import { workflowIdOf, workflowTypes } from '../workflows/ids.js';

/** Creates a Schedule unless it exists. It never updates one, so an operator's pause or interval stays. */
async function createSchedule(
  client: Client,
  taskQueue: string,
  type: 'housekeeping' | 'listDownload',
  everyMs: number,
): Promise<void> {
  const scheduleId = workflowIdOf(type, taskQueue);
  // The offset spreads out the installations of a namespace. The Web UI shows and keeps only one of whole seconds.
  const offset = Math.floor((Date.now() % everyMs) / 1000) * 1000;
  await withDeadline(client, () =>
    client.schedule.create({
      scheduleId,
      spec: { intervals: [{ every: everyMs, offset }] },
      policies: { overlap: 'SKIP', catchupWindow: everyMs },
      action: {
        type: 'startWorkflow',
        workflowType: type,
        workflowId: scheduleId,
        taskQueue,
        staticSummary: workflowTypes[type].label,
        // While a run is open the Schedule skips the next, so a stuck one must end before that.
        workflowExecutionTimeout: everyMs - 60_000,
      },
    }),
  ).catch((error: unknown) => {
    if (!(error instanceof ScheduleAlreadyRunning)) throw error;
  });
}

/** A list that is missing or overdue does not wait for the next day, unless an operator has paused the Schedule. */
async function downloadIfDue(db: Db, client: Client, { temporal, sanctions }: ScheduleSettings): Promise<void> {
  const cause = await whyDownloadNow(db, sanctions.download);
  const schedule = client.schedule.getHandle(workflowIdOf('listDownload', temporal.taskQueue));
  if (!cause || (await withDeadline(client, () => schedule.describe())).state.paused) return;
  // After a failure a run may be waiting an hour to try again, and this worker may have the corrected address.
  await withDeadline(client, () => schedule.trigger(cause === 'failed' ? 'TERMINATE_OTHER' : 'SKIP'));
}

export type ScheduleSettings = Pick<Settings, 'temporal' | 'sanctions'>;

export async function createSchedules(db: Db, client: Client, settings: ScheduleSettings): Promise<void> {
  const { taskQueue } = settings.temporal;
  await createSchedule(client, taskQueue, 'housekeeping', 10 * 60_000);
  if (settings.sanctions.download.length === 0) return;
  await createSchedule(client, taskQueue, 'listDownload', downloadEveryMs);
  await downloadIfDue(db, client, settings);
}
