import { setImmediate as yieldToOthers, setTimeout as sleep } from 'node:timers/promises';

const sliceMs = 1;

/**
 * Maps with a function that keeps the processor busy, and lets the process's other work run after each millisecond.
 * Other work takes many turns, each of which would wait for a slice. So where nobody waits for this, give it a `pauseMs`.
 */
export async function mapYielding<Item, Result>(
  items: Item[],
  map: (item: Item) => Result,
  pauseMs = 0,
): Promise<Result[]> {
  const results: Result[] = [];
  let yieldedAt = performance.now();
  for (const item of items) {
    results.push(map(item));
    if (performance.now() - yieldedAt < sliceMs) continue;
    await (pauseMs > 0 ? sleep(pauseMs) : yieldToOthers());
    yieldedAt = performance.now();
  }
  return results;
}
