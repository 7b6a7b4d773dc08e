import { Client, clientConfig } from './client.js';
import { isBehindPooler, requireOwnSession } from './pooler.js';

export interface Server {
  version: string;
  tls: boolean;
  pooled: boolean;
  connections: number;
  maxConnections: number;
}

const readServer = `
  SELECT split_part(current_setting('server_version'), ' ', 1) AS version,
    (SELECT sum(numbackends)::int FROM pg_stat_database) AS connections,
    current_setting('max_connections')::int AS "maxConnections"`;

/** Uses its own connection, since the pool refuses a database whose tables are unusable. */
export async function describeServer(url: string, limitMs: number): Promise<Server> {
  const client = new Client(clientConfig(url, 'vendor-onboarding', limitMs));
  try {
    await client.connect();
    await requireOwnSession(client);
    const pooled = await isBehindPooler(client);
    return { ...((await client.query(readServer)).rows[0] as Server), tls: Boolean(client.ssl), pooled };
  } finally {
    await client.end();
  }
}
