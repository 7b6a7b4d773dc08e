import { expect, test } from '@jest/globals';
import { startApi } from '../../api/server.js';
import { migrate } from '../../db/migrate.js';
import { createMetrics } from '../../runtime/metrics.js';
import { parseConfiguration, toSettings } from '../../runtime/settings/settings.js';
import { callerOf } from '../support/caller.js';
import { createDatabase, temporalAddress } from '../support/servers.js';
import { logger } from '../support/temporal-runtime.js';

test('an API that listens before it can use Postgres is ready only once it can', async () => {
  const databaseUrl = await createDatabase();
  const env = { PORT: '0', DATABASE_URL: databaseUrl, TEMPORAL_ADDRESS: temporalAddress() };
  const settings = toSettings(parseConfiguration({ ...env, BETTER_AUTH_SECRET: crypto.randomUUID() }));
  const api = await startApi({ settings, logger, metrics: createMetrics() });
  const status = async () => (await callerOf(`http://127.0.0.1:${api.port}`).get('/vendor/applications/my')).statusCode;
  try {
    const onceReady = api.ready.then(status);
    expect(await status()).toBe(500);
    await migrate(databaseUrl);
    expect(await onceReady).toBe(401);
  } finally {
    await api.stop();
  }
});
