import { ApplicationFailure } from '@temporalio/common';
import { assignFeedPositions } from '../db/events/events.js';
import { deleteAbandoned } from '../db/files/deletion.js';
import { processBacklog } from '../db/matching/backlog.js';
import { sweepRetention } from '../db/privacy/retention.js';
import { pruneExpired, pruneFinished } from '../db/pruning.js';
import { screenQueuedChecks } from '../db/sanctions/screenings.js';
import { deferExcessDeliveries, queueDeferredEvents } from '../db/webhooks/deferral.js';
import { purgeDeletedWebhooks } from '../db/webhooks/deletion.js';
import { purgeDeletedFiles } from '../files/removal.js';
import type { FileDependencies } from '../files/store.js';
import { admitBulkRequests } from '../services/registers/asking.js';
import { advanceDueChecks } from '../services/vendors/checks.js';

type Dependencies = FileDependencies & { settings: { pruneAfter: number | null }; stopping: AbortSignal };

/** Chores by the name that the Web UI and the log show. Each is safe in several workers at once, and gives true if more is left. */
export type Chores = Record<string, (signal: AbortSignal) => Promise<boolean | void>>;

/**
 * Users see the effect of these within seconds of their request, so a worker's loop also runs them between the
 * Schedule's runs. A Schedule that frequent would write tens of thousands of histories a day.
 */
export function urgentChores(dependencies: FileDependencies): Chores {
  const { db, keyring } = dependencies;
  return {
    'bring match keys up to date': async () => (await processBacklog(db, { keyring })) > 0,
    "remove deleted webhooks' deliveries": () => purgeDeletedWebhooks(db),
    "shorten disabled webhooks' queues": () => deferExcessDeliveries(db),
    "queue webhooks' deferred events": () => queueDeferredEvents(db),
    "remove deleted files' content": (signal) => purgeDeletedFiles(dependencies, signal),
    "ask vendors' checks that are due": () => advanceDueChecks(db, { keyring }),
    'let queued checks through to their register': () => admitBulkRequests(db),
    'screen queued checks against sanctions lists': () => screenQueuedChecks(db),
    'erase what has outlived its retention': async () => void (await sweepRetention(db)),
  };
}

export async function finishChore(chore: Chores[string], signal: AbortSignal): Promise<void> {
  while (!signal.aborted && (await chore(signal)));
}

export interface HousekeepingActivities {
  listChores(): Promise<string[]>;
  doChore(name: string): Promise<void>;
}

export function housekeepingActivities(dependencies: Dependencies): HousekeepingActivities {
  const { db, stopping } = dependencies;
  const { pruneAfter } = dependencies.settings;
  const chores: Chores = {
    'put events in the feed': () => assignFeedPositions(db),
    'delete abandoned uploads': () => deleteAbandoned(db),
    'remove expired rows': (signal) => pruneExpired(db, signal),
    ...(pruneAfter && { 'prune old mail and deliveries': (signal) => pruneFinished(db, pruneAfter, signal) }),
    ...urgentChores(dependencies),
  };
  return {
    listChores: async () => Object.keys(chores),
    async doChore(name) {
      const chore = chores[name];
      // The list may have come from a worker with another release or other settings.
      if (chore) await finishChore(chore, stopping);
      if (stopping.aborted) throw ApplicationFailure.create({ message: 'The worker stopped. The next run goes on.' });
    },
  };
}
