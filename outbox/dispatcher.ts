import type { Work, WorkKind } from '../domain/backlog.js';
import type { Logger } from '../runtime/logger.js';
import { outageLog } from '../runtime/retry.js';
import type { HandOver } from './hand-over.js';

export interface Dispatcher {
  /** Tells Temporal of a committed row without waiting. If the call is lost, a worker's loop finds the row. */
  send<Kind extends WorkKind>(kind: Kind, row: Work[Kind]): void;
  /** Resolves when no call is under way. Each has a deadline. */
  drained(): Promise<unknown>;
}

export function createDispatcher(handOver: HandOver, logger: Logger): Dispatcher {
  const log = outageLog(logger, 'hand work to Temporal');
  const underWay = new Set<Promise<void>>();
  const starting = new Map<string, Promise<void>>();
  return {
    send(kind, row) {
      const applicationId = 'applicationId' in row ? row.applicationId : row.id;
      const isStart = 'firstDeadlines' in row;
      // A signal that races its run's start makes the server create the run twice, and throw one away.
      const call: Promise<void> = Promise.resolve(starting.get(applicationId))
        .then(() => handOver(kind, row))
        .then(log.succeeded, log.failed)
        .finally(() => {
          underWay.delete(call);
          if (isStart) starting.delete(applicationId);
        });
      underWay.add(call);
      if (isStart) starting.set(applicationId, call);
    },
    drained: () => Promise.all(underWay),
  };
}
