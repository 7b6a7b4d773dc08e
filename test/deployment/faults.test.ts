import { afterAll, expect, test } from '@jest/globals';
import { createCluster } from '../faults/cluster.js';
import { prepareRound, shuffledFaults } from '../faults/round.js';

const seed = Number(process.env.FAULT_SEED ?? 1);
const cluster = await createCluster({ settings: { DECISION_WAIT: '1s' } });
let round: Awaited<ReturnType<typeof prepareRound>> | undefined;

afterAll(async () => {
  await round?.stopLoad();
  await cluster.remove();
});

// Each fault comes while the work of the last is still being caught up. `npm run faults` lets it settle in between.
test('through every fault, nothing acknowledged is lost, half-made or done twice', async () => {
  round = await prepareRound(cluster, { seed, applicants: 5_000, steadyClients: 1 });

  for (const fault of shuffledFaults(seed)) {
    await round.runLoad({ scenarios: 4 });
    await round.inject(fault);
    await round.resumed();
    await round.checker.checkInvariants();
  }
  await round.stopLoad();
  await round.checker.checkCaughtUp();
  await round.decideTheRest();

  expect(round.ledger.map(({ status }) => status)).toEqual(expect.arrayContaining([0, 200, 201, 202, 409, 500]));
  const succeeded = new Set(round.ledger.flatMap(({ action, status }) => (status === 200 ? action : [])));
  expect([...succeeded]).toEqual(
    expect.arrayContaining([
      'approve',
      'reject',
      'request-changes',
      'amend',
      'withdraw',
      'judge',
      'check',
      'first-approval',
      'withdraw-approval',
      'change-vendor',
      'hold',
      'release',
      'dismiss',
    ]),
  );
  const ended = await cluster.sql(`SELECT DISTINCT state FROM vendor_appeal`);
  expect(ended).toEqual(expect.arrayContaining([{ state: 'granted' }, { state: 'refused' }]));
  const heldForLapse = await cluster.sql(
    `SELECT FROM vendor_event held JOIN vendor_event passed USING (application_id)
     WHERE held.type = 'vendor.held' AND held.actor ->> 'type' = 'check' AND passed.data #>> '{check,state}' = 'passed'`,
  );
  expect(heldForLapse.length).toBeGreaterThan(0);
}, 480_000);
