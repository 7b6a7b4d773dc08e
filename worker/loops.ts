import { type Chores, finishChore } from '../activities/housekeeping.js';
import type { Logger } from '../runtime/logger.js';
import { outageLog, pause } from '../runtime/retry.js';

interface LoopOptions {
  logger: Logger;
  signal: AbortSignal;
}

/** Runs each task every `everyMs`, until the signal is aborted. A task that fails or is still running delays no other. */
export async function repeat(tasks: Chores, everyMs: number, { logger, signal }: LoopOptions): Promise<void> {
  const logged = Object.entries(tasks).map(([name, task]) => ({ name, task, log: outageLog(logger, name) }));
  const running = new Map<string, Promise<unknown>>();
  while (!signal.aborted) {
    for (const { name, task, log } of logged) {
      if (running.has(name)) continue;
      const ended = finishChore(task, signal).then(log.succeeded, log.failed);
      running.set(
        name,
        ended.finally(() => running.delete(name)),
      );
    }
    await pause(everyMs, signal);
  }
  await Promise.all(running.values());
}
