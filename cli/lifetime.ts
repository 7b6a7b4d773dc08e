import { Failure } from './failure.js';

const stopLimit = 90_000;

export interface Lifetime {
  /** Aborted by a signal or by `fail`. */
  signal: AbortSignal;
  ended: Promise<void>;
  /** What was started last is stopped first. */
  defer(stop: () => Promise<unknown>): void;
  fail(error: unknown): void;
}

/**
 * Runs a command, then stops all that it started, whether it returned, threw or got a signal. A repeated signal does
 * not hurry the stop, because npm passes on a Ctrl-C that the terminal has already delivered.
 */
export async function withLifetime(run: (lifetime: Lifetime) => Promise<void>): Promise<void> {
  const controller = new AbortController();
  const { signal } = controller;
  const stops: (() => Promise<unknown>)[] = [];
  const errors: unknown[] = [];

  function fail(error: unknown): void {
    if (!signal.aborted) errors.push(error);
    controller.abort();
  }

  const ended = new Promise<void>((resolve) => signal.addEventListener('abort', () => resolve()));
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(name, () => controller.abort());

  async function runThenStop(): Promise<void> {
    await run({ signal, ended, fail, defer: (stop) => stops.push(stop) }).catch(fail);
    controller.abort();
    for (const stop of stops.reverse()) await stop().catch((error: unknown) => errors.push(error));
  }

  const overdue = ended.then(async () => {
    await new Promise((resolve) => setTimeout(resolve, stopLimit));
    errors.push(new Failure(`Gave up waiting for a clean stop after ${stopLimit / 1000} s.`));
  });
  await Promise.race([runThenStop(), overdue]);
  if (errors.length > 0) throw errors[0];
}
