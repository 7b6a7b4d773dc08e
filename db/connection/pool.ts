import pg from 'pg';
import { bindToWork, currentWork } from './cancellation.js';
import { Client, type ClientConfig } from './client.js';
import { requireOwnSession } from './pooler.js';
import { confineTo } from './search-path.js';
import { locateTables } from './tables.js';
import { setTimeLimits } from './time-limits.js';
import { traceStatements } from './tracing.js';

type Borrower = (error: Error | undefined, client: pg.PoolClient | undefined, release: () => void) => void;

/** A new connection must plan every statement again. With pg's default of 10 s, a quiet service would keep doing that. */
const idleTimeoutMillis = 300_000;

/** TypeORM, Better-Auth and our own SQL all get their connections here. The first one refuses an unusable database. */
export class Pool extends pg.Pool {
  constructor(config: pg.PoolConfig & ClientConfig) {
    let isFirst = true;
    async function onConnect(connected: pg.ClientBase): Promise<void> {
      const client = connected as Client;
      if (isFirst) await requireOwnSession(client);
      await setTimeLimits(client);
      if (config.schema) await confineTo(config.schema, client);
      if (isFirst) await locateTables(client, config.schema);
      if (config.tracer) traceStatements(client, config.tracer);
      isFirst = false;
    }
    super({ idleTimeoutMillis, ...config, Client, onConnect });
  }

  override connect(): Promise<pg.PoolClient>;
  override connect(borrower: Borrower): void;
  override connect(borrower?: Borrower): Promise<pg.PoolClient> | void {
    const work = currentWork();
    const bound = super.connect().then((client) => (work && !work.committed ? bindToWork(client, work) : client));
    if (!borrower) return bound;
    bound.then(
      (client) => borrower(undefined, client, client.release),
      (error: Error) => borrower(error, undefined, () => undefined),
    );
  }
}
