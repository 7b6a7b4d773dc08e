import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { readBacklog } from '../db/monitoring.js';
import { createKeyring } from '../domain/keyring.js';
import { createSecretBox } from '../domain/secrets.js';
import { createDispatcher } from '../outbox/dispatcher.js';
import { createHandOver } from '../outbox/hand-over.js';
import type { Logger } from '../runtime/logger.js';
import type { Metrics } from '../runtime/metrics.js';
import type { Settings } from '../runtime/settings/settings.js';
import { connectClient } from '../runtime/temporal.js';
import { createListIndexes } from '../services/sanctions/indexes.js';
import { connectDatabase } from './database.js';
import { drainable } from './drain.js';
import { healthRouter } from './health.js';
import { createHttpApp } from './http/app.js';
import type { RequestLogLevel } from './http/request-log.js';
import { referenceRouter } from './openapi/reference.js';
import { watchOutcomes } from './outcomes.js';
import { pagesRouter } from './pages/web-app.js';
import { resources } from './routes/index.js';
import { routerOf } from './routing/router.js';

export interface ApiDependencies {
  settings: Settings;
  logger: Logger;
  metrics: Metrics;
  /** The built web app. By default, the one beside this code. */
  webRoot?: string;
  requestLogLevel?: RequestLogLevel;
}

export interface RunningApi {
  port: number;
  /** Resolves once it has reached Postgres. Until then, a call that needs it is a 500. */
  ready: Promise<void>;
  /** Lets running requests finish. */
  stop(): Promise<void>;
}

/** Listens whether or not Postgres and Temporal are up, and connects to each when it can. */
export async function startApi(options: ApiDependencies): Promise<RunningApi> {
  const { settings, logger, metrics, webRoot, requestLogLevel } = options;
  const database = connectDatabase(settings, logger);
  const { connected } = database;
  const temporal = connectClient(settings);
  const dispatcher = createDispatcher(createHandOver(temporal.client, settings), logger);
  const outcomes = watchOutcomes(settings.databaseUrl, () => connected().db);
  const keyring = createKeyring(settings.encryptionKeys);
  const secrets = createSecretBox(settings.authSecret);
  const dependencies = { settings, dispatcher, outcomes, keyring, secrets, listIndexes: createListIndexes() };
  const routers = [
    routerOf(
      resources.flatMap(({ routes }) => routes),
      dependencies,
      connected,
    ),
    healthRouter(database.dbOrThrow, temporal.client),
    referenceRouter(settings.brand.name),
    pagesRouter(webRoot ?? fileURLToPath(new URL('../web', import.meta.url)), settings),
  ];
  metrics.watchBacklog(async () => readBacklog(connected().db));

  async function disconnect(): Promise<void> {
    await Promise.all([outcomes.stop(), dispatcher.drained()]);
    await Promise.all([temporal.close(), database.close()]);
  }

  // When Postgres is up, this spares the first request an error.
  await Promise.race([database.tried, sleep(1_000, undefined, { ref: false })]);
  const app = createHttpApp({ settings, logger, metrics, routers, connected, requestLogLevel });
  const server = app.listen(settings.port, settings.host);
  // Longer than the 60 s after which common load balancers drop an idle connection, so that they close first.
  server.keepAliveTimeout = 65_000;
  const drain = drainable(server);
  await once(server, 'listening').catch(async (error: unknown) => {
    await disconnect();
    throw error;
  });
  const { port } = server.address() as AddressInfo;
  logger.info({ port }, 'The API is listening');
  return { port, ready: database.reached, stop: () => drain().then(disconnect) };
}
