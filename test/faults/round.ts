import pMap from 'p-map';
import { eventually } from '../support/eventually.js';
import { createChecker } from './checker.js';
import { checkHistories } from './checks/histories.js';
import { connectClients } from './clients.js';
import type { Cluster } from './cluster.js';
import { faults } from './faults.js';
import { createLoad, seededRandom } from './load.js';
import { listAllOwners } from './sanctions/screening.js';
import { damagedFiles } from './verifying.js';

export function shuffledFaults(...seed: unknown[]): string[] {
  return Object.keys(faults).sort((one, other) => seededRandom(...seed, one) - seededRandom(...seed, other));
}

interface RoundOptions {
  seed: number;
  applicants: number;
  /** How many clients go on working while a fault is mended. By default, all. */
  steadyClients?: number;
}

/** Starts the cluster and gives the steps that a round of faults is made of. */
export async function prepareRound(cluster: Cluster, { seed, applicants, steadyClients }: RoundOptions) {
  await cluster.start();
  const [clients] = await Promise.all([connectClients(cluster, applicants), listAllOwners(cluster)]);
  const load = createLoad(clients, seed, steadyClients);
  const checker = createChecker(cluster, clients.ledger);

  async function runLoad({ scenarios = 0, seconds = 0 }, clientCount?: number): Promise<void> {
    const [enough, end] = [load.scenarios() + scenarios, Date.now() + seconds * 1000];
    await load.atFullRate(
      () => eventually(() => load.scenarios() >= enough && Date.now() >= end, 120_000),
      clientCount,
    );
  }

  return {
    ledger: clients.ledger,
    checker,
    runLoad,
    stopLoad: load.stop,
    /** A new version of the list comes just before, so that the fault meets its screening. */
    async inject(name: string, seconds = 0): Promise<void> {
      await listAllOwners(cluster);
      await faults[name]({
        cluster,
        clients,
        stopLoad: load.stop,
        outage: () => load.withoutWaiting(() => runLoad({ scenarios: 4, seconds })),
      });
    },

    /** Work has resumed when an application submitted from now on has been approved. */
    async resumed(): Promise<void> {
      const decision = await eventually(async () => {
        const { status, id } = await clients.submit();
        const answer = status === 201 && (await clients.approve(id));
        return answer && [200, 202].includes(answer.status) && answer;
      });
      await eventually(async () => !(await clients.isOpen(decision)));
    },

    /** A run that is open but stuck would pass for a waiting one, so each must show that it still takes a decision. */
    async decideTheRest(limit?: number): Promise<void> {
      const pending = `SELECT id FROM vendor_application WHERE status = 'pending'`;
      const suspended = `SELECT organization_id AS id FROM vendor_profile WHERE status = 'suspended'`;
      const appealed = `SELECT id, application_id AS "applicationId" FROM vendor_appeal WHERE state = 'open'`;
      const damaged = await damagedFiles(cluster, clients);
      if (damaged.length > 0) throw new Error(`These files are lost or damaged: ${damaged.join(', ')}`);
      await pMap(await cluster.sql(appealed), (appeal) => clients.decideAppeal('refuse', 0, appeal), {
        concurrency: 4,
      });
      await pMap(await cluster.sql(pending), ({ id }) => clients.reject(id), { concurrency: 4 });
      await pMap(
        await cluster.sql(suspended),
        ({ id }) => clients.send(`POST /admin/vendors/${id}/requirements/way/accept`),
        { concurrency: 4 },
      );
      await checker.checkCaughtUp(limit);
      await checkHistories(cluster);
      const left = (await Promise.all([pending, suspended, appealed].map((rows) => cluster.sql(rows)))).flat();
      if (left.length > 0) throw new Error(`These took no decision, or no cure: ${JSON.stringify(left)}`);
    },
  };
}
