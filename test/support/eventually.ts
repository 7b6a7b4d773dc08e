import { setTimeout as sleep } from 'node:timers/promises';

/** Repeats `check` for as long as it throws, or gives false or null. */
export async function eventually<Result>(check: () => Result | Promise<Result>, limitMs = 90_000) {
  const deadline = Date.now() + limitMs;
  for (let pauseMs = 10; ; pauseMs = Math.min(pauseMs * 1.5, 200)) {
    try {
      const result = await check();
      if (result !== false && result !== null) return result as Exclude<Result, false | null>;
      throw new Error(`This did not come true within ${limitMs} ms: ${check}`);
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
    await sleep(pauseMs);
  }
}
