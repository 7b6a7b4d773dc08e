import { type NativeConnection, Worker } from '@temporalio/worker';
import type { Activities } from '../activities/index.js';
import { smtpConnections } from '../activities/mail/smtp.js';
import { registerNames, registerTraits } from '../domain/policy/registers.js';
import type { Settings } from '../runtime/settings/settings.js';
import { runSpans, tracedActivities } from '../runtime/tracing/runs.js';
import { isTracing } from '../runtime/tracing/spans.js';
import { bulkTaskQueue, registerTaskQueue, stepsTaskQueue } from '../workflows/ids.js';

interface PollerOptions {
  connection: NativeConnection;
  temporal: Settings['temporal'];
  activities: Activities;
  workflowBundlePath: string;
}

/** Runs all task queues until the signal is aborted. If one poller fails, the others stop too and this rejects. */
export async function runPollers(options: PollerOptions, signal: AbortSignal, onRunning: () => void): Promise<void> {
  const { connection, temporal, activities, workflowBundlePath } = options;
  const shared = {
    connection,
    activities,
    interceptors: { activity: isTracing() ? [tracedActivities] : [] },
    namespace: temporal.namespace,
    shutdownGraceTime: 20_000,
    shutdownForceTime: 30_000,
  };
  const created = await Promise.allSettled([
    Worker.create({
      ...shared,
      taskQueue: temporal.taskQueue,
      workflowBundle: { codePath: workflowBundlePath },
      // The sink is needed even with tracing off here, since the API may have it on.
      sinks: runSpans,
      // A waiting run costs nothing once evicted, and its short history replays quickly.
      maxCachedWorkflows: 100,
      // How long a dead worker's runs wait before another takes them.
      stickyQueueScheduleToStartTimeout: '3s',
      // Only mail takes these slots. Each poll holds one, so few polls leave the rest for eager activities.
      maxConcurrentActivityTaskExecutions: smtpConnections.usual,
      maxConcurrentActivityTaskPolls: 2,
      maxHeartbeatThrottleInterval: '5s',
    }),
    Worker.create({ ...shared, taskQueue: stepsTaskQueue(temporal.taskQueue) }),
    Worker.create({
      ...shared,
      taskQueue: bulkTaskQueue(temporal.taskQueue),
      // Few slots, so that most connections to Postgres are left to decisions.
      maxConcurrentActivityTaskExecutions: smtpConnections.bulk,
      maxConcurrentActivityTaskPolls: 1,
      maxHeartbeatThrottleInterval: '5s',
    }),
    ...registerNames.map((register) =>
      Worker.create({
        ...shared,
        taskQueue: registerTaskQueue(temporal.taskQueue, register),
        maxTaskQueueActivitiesPerSecond: registerTraits[register].callsPerSecond,
        maxConcurrentActivityTaskPolls: 1,
        maxHeartbeatThrottleInterval: '5s',
      }),
    ),
  ]);
  const workers = created.flatMap((result) => (result.status === 'fulfilled' ? [result.value] : []));

  const stopAll = (): void => {
    for (const worker of workers) if (worker.getState() === 'RUNNING') worker.shutdown();
  };
  // A Worker releases the connection only by running, so if one could not be created, the others run and stop at once.
  const runs = workers.map((worker) => worker.run().finally(stopAll));
  signal.addEventListener('abort', stopAll);
  if (signal.aborted || workers.length < created.length) stopAll();
  else onRunning();

  const ended = await Promise.allSettled(runs);
  signal.removeEventListener('abort', stopAll);
  const failed = [...created, ...ended].find((result) => result.status === 'rejected');
  if (failed) throw failed.reason;
}
