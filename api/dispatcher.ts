import type { Work, WorkKind } from '../domain/work.js';
import { outageLog } from '../runtime/keep-trying.js';
import type { Logger } from '../runtime/logger.js';
import type { HandOver } from '../workflows/hand-over.js';

export interface Dispatcher {
  /** Tells Temporal of a committed row without waiting. If the call is lost, a worker's loop finds the row. */
  send<Kind extends WorkKind>(kind: Kind, row: Work[Kind]): void;
  /** Resolves when no call is under way. Each has a deadline. */
  drained(): Promise<unknown>;
}

export function createDispatcher(handOver: HandOver, logger: Logger): Dispatcher {
  const log = outageLog(logger, 'hand work to Temporal');
  const underWay = new Set<Promise<void>>();
  return {
    send(kind, row) {
      const call: Promise<void> = handOver(kind, row)
        .then(log.succeeded, log.failed)
        .finally(() => underWay.delete(call));
      underWay.add(call);
    },
    drained: () => Promise.all(underWay),
  };
}
