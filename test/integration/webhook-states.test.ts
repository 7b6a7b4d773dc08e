import { beforeAll, expect, test } from '@jest/globals';
import { type Client, createClient } from '../../client/index.js';
import { recordEvents } from '../../db/events/events.js';
import { deferExcessDeliveries, queueDeferredEvents } from '../../db/webhooks/deferral.js';
import { eventually } from '../support/eventually.js';
import { useApp } from '../support/app.js';
import { useSubscriptions } from './subscriptions.js';

const app = useApp({ WEBHOOK_ALLOW_PRIVATE: 'true' });
let superAdmin;
let client: Client;
beforeAll(async () => {
  superAdmin = await app.user('superAdmin');
  client = createClient({ baseUrl: app.url, token: superAdmin.token });
});
const subscribe = useSubscriptions(app);

/** Waits until each of its deliveries has been handed over, and its run has ended. */
async function isIdle(id: string) {
  await eventually(
    async () => (await app.count('webhook_delivery WHERE webhook_id = $1 AND handovers = 0', [id])) === 0,
  );
  await app.temporal.workflow.getHandle(`webhook/${id}`).result();
}

test('a 410 disables the webhook, and what was queued meanwhile goes once it is enabled again', async () => {
  const { receiver, id, newest, deliveries } = await subscribe();
  receiver.answer = (response) => response.writeHead(410).end();
  await app.apply();
  await newest({ attempts: [{ statusCode: 410 }] });
  expect(await client.webhooks.get(id)).toMatchObject({ enabled: false, disabledReason: 'gone' });

  await app.apply();
  await isIdle(id);
  expect(await deliveries()).toMatchObject(Array(2).fill({ state: 'queued', nextAttemptAt: null }));
  expect(receiver.requests).toHaveLength(1);

  receiver.answer = (response) => response.end();
  expect(await client.webhooks.edit(id, { enabled: true })).toMatchObject({ enabled: true, disabledReason: null });
  await eventually(async () => expect(await deliveries()).toMatchObject(Array(2).fill({ state: 'delivered' })), 20_000);
});

test('a new URL enables a webhook that a 410 had disabled', async () => {
  const [{ receiver, id, newest }, moved] = [await subscribe(), await subscribe(['vendor.updated'])];
  receiver.answer = (response) => response.writeHead(410).end();
  await app.apply();
  await newest({ attempts: [{ statusCode: 410 }] });
  expect(await client.webhooks.edit(id, { url: moved.receiver.url })).toMatchObject({ enabled: true });
  await newest({ state: 'delivered' });
});

test('a late 410 from the former URL does not disable the new one', async () => {
  const [{ receiver, id, newest }, moved] = [await subscribe(), await subscribe(['vendor.updated'])];
  receiver.answer = async (response) => {
    await client.webhooks.edit(id, { url: moved.receiver.url });
    response.writeHead(410).end();
  };
  await app.apply();
  await newest({ state: 'delivered', attempts: [{ statusCode: 410 }, { statusCode: 200 }] });
});

test('an admin can disable a webhook', async () => {
  const { receiver, id } = await subscribe();
  expect(await client.webhooks.edit(id, { enabled: false })).toMatchObject({ enabled: false, disabledReason: 'admin' });
  await app.apply();
  await isIdle(id);
  expect(receiver.requests).toEqual([]);
});

