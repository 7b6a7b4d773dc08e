import { setTimeout as sleep } from 'node:timers/promises';
import type { Result } from '../result.js';
import { type Part, parts, type Stack } from '../stack.js';

export interface Sides {
  /** Of the other build. */
  name: string;
  theirs: Stack;
  ours: Stack;
}

export const partNames: Record<Part, string> = {
  temporal: 'Temporal',
  worker: 'the worker',
  api: 'the API',
  postgres: 'Postgres',
};

const noneYet = (): Record<Part, number> => ({ temporal: 0, worker: 0, api: 0, postgres: 0 });

export interface Meter {
  /** Adds what the stack's processes use during `work`. */
  during<Outcome>(work: () => Promise<Outcome>): Promise<Outcome>;
  cpuMs: Record<Part, number>;
  /** The highest of readings a quarter of a second apart. */
  megabytes: Record<Part, number>;
}

export function meterOf(stack: Stack): Meter {
  const [cpuMs, megabytes] = [noneYet(), noneYet()];
  async function addCpu(sign: 1 | -1): Promise<void> {
    for (const part of parts) cpuMs[part] += sign * (await stack.usageOf(part)).cpuSeconds * 1000;
  }
  async function watchMemory(isWorking: () => boolean): Promise<void> {
    for (; isWorking(); await sleep(250)) {
      for (const part of ['api', 'worker'] as const)
        megabytes[part] = Math.max(megabytes[part], (await stack.usageOf(part)).megabytes);
    }
  }
  return {
    cpuMs,
    megabytes,
    async during(work) {
      let isWorking = true;
      await addCpu(-1);
      const watching = watchMemory(() => isWorking);
      const outcome = await work().finally(() => (isWorking = false));
      await Promise.all([addCpu(1), watching]);
      return outcome;
    },
  };
}

/** Targets that ask for no loss against the other build. Ratios move by about a tenth from run to run. */
export const noWorse = { rate: { atLeast: 0.9 }, cost: { atMost: 1.1 } };

export function comparedMemory(
  name: string,
  part: Part,
  load: string,
  meters: Record<'ours' | 'theirs', Meter>,
): Result {
  return {
    work: `Peak memory of ${partNames[part]}, ${load}`,
    value: meters.ours.megabytes[part],
    unit: 'MB',
    against: { name, value: meters.theirs.megabytes[part] },
    target: noWorse.cost,
  };
}
