import { expect, test } from '@jest/globals';
import { migrate } from '../../db/migrate.js';
import { createDatabase } from '../support/servers.js';
import { withApi } from './readiness.js';

test('an API that listens before it can use Postgres is ready only once it can', async () => {
  const databaseUrl = await createDatabase();
  await withApi(databaseUrl, async (caller, api) => {
    const status = async () => (await caller.get('/vendor/applications/my')).statusCode;
    const onceReady = api.ready.then(status);
    expect(await status()).toBe(500);
    await migrate(databaseUrl);
    expect(await onceReady).toBe(401);
  });
});
