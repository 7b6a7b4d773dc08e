import { setTimeout as sleep } from 'node:timers/promises';

export const clients = 16;

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2;
}

export async function millisecondsOf(work: () => Promise<unknown>): Promise<number> {
  const started = performance.now();
  await work();
  return performance.now() - started;
}

/** Takes the measurements in turn, so that a noisy minute hits them alike. Gives each one's median after the warm-up. */
export async function alternate<Name extends string>(
  { warmUp, rounds }: { warmUp: number; rounds: number },
  measurements: Record<Name, () => Promise<number>>,
): Promise<Record<Name, number>> {
  const names = Object.keys(measurements) as Name[];
  const samples = names.map((): number[] => []);
  for (let round = 0; round < warmUp + rounds; round++) {
    for (const [index, name] of names.entries()) samples[index]!.push(await measurements[name]());
  }
  return Object.fromEntries(names.map((name, index) => [name, median(samples[index]!.slice(warmUp))])) as Record<
    Name,
    number
  >;
}

/** Calls a second, with every client calling without pause. */
export async function rateOf(work: () => Promise<unknown>, forMs: number): Promise<number> {
  const deadline = performance.now() + forMs;
  let done = 0;
  async function client(): Promise<void> {
    for (; performance.now() < deadline; done++) await work();
  }
  const elapsed = await millisecondsOf(() => Promise.all(Array.from({ length: clients }, client)));
  return (done * 1000) / elapsed;
}

export async function pollUntil(what: string, holds: () => boolean | Promise<boolean>, everyMs = 2): Promise<void> {
  for (const deadline = Date.now() + 600_000; !(await holds()); await sleep(everyMs)) {
    if (Date.now() > deadline) throw new Error(`Waited ten minutes in vain for ${what}.`);
  }
}

export function stage<Outcome>(title: string, work: () => Promise<Outcome>): Promise<Outcome> {
  console.error(`[${Math.round(process.uptime())} s] ${title}`);
  return work();
}
