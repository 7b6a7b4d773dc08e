import { readFileSync } from 'node:fs';
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from '@jest/globals';
import { call } from '../cli/http.js';
import { eventually } from '../support/eventually.js';
import { createChecker } from '../faults/checker.js';
import { type Clients, connectClients } from '../faults/clients.js';
import { createCluster } from '../faults/cluster.js';
import { faults } from '../faults/faults.js';

const cluster = await createCluster();
const [[api], [worker]] = [cluster.apis, cluster.workers];
let clients: Clients;

beforeAll(async () => {
  await cluster.start();
  clients = await connectClients(cluster, 50);
}, 120_000);
beforeEach(cluster.start, 120_000);
afterEach(() => createChecker(cluster, clients.ledger).checkInvariants());
afterAll(cluster.remove);

async function carriedOut(id: string) {
  const read = () => clients.send(`GET /admin/vendor/applications/${id}`);
  await eventually(async () => (await read()).body?.data?.status === 'approved');
}

const databaseError = { status: 500, body: { data: null, statusCode: 500, errorCode: 'DATABASE_ERROR' } };

test('API and worker start before their dependencies, and work once those are there', async () => {
  await Promise.all([api.stop(), worker.stop()]);
  await Promise.all([cluster.postgres.stop(), cluster.temporal.stop(), cluster.smtp.stop()]);

  await Promise.all([api.start(), worker.start()]);
  expect((await call(api.url, 'GET /readyz')).status).toBe(503);
  expect(await clients.submit()).toMatchObject(databaseError);

  await cluster.start();
  const { id } = await clients.submit();
  await clients.approve(id);
  await carriedOut(id);
}, 120_000);

test('without Postgres a request gets the error envelope, and afterwards the API listens for outcomes again', async () => {
  await cluster.postgres.stop();

  for (const answer of [await clients.submit(), await clients.send('GET /admin/vendors')]) {
    expect(answer).toMatchObject(databaseError);
    expect(answer.body.message).not.toMatch(/ECONN|127\.0\.0\.1/);
  }

  await cluster.postgres.start();
  const listeners = `SELECT FROM pg_stat_activity WHERE query LIKE 'LISTEN %'`;
  await eventually(async () => (await cluster.sql(listeners)).length === 1);
  expect((await clients.submit()).status).toBe(201);
}, 120_000);

test('a Postgres that stops answering gets a request the error envelope too', async () => {
  await clients.submit();
  expect(await cluster.whilePostgresIsFrozen(() => clients.submit())).toMatchObject(databaseError);
  expect((await clients.submit()).status).toBe(201);
}, 120_000);

test.each([
  ['down', cluster.temporal.stop, cluster.temporal.start],
  ['frozen', () => cluster.temporal.signal('SIGSTOP'), () => cluster.temporal.signal('SIGCONT')],
])(
  'with Temporal %s, submitting and reading work, and a decision answers 202 and is carried out later',
  async (_state, harm, heal) => {
    await harm();
    const { status, id, applicant } = await clients.submit();
    const own = await clients.send('GET /vendor/applications/my', applicant);
    const decision = await clients.approve(id);
    await heal();

    expect([status, own.body.data[0].id]).toEqual([201, id]);
    expect(decision).toMatchObject({ status: 202, body: { data: { status: 'pending' } } });
    await carriedOut(id);
    expect((await clients.send(`GET ${decision.headers.get('location')}`)).body.data.outcome).toBe('applied');
  },
  120_000,
);

test("when Temporal's state is lost, a long-waiting application gets a new run without `reconcile`, and the Schedule is back", async () => {
  const noLoad = async () => undefined;
  await faults["delete Temporal's state"]({ cluster, clients, outage: noLoad, stopLoad: noLoad });
  await expect(createChecker(cluster, clients.ledger).checkCaughtUp()).resolves.toBeUndefined();
  await eventually(() => cluster.client.schedule.getHandle('housekeeping/vendor-onboarding').describe());
}, 180_000);

test('SIGTERM lets a request in flight finish, and both processes exit with 0', async () => {
  const { id } = await clients.submit();
  expect(await worker.stop('SIGTERM')).toMatchObject({ code: 0, stderr: '' });
  const inFlight = clients.approve(id);
  const stored = () => cluster.sql(`SELECT FROM vendor_decision WHERE application_id = $1`, [id]);
  await eventually(async () => (await stored()).length > 0);

  const stopped = await api.stop('SIGTERM');

  expect((await inFlight).status).toBe(202);
  expect(stopped).toMatchObject({ code: 0, stderr: '' });
  const lines = stopped!.stdout.trim().split('\n');
  expect(lines.map((line) => JSON.parse(line))).toContainEqual(
    expect.objectContaining({ requestId: expect.any(String), applicationId: id, status: 202 }),
  );
}, 120_000);

test('the metrics show a waiting decision, and hold every series of ours that the alert rules name', async () => {
  const { id } = await clients.submit();
  cluster.temporal.signal('SIGSTOP');
  await clients.approve(id);
  const page = (await Promise.all([api.metrics(), worker.metrics()])).join('\n');
  cluster.temporal.signal('SIGCONT');

  expect(Number(/^vendor_onboarding_oldest_open_decision_seconds (.+)/m.exec(page)![1])).toBeGreaterThan(0);
  expect(page).toMatch(/^temporal_worker_task_slots_available/m);
  const rules = readFileSync(new URL('../../deploy/alerts.yml', import.meta.url), 'utf8');
  for (const name of rules.match(/vendor_onboarding_\w+/g)!) expect(page).toMatch(new RegExp(`^${name}[ {]`, 'm'));
}, 120_000);
