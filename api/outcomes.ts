import { finishedDecisions } from '../db/applications/decisions.js';
import { listenForOutcomes } from '../db/applications/outcome-listener.js';
import type { Db } from '../db/database.js';
import type { Outcome } from '../domain/applications/decision.js';

export interface OutcomeWatch {
  /** Null if the time runs out. `checkFirst` is for a decision that may have ended before the call. */
  waitFor(decisionId: string, limitMs: number, options?: { checkFirst: boolean }): Promise<Outcome | null>;
  stop(): Promise<void>;
}

const pollMs = 500;

/** Waits on LISTEN, with a poll behind it for notifications lost in a reconnection. A waiter holds no connection. */
export function watchOutcomes(databaseUrl: string, db: () => Db): OutcomeWatch {
  const waiters = new Map<string, Set<(outcome: Outcome | null) => void>>();

  function announce(decisionId: string, outcome: Outcome | null): void {
    for (const finish of waiters.get(decisionId) ?? []) finish(outcome);
  }

  async function checkOutcomes(ids: string[]): Promise<void> {
    try {
      for (const { id, outcome } of await finishedDecisions(db(), ids)) announce(id, outcome);
    } catch {
      // Without Postgres the wait simply runs out, and the answer is a 202.
    }
  }

  let polling: Promise<void> | undefined;
  const poll = setInterval(() => {
    if (waiters.size > 0) polling ??= checkOutcomes([...waiters.keys()]).finally(() => (polling = undefined));
  }, pollMs);
  const stopListening = listenForOutcomes(databaseUrl, announce);

  return {
    waitFor: (decisionId, limitMs, options) =>
      new Promise((resolve) => {
        const others = waiters.get(decisionId) ?? new Set();
        const timer = setTimeout(finish, limitMs, null);
        function finish(outcome: Outcome | null): void {
          clearTimeout(timer);
          others.delete(finish);
          if (others.size === 0) waiters.delete(decisionId);
          resolve(outcome);
        }
        waiters.set(decisionId, others.add(finish));
        if (options?.checkFirst) void checkOutcomes([decisionId]);
      }),
    stop() {
      clearInterval(poll);
      return stopListening();
    },
  };
}
