import { beforeAll, expect, test } from '@jest/globals';
import { createDataSource, query } from '../../db/database.js';
import { blockingSessions, readBacklog } from '../../db/monitoring.js';
import { business, useApp } from '../support/app.js';
import { eventually } from '../support/eventually.js';
import { sendToLeave, whileLocked } from './held-locks.js';

const app = useApp();
// Its own statements would wait for the locks too.
beforeAll(() => app.stopWorker());

const locking = (table: string, run: Parameters<typeof whileLocked>[2]) =>
  whileLocked(app.settings.databaseUrl, table, run);

async function leaveWhileWaiting(table: string, line: string, body?: object) {
  await locking(table, async (lock) => {
    const leave = sendToLeave(app.url, line, app.admin.token, body);
    await lock.hasWaiting(1);
    leave();
    await lock.hasWaiting(0);
  });
}

test('Postgres itself ends a statement that waits too long, so none is left behind', async () => {
  const source = await createDataSource(app.settings.databaseUrl, { queryTimeoutMs: 500 }).initialize();
  await locking('mail', async (lock) => {
    const results = await Promise.allSettled([
      query(source.manager, 'SELECT FROM mail'),
      source.transaction((tx) => tx.query('SELECT FROM mail')),
    ]);

    await lock.hasWaiting(0);
    expect(results).toMatchObject([{ reason: { code: '57014' } }, { reason: { code: '57014' } }]);
  }).finally(() => source.destroy());
});

test("an operator's stricter limit stays", async () => {
  const source = await createDataSource(`${app.settings.databaseUrl}?statement_timeout=7000`).initialize();
  const shown = await source.query('SHOW statement_timeout').finally(() => source.destroy());
  expect(shown).toEqual([{ statement_timeout: '7s' }]);
});

test.each([
  ['vendor_application', 'GET /admin/vendor/applications'],
  ['vendor_application', 'GET /admin/vendor/applications/export'],
  ['session', 'GET /api/auth/get-session'],
  ['user', 'POST /api/auth/sign-in/email', { email: 'someone@example.com', password: 'a long password' }],
])('a client that leaves stops its wait for %s in %s', (...[table, line, body]) =>
  leaveWhileWaiting(table, line, body),
);

test('a write whose client left before the commit changes nothing', async () => {
  const submission = business();
  await leaveWhileWaiting('vendor_event', 'POST /vendor/applications', submission);
  expect(await app.count('vendor_application WHERE slug = $1', [submission.slug])).toBe(0);
});

test('a readiness probe and a scrape that give up stop their statements', async () => {
  await locking('temporal_namespace', async (lock) => {
    expect((await app.anonymous.get('/readyz')).statusCode).toBe(503);
    await lock.hasWaiting(0);
  });
  await locking('mail', async (lock) => {
    const reading = readBacklog(app.db).catch(() => 'given up');
    await lock.hasWaiting(1);
    await lock.hasWaiting(0);
    expect(await reading).toBe('given up');
  });
});

test('clients that leave take no connection from those that wait on', async () => {
  const send = () => sendToLeave(app.url, 'GET /admin/vendor/applications', app.admin.token);
  const staying = [];
  await locking('vendor_application', async (lock) => {
    const leavers = Array.from({ length: 6 }, send);
    staying.push(...Array.from({ length: 3 }, () => app.admin.get('/admin/vendor/applications')));
    await lock.hasWaiting(9);
    for (const leave of leavers) leave();
    await lock.hasWaiting(3);
  });
  expect((await Promise.all(staying)).map(({ statusCode }) => statusCode)).toEqual([200, 200, 200]);
});

test('a request that has committed is finished, though its client left', async () => {
  const { id } = await app.apply();
  const approval = `POST /admin/vendor/applications/${id}/approve`;
  const leave = sendToLeave(app.url, approval, app.admin.token, {}, { 'Idempotency-Key': id });
  await eventually(async () => (await app.count('vendor_decision WHERE application_id = $1', [id])) === 1);

  leave();
  // Once a client that left later has been given up, the first one would have been too.
  await leaveWhileWaiting('vendor_profile', 'GET /admin/vendors');
  await app.resumeWorker();

  await eventually(async () => (await app.count('idempotency_key WHERE sealed_answer IS NOT NULL')) === 1, 30_000);
});

test("a worker's step gives its connection back while a lock is held, and goes through afterwards", async () => {
  const application = await app.apply();
  let approval;
  await locking('vendor_profile', async (lock) => {
    approval = app.reviewer.approve(application);
    await lock.hasWaiting(1);
    await lock.hasWaiting(0);
  });
  expect((await approval).statusCode).toBe(200);
});

test('those who only queue behind a lock are not named as its holders', async () => {
  const { id } = await app.apply();
  const notes = await app.db.transaction(async (tx) => {
    await tx.query('SELECT FROM vendor_application WHERE id = $1 FOR UPDATE', [id]);
    const [{ pid }] = await tx.query('SELECT pg_backend_pid() AS pid');
    const waiting = [1, 2, 3].map(() => app.reviewer.note({ id }, 'Waiting.'));
    const named = await eventually(async () => (await blockingSessions(app.db)).length > 0 && blockingSessions(app.db));
    expect(named).toEqual([{ pid, table: null }]);
    return { waiting };
  });
  await Promise.all(notes.waiting);
});
