import { createHash } from 'node:crypto';
import pg from 'pg';
import { DataSource, type EntityManager } from 'typeorm';
import type { PostgresDriver } from 'typeorm/driver/postgres/PostgresDriver.js';
import { isUuid } from '../domain/uuid.js';
import { type ClientConfig, clientConfig } from './connection/client.js';
import { Pool } from './connection/pool.js';
import { entities } from './entities.js';
import { migrations } from './migrations/index.js';

/** The pool's manager, or a transaction's. Every store function takes one. */
export type Db = EntityManager;

/** A URL, or the settings that hold one. */
export type Address = string | { databaseUrl: string; databaseSchema?: string };

export interface DatabaseOptions {
  poolSize?: number;
  /** How long a statement may take, or 0 for ever. */
  queryTimeoutMs?: number;
  lockTimeoutMs?: number;
  tracer?: ClientConfig['tracer'];
}

/** Its `initialize` throws `UnusableDatabase` for one that the service cannot work on. */
export function createDataSource(address: Address, options: DatabaseOptions = {}): DataSource {
  const { databaseUrl: url, databaseSchema: schema } = typeof address === 'string' ? { databaseUrl: address } : address;
  const { poolSize = 10, queryTimeoutMs = 30_000, lockTimeoutMs, tracer } = options;
  return new DataSource({
    type: 'postgres',
    url,
    entities,
    migrations,
    poolSize,
    installExtensions: false,
    driver: { ...pg, Pool },
    extra: { ...clientConfig(url, 'vendor-onboarding', queryTimeoutMs), lockTimeoutMs, schema, tracer },
  });
}

/** `DATABASE_SCHEMA`, if it is set. */
export function schemaOf({ options }: DataSource): string | undefined {
  return (options.extra as ClientConfig).schema;
}

export function poolOf(source: DataSource): pg.Pool {
  return (source.driver as PostgresDriver).master as pg.Pool;
}

export async function clientOf(db: Db): Promise<pg.Pool | pg.PoolClient> {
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

/** Runs a fixed statement that gives one row or none. */
export async function queryFirst<Row>(db: Db, text: string, values: unknown[] = []): Promise<Row | undefined> {
  return (await query<Row>(db, text, values))[0];
}

/** Like `queryFirst`, where `$1` is an id from a caller. Postgres would fail on one that is no UUID. */
export async function queryById<Row>(db: Db, text: string, id: string, ...values: unknown[]): Promise<Row | undefined> {
  return isUuid(id) ? queryFirst(db, text, [id, ...values]) : undefined;
}

/** Whether a fixed statement gives any row. */
export async function anyRows(db: Db, text: string, values: unknown[] = []): Promise<boolean> {
  return (await query(db, text, values)).length > 0;
}

/** Runs a fixed statement that always gives one row. */
export async function queryOne<Row>(db: Db, text: string, values: unknown[] = []): Promise<Row> {
  const [row] = await query<Row>(db, text, values);
  if (!row) throw new Error('A statement that must give a row gave none.');
  return row;
}

/** Until the transaction ends, a statement that waits longer for a lock fails with `lockNotAvailable`. */
export async function limitLockWaits(tx: Db, limitMs: number): Promise<void> {
  await queryUnprepared(tx, `SET LOCAL lock_timeout = '${limitMs}ms'`);
}

/** A time as the API shows it. Postgres formats it, which saves parsing a Date only to print it again. */
export function iso(column: string): string {
  return `to_char(${column} AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"')`;
}
