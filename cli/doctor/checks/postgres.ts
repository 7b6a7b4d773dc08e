import { describeServer } from '../../../db/connection/server.js';
import { addressOf } from '../../banner.js';
import { callLimitMs, type Check, notSet, ok, warning } from '../check.js';

/** The connections that one more API process may take. */
const connectionsToSpare = 11;

export const postgres: Check = {
  name: 'postgres',
  ifItFails:
    'Check that Postgres runs, and the host, port, user, password and TLS parameters in DATABASE_URL. ' +
    'Behind a pooler, check that its pool is not full.',
  async run({ settings: { databaseUrl } }) {
    if (!databaseUrl) return notSet('DATABASE_URL');
    const { version, tls, pooled, connections, maxConnections } = await describeServer(databaseUrl, callLimitMs);
    const way = `${tls ? 'with' : 'without'} TLS${pooled ? ', through a pooler in session mode' : ''}`;
    const use = `${connections} of ${maxConnections} connections are in use.`;
    const found = `Postgres ${version} at ${addressOf(databaseUrl)}, ${way}. ${use}`;
    if (maxConnections - connections >= connectionsToSpare) return ok(found);
    return warning(found, `Raise max_connections. Each process takes up to ${connectionsToSpare}.`);
  },
};
