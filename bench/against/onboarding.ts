import { setTimeout as sleep } from 'node:timers/promises';
import { batch, prepareOnboardings } from '../measurements/onboarding.js';
import type { Result } from '../result.js';
import { parts, type Stack } from '../stack.js';
import { alternate, pollUntil } from '../timing.js';
import { comparedMemory, meterOf, noWorse, partNames, type Sides } from './sides.js';

const rounds = 9;
const running = `ExecutionStatus = 'Running'`;

/** Temporal writes what its lists show up to 50 ms after the event. */
const listLagMs = 60;

async function isMatched({ sql }: Stack): Promise<boolean> {
  const hasBacklog = (await sql.query(`SELECT FROM pg_tables WHERE tablename = 'matching_backlog'`)).rowCount === 1;
  return !hasBacklog || (await sql.query('SELECT FROM matching_backlog LIMIT 1')).rowCount === 0;
}

/** Each turn lasts until its runs have ended, so that the other side does not pay for them. */
async function prepare(stack: Stack) {
  const { ratePerSecond, timed, onboard, allMail, requireNoMoreMail } = await prepareOnboardings(stack);
  const toTheEnd = (measure: () => Promise<number>) => async (): Promise<number> => {
    const figure = await measure();
    await allMail().then(() => sleep(listLagMs));
    await pollUntil('runs to end', async () => (await stack.temporal.workflow.count(running)).count === 0, 50);
    return figure;
  };
  // Match keys that are left to the worker are part of an onboarding's cost.
  const rate = (): Promise<number> =>
    toTheEnd(ratePerSecond)().finally(() => pollUntil('match keys', () => isMatched(stack), 50));
  return { rate, latency: toTheEnd(() => timed(onboard)), requireNoMoreMail };
}

export async function compareOnboarding({ name, ...stacks }: Sides): Promise<Result[]> {
  const [theirs, ours] = [await prepare(stacks.theirs), await prepare(stacks.ours)];
  const meters = { theirs: meterOf(stacks.theirs), ours: meterOf(stacks.ours) };
  // Both workers keep getting quicker for their first several hundred runs.
  await alternate({ warmUp: 3, rounds: 1 }, { theirs: theirs.rate, ours: ours.rate });
  const rate = await alternate(
    { warmUp: 0, rounds },
    { theirs: () => meters.theirs.during(theirs.rate), ours: () => meters.ours.during(ours.rate) },
  );
  const latency = await alternate({ warmUp: 10, rounds: 151 }, { theirs: theirs.latency, ours: ours.latency });
  for (const side of [theirs, ours]) side.requireNoMoreMail();

  return [
    {
      work: 'Onboardings, 16 clients, until mailed',
      value: rate.ours,
      unit: '/s',
      against: { name, value: rate.theirs },
      target: noWorse.rate,
    },
    {
      work: 'Submit plus approve, one client',
      value: latency.ours,
      unit: 'ms',
      against: { name, value: latency.theirs },
      target: noWorse.cost,
    },
    ...parts.map((part) => ({
      work: `One onboarding: processor time of ${partNames[part]}`,
      value: meters.ours.cpuMs[part] / (rounds * batch),
      unit: 'ms',
      against: { name, value: meters.theirs.cpuMs[part] / (rounds * batch) },
    })),
    comparedMemory(name, 'api', 'onboarding', meters),
    comparedMemory(name, 'worker', 'onboarding', meters),
  ];
}
