import { createHash } from 'node:crypto';
import type pg from 'pg';
import { DataSource, type EntityManager } from 'typeorm';
import type { PostgresDriver } from 'typeorm/driver/postgres/PostgresDriver.js';
import { entities } from './entities/index.js';
import { migrations } from './migrations/index.js';

/** The pool's manager, or a transaction's. Every store function takes one. */
export type Db = EntityManager;

export function createDataSource(url: string, poolSize = 10): DataSource {
  return new DataSource({
    type: 'postgres',
    url,
    entities,
    migrations,
    poolSize,
    applicationName: 'vendor-onboarding',
    connectTimeoutMS: 3_000,
    installExtensions: false,
    extra: { keepAlive: true },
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
export async function queryOnce<Row>(db: Db, text: string, values: unknown[] = []): Promise<Row[]> {
  return (await (await clientOf(db)).query(text, values)).rows as Row[];
}

/** Runs a fixed statement that always gives one row. */
export async function queryOne<Row>(db: Db, text: string, values: unknown[] = []): Promise<Row> {
  const [row] = await query<Row>(db, text, values);
  if (!row) throw new Error('A statement that must give a row gave none.');
  return row;
}
