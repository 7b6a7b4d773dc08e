import { setMaxListeners } from 'node:events';
import { assignFeedPositions } from '../db/events/events.js';
import { deleteAbandoned } from '../db/files/deletion.js';
import { workOffBacklog } from '../db/matching/backlog.js';
import { sweepRetention } from '../db/privacy/retention.js';
import { pruneExpired, pruneFinished } from '../db/pruning.js';
import { deferExcessDeliveries, queueDeferredEvents } from '../db/webhooks/deferral.js';
import { purgeDeletedWebhooks } from '../db/webhooks/deletion.js';
import { purgeDeletedFiles } from '../files/removal.js';
import type { FileDependencies } from '../files/store.js';
import type { HandOver } from '../outbox/hand-over.js';
import { handOverDue, type Unstick } from '../outbox/loop.js';
import type { Logger } from '../runtime/logger.js';
import { outageLog, pause } from '../runtime/retry.js';
import type { Settings } from '../runtime/settings/settings.js';
import type { NamespaceWatch } from './namespace.js';

interface TaskDependencies extends FileDependencies {
  settings: Settings;
  handOver: HandOver;
  unstick: Unstick;
  namespace: NamespaceWatch;
  logger: Logger;
  signal: AbortSignal;
}

/** What a worker does besides running workflows. Any number of workers may do it at once. Ends with the signal. */
export async function runBackgroundTasks(dependencies: TaskDependencies): Promise<void> {
  const { db, keyring, handOver, unstick, namespace, logger, signal } = dependencies;
  const { pruneAfter } = dependencies.settings;
  // Every pausing task listens to the signal, and from eleven listeners on Node warns of a leak.
  setMaxListeners(30, signal);

  /** A task that gives true has more to do at once. */
  async function repeat(task: string, everyMs: number, run: () => Promise<boolean | void>): Promise<void> {
    const log = outageLog(logger, task);
    while (!signal.aborted) {
      try {
        const more = await run();
        log.succeeded();
        if (more) continue;
      } catch (error) {
        log.failed(error);
      }
      await pause(everyMs, signal);
    }
  }

  await Promise.all([
    repeat('hand work to Temporal', 500, () => handOverDue(db, handOver, unstick)),
    repeat('check in with Temporal and Postgres', 5_000, () => namespace.check()),
    repeat('bring match keys up to date', 1_000, async () => (await workOffBacklog(db, { keyring })) > 0),
    repeat('put events in the feed', 5_000, () => assignFeedPositions(db)),
    repeat("remove deleted webhooks' deliveries", 5_000, () => purgeDeletedWebhooks(db)),
    repeat("shorten disabled webhooks' queues", 5_000, () => deferExcessDeliveries(db)),
    repeat("queue webhooks' deferred events", 5_000, () => queueDeferredEvents(db)),
    repeat('delete abandoned uploads', 300_000, () => deleteAbandoned(db)),
    repeat("remove deleted files' content", 5_000, () => purgeDeletedFiles(dependencies, signal)),
    repeat('erase what has outlived its retention', 3_000, async () => void (await sweepRetention(db))),
    repeat('remove expired rows', 600_000, () => pruneExpired(db, signal)),
    pruneAfter && repeat('prune old mail and deliveries', 3_600_000, () => pruneFinished(db, pruneAfter, signal)),
  ]);
}
