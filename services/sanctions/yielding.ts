import { setImmediate as yieldToOthers } from 'node:timers/promises';

const sliceMs = 2;

/** Maps with a function that keeps the processor busy, and lets the process's other work run every few milliseconds. */
export async function mapYielding<Item, Result>(items: Item[], map: (item: Item) => Result): Promise<Result[]> {
  const results: Result[] = [];
  let yieldedAt = performance.now();
  for (const item of items) {
    results.push(map(item));
    if (performance.now() - yieldedAt < sliceMs) continue;
    await yieldToOthers();
    yieldedAt = performance.now();
  }
  return results;
}
