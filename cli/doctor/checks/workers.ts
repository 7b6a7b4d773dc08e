import { cancelAfter } from '../../../db/connection/cancellation.js';
import { checkInLimitMs, workerChecksIn } from '../../../db/monitoring.js';
import { countPollers } from '../../../runtime/temporal.js';
import { stepsTaskQueue } from '../../../workflows/ids.js';
import { bad, callLimitMs, type Check, ok } from '../check.js';
import { temporal } from './temporal.js';

export const workers: Check = {
  name: 'workers',
  needs: temporal,
  limitMs: checkInLimitMs + 4_000,
  ifItFails: 'Check that our credentials may describe task queues.',
  async run({ settings, database, temporalClient }) {
    const { namespace, taskQueue } = settings.temporal;
    const stepsQueue = stepsTaskQueue(taskQueue);
    const [onMain, onSteps, checkedIn] = await Promise.all([
      countPollers(temporalClient(), taskQueue, 'workflows'),
      countPollers(temporalClient(), stepsQueue, 'activities'),
      // If Postgres is down, its own check says so, and this one goes by the pollers alone.
      cancelAfter(
        checkInLimitMs + callLimitMs,
        async () => !settings.databaseUrl || workerChecksIn(await database(), namespace),
      ).catch(() => true),
    ]);
    if (onMain === 0 || onSteps === 0) {
      return bad(
        `No worker polls the task queue "${onMain === 0 ? taskQueue : stepsQueue}".`,
        'Run `vendor-onboarding worker` with this TEMPORAL_TASK_QUEUE. If one runs, its log says what it waits for.',
      );
    }
    if (!checkedIn) {
      return bad(
        `"${taskQueue}" was polled lately, but no worker checks in with this database.`,
        'Start a worker, or give the one that runs this DATABASE_URL.',
      );
    }
    return ok(`${onMain} on the task queue "${taskQueue}", and ${onSteps} on "${stepsQueue}".`);
  },
};
