import { setTimeout as sleep } from 'node:timers/promises';

/** Polls, since workers do these things and no request waits for them. `what` completes "Waited a minute for". */
export async function waitFor<Value>(
  what: string,
  read: () => Promise<Value>,
  isThere: (value: Value) => unknown,
): Promise<Value> {
  for (const deadline = Date.now() + 60_000; Date.now() < deadline; await sleep(100)) {
    const value = await read();
    if (isThere(value)) return value;
  }
  throw new Error(`Waited a minute for ${what}. Is a worker running?`);
}
