import { setTimeout as sleep } from 'node:timers/promises';
import { approve, runsAreSettled, submitMany } from '../actions.js';
import type { Result } from '../result.js';
import type { Stack } from '../stack.js';
import { alternate, millisecondsOf, pollUntil } from '../timing.js';

const count = 10_000;
const idleSeconds = 30;

export async function idleWorker(stack: Stack, work: string): Promise<Result[]> {
  const before = await stack.usageOf('worker');
  await sleep(idleSeconds * 1000);
  const after = await stack.usageOf('worker');
  return [
    {
      work: `${work}: worker resident`,
      value: Math.max(before.megabytes, after.megabytes),
      unit: 'MB',
      target: { atMost: 400 },
    },
    {
      work: `${work}: worker busy`,
      value: ((after.cpuSeconds - before.cpuSeconds) / idleSeconds) * 100,
      unit: '% of a core',
      target: { atMost: 5 },
    },
  ];
}

export async function measureWaiting(stack: Stack): Promise<Result[]> {
  const [reviewer = ''] = await stack.newUsers(1, 'reviewer');
  const ids: string[] = [];
  while (ids.length < count) ids.push(...(await submitMany(stack, await stack.newUsers(250))));
  const unconfirmed = 'SELECT FROM vendor_application WHERE next_handover_at IS NOT NULL AND handovers = 0 LIMIT 1';
  await pollUntil(
    "the loop's first look at each",
    async () => (await stack.sql.query(unconfirmed)).rowCount === 0,
    500,
  );
  const { count: running } = await stack.temporal.workflow.count(`VendorStage = 'awaiting-reviewer'`);
  if (running !== count) throw new Error(`${running} runs are waiting, not ${count}.`);

  const work = '10,000 waiting';
  const idle = await idleWorker(stack, work);

  async function decide(id: string): Promise<number> {
    await runsAreSettled(stack);
    // Counting runs costs the server more than a decision does, so it is given time to finish that.
    await sleep(100);
    return millisecondsOf(() => approve(stack, reviewer, id));
  }
  // The newest runs are in the worker's cache, and the oldest left it long ago.
  const time = await alternate(
    { warmUp: 5, rounds: 40 },
    { cached: () => decide(ids.pop()!), evicted: () => decide(ids.shift()!) },
  );

  return [
    ...idle,
    {
      work: `${work}: approving an evicted run`,
      value: time.evicted,
      unit: 'ms',
      against: { name: 'a cached one', value: time.cached },
      target: { atMost: 2 },
    },
  ];
}
