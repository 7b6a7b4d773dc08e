import { setTimeout as sleep } from 'node:timers/promises';
import type { Logger } from './logger.js';

/** Ends early, and quietly, when the signal is aborted. */
export function pause(milliseconds: number, signal: AbortSignal): Promise<void> {
  return sleep(milliseconds, undefined, { signal }).catch(() => undefined);
}

/** Logs the start of an outage, a reminder each minute, and its end. */
export function outageLog(logger: Logger, task: string): { failed(error: unknown): void; succeeded(): void } {
  let loggedAt: number | undefined;
  return {
    failed(err) {
      if (loggedAt !== undefined && Date.now() - loggedAt < 60_000) return;
      loggedAt = Date.now();
      logger.warn({ err }, `Cannot ${task}; trying again`);
    },
    succeeded() {
      if (loggedAt !== undefined) logger.info(`Can ${task} again`);
      loggedAt = undefined;
    },
  };
}

/** Tries once a second until it works. Gives undefined if the signal is aborted first. */
export async function retryForever<Result>(
  task: string,
  { logger, signal }: { logger: Logger; signal: AbortSignal },
  attempt: () => Promise<Result>,
): Promise<Result | undefined> {
  const log = outageLog(logger, task);
  while (!signal.aborted) {
    try {
      const result = await attempt();
      log.succeeded();
      return result;
    } catch (error) {
      log.failed(error);
      await pause(1_000, signal);
    }
  }
  return undefined;
}
