import { randomInt } from 'node:crypto';
import { parseArgs } from 'node:util';
import { withLifetime } from '../../cli/lifetime.js';
import { type Cluster, createCluster } from './cluster.js';
import { seededRandom } from './load.js';
import { prepareRound, shuffledFaults } from './round.js';
import { saveLogs } from './save-logs.js';

const { values } = parseArgs({
  options: {
    seed: { type: 'string', default: String(randomInt(1e6)) },
    rounds: { type: 'string', default: '2' },
    decisions: { type: 'string', default: '1000' },
    only: { type: 'string', default: '' },
  },
});
const [seed, rounds, decisions] = [values.seed, values.rounds, values.decisions].map(Number);
if (![seed, rounds, decisions].every(Number.isInteger)) throw new Error('Expected whole numbers.');
if (!shuffledFaults().some((name) => name.includes(values.only))) throw new Error(`No fault is "${values.only}".`);

const resumeLimitSeconds = 60;
const secondsSince = (time: number) => Math.round((Date.now() - time) / 100) / 10;

async function longRun(cluster: Cluster): Promise<void> {
  const round = await prepareRound(cluster, { seed, applicants: rounds * 5_000 + decisions * 3 });
  const decided = async () => (await cluster.sql(`SELECT count(*)::int FROM vendor_decision`))[0].count;

  for (let number = 1; number <= rounds; number++) {
    for (const fault of shuffledFaults(seed, number).filter((name) => name.includes(values.only))) {
      await round.runLoad({ scenarios: 30 });
      process.stdout.write(`${fault}: `);
      const began = Date.now();
      // Odd rounds are blips. Even ones last long enough for leases to run out and retries to slow down.
      await round.inject(fault, (number % 2 ? 1 : 20) + 10 * seededRandom(seed, number, fault));
      const [lasted, back] = [secondsSince(began), Date.now()];
      await round.resumed();
      const resumed = secondsSince(back);
      await round.stopLoad();
      await round.checker.checkCaughtUp();
      console.log(`lasted ${lasted} s, resumed after ${resumed} s, caught up after ${secondsSince(back)} s`);
      if (resumed > resumeLimitSeconds) throw new Error(`Work must resume within ${resumeLimitSeconds} s.`);
    }
  }
  while ((await decided()) < decisions) await round.runLoad({ scenarios: 50 });
  await round.stopLoad();
  await round.checker.checkCaughtUp();
  await round.decideTheRest();

  const answers: Record<number, number> = {};
  for (const { status } of round.ledger) answers[status] = (answers[status] ?? 0) + 1;
  console.log({ decisions: await decided(), answers, ...round.checker.copies() });
  console.log('Nothing acknowledged was lost, half-made or done twice.');
}

console.log(`Seed ${seed}`);
await withLifetime(async ({ defer, ended }) => {
  const cluster = await createCluster();
  defer(cluster.remove);
  try {
    const finished = await Promise.race([longRun(cluster).then(() => true), ended]);
    if (!finished) process.exitCode = 1;
  } catch (error) {
    console.error(`Failed. The logs of every process are in ${await saveLogs(cluster)}`);
    throw error;
  }
}).catch((error: unknown) => {
  console.error(error);
  process.exitCode = 1;
});
process.exit();
