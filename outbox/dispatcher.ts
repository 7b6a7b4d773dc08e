import type { Logger } from '../runtime/logger.js';
import { outageLog } from '../runtime/retry.js';
import type { HandOver } from './hand-over.js';
import type { Work, WorkKind } from './kinds.js';

export interface Dispatcher {
  /** Tells Temporal of a committed row without waiting. If the call is lost, a worker's loop finds the row. */
  send<Kind extends WorkKind>(kind: Kind, row: Work[Kind]): void;
  /** Resolves when no call to Temporal is under way. Each call has a deadline, so this cannot hang. */
  drained(): Promise<unknown>;
}

export function createDispatcher(handOver: HandOver, logger: Logger): Dispatcher {
  const log = outageLog(logger, 'hand work to Temporal');
  const underWay = new Set<Promise<void>>();
  const starting = new Map<string, Promise<void>>();

  async function dispatch<Kind extends WorkKind>(kind: Kind, row: Work[Kind]): Promise<void> {
    const { workflowId, signal } = handOver.callFor(kind, row);
    // A signal that races its run's start makes the server create the run twice, and throw one away.
    const call = Promise.allSettled([starting.get(workflowId)]).then(() => handOver(kind, row));
    if (signal) return call;
    starting.set(workflowId, call);
    return call.finally(() => starting.delete(workflowId));
  }

  return {
    send(kind, row) {
      const call: Promise<void> = dispatch(kind, row)
        .then(log.succeeded, log.failed)
        .finally(() => underWay.delete(call));
      underWay.add(call);
    },
    drained: () => Promise.all(underWay),
  };
}
