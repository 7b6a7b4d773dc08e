import { randomInt } from 'node:crypto';
import { parseArgs } from 'node:util';
import { withLifetime } from '../../cli/lifetime.js';
import { type Cluster, createCluster } from './cluster.js';
import { mostClients, seededRandom } from './load.js';
import { prepareRound, shuffledFaults } from './round.js';
import { saveLogs } from './save-logs.js';

const { values } = parseArgs({
  options: {
    seed: { type: 'string', default: String(randomInt(1e6)) },
    rounds: { type: 'string', default: '2' },
    decisions: { type: 'string', default: '10000' },
    only: { type: 'string', default: '' },
  },
});
const [seed, rounds, decisions] = [values.seed, values.rounds, values.decisions].map(Number);
if (![seed, rounds, decisions].every(Number.isInteger)) throw new Error('Expected whole numbers.');
if (!shuffledFaults().some((name) => name.includes(values.only))) throw new Error(`No fault is "${values.only}".`);

const resumeLimitSeconds = 60;
/** Thousands of waiting runs are rebuilt when Temporal's state is lost. */
const catchUpLimitMs = 300_000;
const secondsSince = (time: number) => Math.round((Date.now() - time) / 100) / 10;

const countOf = (rows: string) => `(SELECT count(*)::int FROM ${rows})`;
const whatWasInPlay = `SELECT ${countOf('vendor_application')} AS applications, ${countOf('policy_version')} AS policies,
  ${countOf('vendor_file')} AS files, ${countOf(`vendor_decision WHERE actor ->> 'type' = 'rule'`)} AS "decisionsByRules",
  ${countOf(`vendor_event WHERE type = 'vendor.suspended'`)} AS lapses, ${countOf('erasure')} AS erasures,
  ${countOf(`vendor_event WHERE type IN ('vendor.check_answered', 'vendor.check_failed')`)} AS "vendorsResults",
  ${countOf(`vendor_event WHERE type = 'vendor.held'`)} AS holds, ${countOf('vendor_message')} AS messages,
  ${countOf('vendor_appeal')} AS appeals`;

async function longRun(cluster: Cluster): Promise<void> {
  const round = await prepareRound(cluster, { seed, applicants: rounds * 5_000 + decisions * 3 });
  const decided = async () => (await cluster.sql(`SELECT count(*)::int FROM vendor_decision`))[0].count;

  async function decideUpTo(total: number): Promise<void> {
    while ((await decided()) < total) await round.runLoad({ scenarios: 25 }, mostClients);
  }

  for (let number = 1; number <= rounds; number++) {
    const faults = shuffledFaults(seed, number).filter((name) => name.includes(values.only));
    for (const [index, fault] of faults.entries()) {
      // The decisions are spread over the faults, so that each meets more data than the last.
      await decideUpTo((decisions * (number - 1 + (index + 1) / faults.length)) / rounds);
      await round.runLoad({ scenarios: 8 });
      process.stdout.write(`At ${await decided()} decisions, ${fault}: `);
      const began = Date.now();
      // Odd rounds are blips. Even ones last long enough for leases to run out and retries to slow down.
      await round.inject(fault, (number % 2 ? 1 : 20) + 10 * seededRandom(seed, number, fault));
      const [lasted, back] = [secondsSince(began), Date.now()];
      await round.resumed();
      const resumed = secondsSince(back);
      await round.stopLoad();
      await round.checker.checkCaughtUp(catchUpLimitMs);
      console.log(`lasted ${lasted} s, resumed after ${resumed} s, caught up after ${secondsSince(back)} s`);
      if (resumed > resumeLimitSeconds) throw new Error(`Work must resume within ${resumeLimitSeconds} s.`);
    }
  }
  await decideUpTo(decisions);
  await round.stopLoad();
  await round.checker.checkCaughtUp(catchUpLimitMs);
  await round.decideTheRest(catchUpLimitMs);

  const answers: Record<number, number> = {};
  for (const { status } of round.ledger) answers[status] = (answers[status] ?? 0) + 1;
  const [inPlay] = await cluster.sql(whatWasInPlay);
  const minutes = Math.round(process.uptime() / 60);
  console.log({ minutes, decisions: await decided(), ...inPlay, answers, ...round.checker.copies() });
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
