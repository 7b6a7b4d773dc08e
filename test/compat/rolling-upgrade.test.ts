import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { type Cluster, createCluster } from '../faults/cluster.js';
import { eventually } from '../support/eventually.js';
import { createLoadBalancer } from './load-balancer.js';
import { type ReleasedClients, releasedClients, type User } from './released-client.js';
import { releases, today } from './releases.js';
import { exerciseRoutes } from './exercise-routes.js';

// The tests are the steps under "Upgrading" in docs/operations.md, and each goes on from the last.
describe.each(releases)('a rolling upgrade from $version', (release) => {
  let cluster: Cluster;
  let balancer: ReturnType<typeof createLoadBalancer>;
  let clients: ReleasedClients;
  let admin: User;
  let releasedMetrics: string[];
  const owners: string[] = [];

  /** Each metric with its type, and with each of its labels. */
  async function metricsServed() {
    const pages = await Promise.all([...cluster.apis, ...cluster.workers].map(({ metrics }) => metrics()));
    const text = pages.join('');
    const labels = [...text.matchAll(/^(vendor_\w+)\{(.*)\}/gm)].flatMap(([, name, pairs]) =>
      [...pairs.matchAll(/(\w+)="[^"]*"/g)].map(([, label]) => `${name}{${label}}`),
    );
    return [...new Set([...text.match(/(?<=^# TYPE )vendor_\S+ \w+/gm)!, ...labels])];
  }

  /** Onboards one vendor after another, from before `act` until after it. Any failed request fails the test. */
  async function underTraffic(act: () => Promise<unknown>) {
    let acting = true;
    async function onboard() {
      const { id, applicant } = await clients.apply();
      expect(await admin.decisions.approve(id)).toMatchObject({ status: 'approved' });
      owners.push(applicant.email);
    }
    async function traffic() {
      while (acting) await onboard();
      await onboard();
    }
    const results = await Promise.allSettled([traffic(), act().finally(() => (acting = false))]);
    expect(results.filter(({ status }) => status === 'rejected')).toEqual([]);
  }

  async function restart(process: Cluster['apis'][number]) {
    expect(await process.stop('SIGTERM')).toMatchObject({ code: 0 });
    await cluster.start();
  }
  const restartApi = (api: Cluster['apis'][number]) => balancer.without(api.url, () => restart(api));

  beforeAll(async () => {
    cluster = await createCluster({ replicas: 2, bin: release.bin, settings: { RATE_LIMIT: 'off' } });
    await cluster.start();
    balancer = createLoadBalancer(cluster.apis.map(({ url }) => url));
    clients = await releasedClients(release, cluster.apis[0].url, balancer.route);
    admin = await clients.signUp();
    await cluster.command(`staff add --email ${admin.email} --role superAdmin`);
    // This also prepares the statements that the old connections will run again after the migration.
    await exerciseRoutes(clients, admin, cluster.receiverUrl);
    releasedMetrics = await metricsServed();
  });
  afterAll(() => cluster?.remove());

  test("the release's processes serve during today's migrations, and after them", async () => {
    cluster.deploy(today.bin);
    await underTraffic(() => cluster.command('migrate'));
    await exerciseRoutes(clients, admin, cluster.receiverUrl);
  });

  test("the release's processes can restart on the new schema", async () => {
    cluster.deploy(release.bin);
    await underTraffic(async () => {
      await restart(cluster.workers[0]);
      await restartApi(cluster.apis[0]);
    });
  });

  test("today's workers take over, one at a time, behind the release's APIs", async () => {
    cluster.deploy(today.bin);
    for (const worker of cluster.workers) await underTraffic(() => restart(worker));
    await exerciseRoutes(clients, admin, cluster.receiverUrl);
  });

  test("today's APIs take over, one at a time, and the released client drives them", async () => {
    for (const api of cluster.apis) await underTraffic(() => restartApi(api));
    await exerciseRoutes(clients, admin, cluster.receiverUrl);
  });

  test('each vendor that was onboarded meanwhile got one welcome', async () => {
    await eventually(async () => (await admin.review.unsentMail()).data.length === 0);
    const welcomed = readdirSync(cluster.mailFolder)
      .map((name) => readFileSync(join(cluster.mailFolder, name), 'utf8'))
      .filter((mail) => /^Subject:(.|\r\n )*approved/m.test(mail))
      .map((mail) => /^To: (\S+)/m.exec(mail)![1]);
    expect(owners.length).toBeGreaterThan(0);
    expect(welcomed.filter((address) => owners.includes(address)).sort()).toEqual(owners.toSorted());
  });

  test('every released metric is still served, with its labels', async () => {
    expect(releasedMetrics).toContainEqual(expect.stringContaining('{status}'));
    expect(await metricsServed()).toEqual(expect.arrayContaining(releasedMetrics));
  });
});
