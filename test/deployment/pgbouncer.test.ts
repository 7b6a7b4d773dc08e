import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import pg from 'pg';
import { startApi } from '../../api/server.js';
import { createDataSource } from '../../db/database.js';
import { migrate } from '../../db/migrate.js';
import { createMetrics } from '../../runtime/metrics.js';
import { startWorker } from '../../worker/worker.js';
import { business, useApp } from '../support/app.js';
import { callerOf } from '../support/caller.js';
import { eventually } from '../support/eventually.js';
import { quietPort } from '../support/ports.js';
import { createDatabase, workflowBundlePath } from '../support/servers.js';
import { logger } from '../support/temporal-runtime.js';
import { createCertificate } from './certificate.js';
import { sendToLeave, whileLocked } from './held-locks.js';
import { startPgBouncer } from './pgbouncer.js';
import { readinessOf, withApi } from './readiness.js';

describe('in session mode, over TLS', () => {
  // It supplies the database, the accounts and the SMTP server.
  const app = useApp();
  const certificate = createCertificate('127.0.0.1');
  const stops: (() => unknown)[] = [certificate.remove];
  let pooled: string;
  let url: string;
  const trusting = (databaseUrl: string) => `${databaseUrl}?sslmode=verify-full&sslrootcert=${certificate.certPath}`;
  const as = ({ token }: { token: string }) => callerOf(url, { Authorization: `Bearer ${token}` });

  beforeAll(async () => {
    await app.stopWorker();
    const bouncer = await startPgBouncer(app.settings.databaseUrl, {
      pool_mode: 'session',
      default_pool_size: 30,
      client_tls_sslmode: 'require',
      client_tls_cert_file: certificate.certPath,
      client_tls_key_file: certificate.keyPath,
    });
    const port = await quietPort();
    [pooled, url] = [bouncer.url, `http://127.0.0.1:${port}`];
    const settings = { ...app.settings, port, publicUrl: url, databaseUrl: trusting(pooled) };
    const worker = startWorker({ settings, logger, metrics: createMetrics(), workflowBundlePath });
    stops.push(bouncer.stop, worker.stop, (await startApi({ settings, logger, metrics: createMetrics() })).stop);
  });
  afterAll(async () => {
    for (const stop of stops.reverse()) await stop();
  });

  test('an empty database is migrated', async () => {
    const empty = Object.assign(new URL(await createDatabase()), { port: new URL(pooled).port });
    expect(await migrate(trusting(empty.href))).not.toEqual([]);
  });

  test('an application is submitted, approved and exported', async () => {
    const [applicant, reviewer] = [await app.user(), as(app.reviewer)];
    const application = await reviewer.must(as(applicant).post('/vendor/applications', business()));

    expect((await reviewer.approve(application)).statusCode).toBe(200);
    expect((await reviewer.get('/admin/vendors/export')).text).toContain(application.slug);
    await app.smtp.waitFor(applicant.email, /approved/);
  });

  test('the API listens for outcomes', async () => {
    const listeners = `pg_stat_activity WHERE datname = current_database() AND query LIKE 'LISTEN%'`;
    // One is the app's own.
    await eventually(async () => (await app.count(listeners)) === 2);
  });

  test('a client that leaves stops its statement', () =>
    whileLocked(app.settings.databaseUrl, 'vendor_profile', async (lock) => {
      const leave = sendToLeave(url, 'GET /admin/vendors', app.admin.token);
      await lock.hasWaiting(1);
      leave();
      await lock.hasWaiting(0);
    }));

  test('a certificate is trusted only with sslrootcert, and a missing file does not end the API', async () => {
    await expect(migrate(`${pooled}?sslmode=verify-full`)).rejects.toThrow(/self-signed/);
    const answer = await withApi(`${trusting(pooled)}.missing`, (caller) => caller.get('/readyz'));
    expect(answer).toMatchObject({ statusCode: 503 });
  });
});

test.each([
  { pool_mode: 'transaction' },
  { pool_mode: 'transaction', server_round_robin: 1 },
  { pool_mode: 'statement' },
])('%j is refused by name, and no setting of ours is left for other clients', async (settings) => {
  const { url, stop } = await startPgBouncer(await createDatabase(), settings);
  const others = new pg.Pool({ connectionString: url });
  try {
    // Opens several server connections, for the pooler to choose among.
    await Promise.all([1, 2].map(() => others.query('SELECT pg_sleep(0.05)')));

    await expect(migrate(url)).rejects.toThrow(/transaction mode.*session mode/);
    await expect(createDataSource(url).initialize()).rejects.toThrow(/transaction mode/);
    expect(await readinessOf(url)).toMatchObject({ statusCode: 503, message: expect.stringMatching(/session mode/) });
    expect((await others.query('SHOW statement_timeout')).rows).toEqual([{ statement_timeout: '0' }]);
  } finally {
    await others.end();
    await stop();
  }
});
