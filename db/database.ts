import { createHash } from 'node:crypto';
import type pg from 'pg';
import { DataSource, type EntityManager } from 'typeorm';
import type { PostgresDriver } from 'typeorm/driver/postgres/PostgresDriver.js';
import { entities } from './entities.js';
import { migrations } from './migrations/index.js';
import { clientWithQueryTimeout } from './query-timeout.js';

/** The pool's manager, or a transaction's. Every store function takes one. */
export type Db = EntityManager;

/** `queryTimeoutMs` is how long a statement may get no answer, or 0 for ever. */
export function createDataSource(url: string, { poolSize = 10, queryTimeoutMs = 30_000 } = {}): DataSource {
  return new DataSource({
    type: 'postgres',
    url,
    entities,
    migrations,
    poolSize,
    applicationName: 'vendor-onboarding',
    connectTimeoutMS: 5_000,
    installExtensions: false,
    extra: {
      Client: clientWithQueryTimeout(queryTimeoutMs),
      keepAlive: true,
      keepAliveInitialDelayMillis: 10_000,
      // A process that hangs inside a transaction must not hold an application's lock for good.
      idle_in_transaction_session_timeout: 60_000,
    },
  });
}

export function poolOf(source: DataSource): pg.Pool {
  return (source.driver as PostgresDriver).master as pg.Pool;
}

async function clientOf(db: Db): Promise<pg.Pool | pg.PoolClient> {
  return db.queryRunner ? ((await db.queryRunner.connect()) as pg.PoolClient) : poolOf(db.dataSource);
}

const statementNames = new Map<string, string>();

/** Runs a statement whose text is fixed. It is prepared once a connection, which TypeORM's own `query` cannot do. */
export async function query<Row>(db: Db, text: string, values: unknown[] = []): Promise<Row[]> {
  let name = statementNames.get(text);
  if (!name) statementNames.set(text, (name = createHash('sha256').update(text).digest('hex').slice(0, 24)));
  return (await (await clientOf(db)).query({ name, text, values })).rows as Row[];
}

/** Runs a statement built for one request, planned afresh for its values. */
export async function queryUnprepared<Row>(db: Db, text: string, values: unknown[] = []): Promise<Row[]> {
  return (await (await clientOf(db)).query(text, values)).rows as Row[];
}

const frequentStatements = new Set<string>();

/** Runs a statement whose text has many forms. Each costs memory in every connection, so only the first are prepared. */
export function queryPreparedIfRoom<Row>(db: Db, text: string): Promise<Row[]> {
  if (frequentStatements.size < 100) frequentStatements.add(text);
  return frequentStatements.has(text) ? query(db, text) : queryUnprepared(db, text);
}

/** Runs a fixed statement that always gives one row. */
export async function queryOne<Row>(db: Db, text: string, values: unknown[] = []): Promise<Row> {
  const [row] = await query<Row>(db, text, values);
  if (!row) throw new Error('A statement that must give a row gave none.');
  return row;
}

/** A time as the API shows it. Postgres formats it, which saves parsing a Date only to print it again. */
export function iso(column: string): string {
  return `to_char(${column} AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"')`;
}

/** Whether Postgres answers and has every migration of this release. */
export async function databaseState(source: DataSource): Promise<'up' | 'unmigrated' | 'down'> {
  try {
    const table = source.options.migrationsTableName ?? 'migrations';
    const applied = await queryUnprepared(source.manager, `SELECT 1 FROM "${table}"`);
    return applied.length >= migrations.length ? 'up' : 'unmigrated';
  } catch (error) {
    const undefinedTable = '42P01';
    return (error as { code?: string }).code === undefinedTable ? 'unmigrated' : 'down';
  }
}
