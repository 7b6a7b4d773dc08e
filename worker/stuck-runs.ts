import type { Client } from '@temporalio/client';
import type { TerminateIfStuck } from '../outbox/loop.js';
import { terminateStuckRuns, type StuckReason } from '../outbox/stuck-runs.js';
import type { Logger } from '../runtime/logger.js';
import { outageLog } from '../runtime/retry.js';

const warnings: Record<StuckReason, string> = {
  stranded: 'Moving a run from a task queue that has no workers. Give every process the same TEMPORAL_TASK_QUEUE.',
  failing: 'Replacing a run whose workflow task keeps failing.',
  elsewhere: 'A run of ours is on another task queue. It stays there while that queue has workers.',
};

/** Never throws, so that the hand-over goes ahead even if our credentials may not describe or terminate runs. */
export function createStuckRunTerminator(client: Client, taskQueue: string, logger: Logger): TerminateIfStuck {
  const log = outageLog(logger, 'look for stuck runs');
  return async (workflowIds) => {
    try {
      for (const { reason, ...run } of await terminateStuckRuns(client, taskQueue, workflowIds)) {
        logger.warn(run, warnings[reason]);
      }
      log.succeeded();
    } catch (error) {
      log.failed(error);
    }
  };
}
