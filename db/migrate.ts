import { setTimeout as sleep } from 'node:timers/promises';
import { MigrationExecutor, type MigrationInterface, type QueryRunner } from 'typeorm';
import { createKeyring, type Keyring } from '../domain/keyring.js';
import { prepareSchema } from './connection/search-path.js';
import { tableNames } from './connection/tables.js';
import { lockNotAvailable } from './connection/time-limits.js';
import { UnusableSchema } from './connection/unusable.js';
import { type Address, clientOf, createDataSource, schemaOf } from './database.js';
import { emptyBacklog } from './matching/backlog.js';
import { migrations as allMigrations } from './migrations/index.js';
import { readSchemaState } from './schema.js';

type Migration = new () => MigrationInterface;

export interface MigrateOptions {
  migrations?: Migration[];
  /** How long to keep trying while other transactions hold the tables. */
  retryForMs?: number;
  /** Called once, after the first attempt that found a table in use. */
  onBlocked?(): void;
  /** Opens sensitive answers, to derive their match keys. Without it, they are left to the workers. */
  keyring?: Keyring;
  /** Called after each batch of stored rows that was brought up to date. */
  onBatch?(rows: number): void;
}

/**
 * Every query on a table queues behind a migration that waits for it, so the wait is short. It is also below Postgres's
 * `deadlock_timeout` of a second, so that the migration gives way, not the request.
 */
const lockTimeout = '250ms';
const retryPauseMs = 1_000;

const deadlockDetected = '40P01';
const queryCanceled = '57014';
/** Postgres's codes for a duplicate table or index, function, and type. */
const duplicateName = ['42P07', '42723', '42710'];

/** Applies the missing migrations in one transaction, brings stored rows up to date, and gives the migrations' names. */
export async function migrate(address: Address, options: MigrateOptions = {}): Promise<string[]> {
  const applied = await migrateSchema(address, options);
  // A caller that gives its own migrations builds another release's schema, on which our SQL would not run.
  if (!options.migrations) await updateRows(address, options);
  return applied;
}

async function updateRows(address: Address, { keyring = createKeyring([]), onBatch }: MigrateOptions): Promise<void> {
  const source = await createDataSource(address, { poolSize: 2, queryTimeoutMs: 0 }).initialize();
  try {
    await emptyBacklog(source.manager, keyring, onBatch);
  } finally {
    await source.destroy();
  }
}

async function migrateSchema(address: Address, options: MigrateOptions): Promise<string[]> {
  const { migrations = allMigrations, retryForMs = 300_000, onBlocked } = options;
  const deadline = Date.now() + retryForMs;
  for (let attempt = 1; ; attempt++) {
    try {
      return await applyPending(address, migrations);
    } catch (error) {
      const { code = '', message } = error as NodeJS.ErrnoException;
      if (duplicateName.includes(code)) throw nameTaken(message);
      if (code !== lockNotAvailable && code !== deadlockDetected) throw error;
    }
    if (Date.now() >= deadline) {
      throw new Error(
        'Other transactions kept a table in use, and nothing was changed. ' +
          'Look in pg_stat_activity for a backup, an export or a vacuum, and try again when it has ended.',
      );
    }
    if (attempt === 1) onBlocked?.();
    await sleep(retryPauseMs);
  }
}

async function applyPending(address: Address, migrations: Migration[]): Promise<string[]> {
  const source = await createDataSource(address, { poolSize: 1, queryTimeoutMs: 0 })
    // TypeORM's other loggers would print each attempt as a failed migration.
    .setOptions({ migrations, logger: 'debug' })
    .initialize();
  const runner = source.createQueryRunner();
  try {
    await runner.startTransaction('READ COMMITTED');
    await runner.query(`SELECT pg_advisory_xact_lock(hashtext('vendor-onboarding/migrate'))`);
    await runner.query(`SET LOCAL lock_timeout = '${lockTimeout}'`);
    const schema = schemaOf(source);
    if (schema) await prepareSchema(schema, await clientOf(runner.manager));
    const { home, misplaced, pending, unknown } = await readSchemaState(runner.manager, migrations);
    if (misplaced) throw misplaced;
    if (unknown.length > 0) throw unknownHistory(unknown);
    if (home && pending.length > 0) await lockOurTables(runner, home);
    if (pending.length > 0) await new MigrationExecutor(source, runner).executePendingMigrations();
    await runner.commitTransaction();
    return pending;
  } finally {
    // Closing the connection rolls back whatever was not committed.
    await runner.release();
    await source.destroy();
  }
}

/**
 * Locks all tables at once, before any work. Otherwise a request could hold one table while it waits for another that we
 * hold. Under steady traffic, that deadlock would end every attempt, or else the request.
 */
async function lockOurTables(runner: QueryRunner, schema: string): Promise<void> {
  const tables = (await runner.query(
    `SELECT format('%I.%I', schemaname, tablename) AS name FROM pg_tables WHERE schemaname = $1 AND tablename = ANY ($2)`,
    [schema, tableNames],
  )) as { name: string }[];
  // `lock_timeout` applies to each table separately, so this limits the whole statement.
  await runner.query(`SET LOCAL statement_timeout = '${lockTimeout}'`);
  await runner.query(`LOCK TABLE ${tables.map(({ name }) => name).join(', ')}`).catch((error: { code?: string }) => {
    throw Object.assign(error, error.code === queryCanceled && { code: lockNotAvailable });
  });
  await runner.query('SET LOCAL statement_timeout TO DEFAULT');
}

function nameTaken(message: string): UnusableSchema {
  return new UnusableSchema(
    `A name that we need is taken in the database: ${message}.`,
    'Nothing was changed. Rename what has it, or set DATABASE_SCHEMA to a new schema.',
  );
}

function unknownHistory(names: string[]): UnusableSchema {
  return new UnusableSchema(
    `The database was migrated by a newer release, or by another program: this one does not know ${names.join(', ')}.`,
    'Run that release, or restore a backup from before it.',
  );
}