test("a disabled webhook's queue is bounded, and it still gets each event once it is enabled", async () => {
  const { id: applicationId } = await app.apply();
  const { receiver, id } = await subscribe(['vendor.updated']);
  await client.webhooks.edit(id, { enabled: false });
  const types = Array.from({ length: 2_300 }, (_, index) => (index % 23 ? 'vendor.updated' : 'vendor.suspended'));
  await recordEvents(app.db, types.map((type) => ({ type, actor: null, data: { applicationId } })) as any);
  const queued = `webhook_delivery WHERE webhook_id = '${id}' AND state = 'queued'`;
  await eventually(async () => (await client.webhooks.get(id)).deferredEvents === 1_200, 20_000);
  await deferExcessDeliveries(app.db);
  await queueDeferredEvents(app.db);
  expect(await app.count(queued)).toBe(1_000);

  await app.stopWorker();
  await client.webhooks.edit(id, { enabled: true });
  const [last] = await app.db.query(`SELECT id, serial FROM vendor_event ORDER BY serial DESC LIMIT 1`);
  await queueDeferredEvents(app.db);
  // With a long queue, this second batch has to wait.
  await queueDeferredEvents(app.db);
  expect([await app.count(queued), (await client.webhooks.get(id)).deferredEvents]).toEqual([2_000, 200]);
  // Sending thousands would take long, so these count as delivered.
  await app.db.query(
    `UPDATE webhook_delivery SET state = 'delivered', next_handover_at = NULL WHERE webhook_id = $1 AND event_serial <> $2`,
    [id, last.serial],
  );
  await app.resumeWorker();

  await eventually(async () => (await client.webhooks.get(id)).deferredEvents === 0, 20_000);
  await eventually(async () => (await app.count(queued)) === 0, 30_000);
  expect(await app.count('webhook_delivery WHERE webhook_id = $1', [id])).toBe(2_200);
  expect(receiver.requests.map(({ headers }) => headers['webhook-id'])).toContain(last.id);
});

test('Retry-After holds back every delivery to that webhook, until an admin replays one', async () => {
  const { receiver, id, newest, deliveries } = await subscribe();
  receiver.answer = (response) => response.writeHead(429, { 'Retry-After': '3600' }).end();
  await app.apply();
  const { attempts, nextAttemptAt } = await newest({ attempts: [{ statusCode: 429 }] });
  expect(Date.parse(nextAttemptAt) - Date.parse(attempts[0].at)).toBeGreaterThanOrEqual(3_600_000);

  await app.apply();
  const run = app.temporal.workflow.getHandle(`webhook/${id}`);
  const waits = async () => (await run.fetchHistory()).events!.filter((event) => event.timerStartedEventAttributes);
  await eventually(async () => (await waits()).length >= 2);
  const [later] = await deliveries();
  expect(later).toMatchObject({ attempts: [], nextAttemptAt: (await client.webhooks.get(id)).pausedUntil });

  receiver.answer = (response) => response.end();
  await client.webhooks.replay(id, later.id);
  await eventually(async () => expect(await deliveries()).toMatchObject(Array(2).fill({ state: 'delivered' })), 20_000);
});

test('deleting a busy webhook holds up no submission, and takes all its deliveries in the end', async () => {
  const { id, newest } = await subscribe();
  const application = await app.apply();
  const held = await newest({ state: 'delivered' });
  await app.db.query(
    `WITH events AS (
       INSERT INTO vendor_event (type, application_id, data, published)
       SELECT 'vendor.application.reminded', $2, '{}', false FROM generate_series(1, 2500) RETURNING serial)
     INSERT INTO webhook_delivery (webhook_id, event_serial, state, next_attempt_at, next_handover_at)
     SELECT $1, serial, 'delivered', NULL, NULL FROM events`,
    [id, application.id],
  );

  // One locked delivery makes the deletion last as long as the test likes.
  await app.db.transaction(async (tx) => {
    await tx.query('SELECT FROM webhook_delivery WHERE id = $1 FOR UPDATE', [held.id]);
    await client.webhooks.delete(id, { signal: AbortSignal.timeout(20_000) });
    await app.apply();
    expect(await client.webhooks.list()).toEqual([]);
    expect((await superAdmin.post(`/admin/webhooks/${id}/deliveries/${held.id}/replay`)).statusCode).toBe(404);
  });

  await eventually(async () => (await app.count('webhook WHERE id = $1', [id])) === 0);
  expect(await app.count('webhook_delivery WHERE webhook_id = $1', [id])).toBe(0);
});
