import { type RunningApi, startApi } from '../../api/server.js';
import { createMetrics } from '../../runtime/metrics.js';
import { parseConfiguration, toSettings } from '../../runtime/settings/settings.js';
import { type Caller, callerOf } from '../support/caller.js';
import { eventually } from '../support/eventually.js';
import { temporalAddress } from '../support/servers.js';
import { logger } from '../support/temporal-runtime.js';

/** Runs `test` against an API that has no worker, on whatever database this is. */
export async function withApi<Result>(databaseUrl: string, test: (caller: Caller, api: RunningApi) => Promise<Result>) {
  const env = { PORT: '0', DATABASE_URL: databaseUrl, TEMPORAL_ADDRESS: temporalAddress() };
  const settings = toSettings(parseConfiguration({ ...env, BETTER_AUTH_SECRET: crypto.randomUUID() }));
  const api = await startApi({ settings, logger, metrics: createMetrics() });
  return test(callerOf(`http://127.0.0.1:${api.port}`), api).finally(api.stop);
}

/** What `/readyz` answers once the API has had an answer from Postgres. */
export function readinessOf(databaseUrl: string) {
  return withApi(databaseUrl, (caller) =>
    eventually(async () => {
      const answer = await caller.get('/readyz');
      return answer.message !== 'Postgres is down.' && answer;
    }, 20_000),
  );
}
