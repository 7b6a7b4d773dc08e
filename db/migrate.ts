import { setTimeout as sleep } from 'node:timers/promises';
import { MigrationExecutor, type MigrationInterface, type QueryRunner } from 'typeorm';
import { createDataSource, queryOne } from './database.js';
import { migrations as allMigrations } from './migrations/index.js';

type Migration = new () => MigrationInterface;

export interface MigrateOptions {
  migrations?: Migration[];
  /** How long to keep trying while other transactions hold the tables. */
  retryForMs?: number;
  /** Called once, after the first attempt that found a table in use. */
  onBlocked?(): void;
}

/**
 * Every query on a table queues behind a migration that waits for it, so the wait is short. It is also below Postgres's
 * `deadlock_timeout` of a second, so that the migration gives way, not the request.
 */
const lockTimeout = '250ms';
const retryPauseMs = 1_000;

const lockNotAvailable = '55P03';
const deadlockDetected = '40P01';

/** Applies the missing migrations in one transaction, and gives their names. */
export async function migrate(url: string, options: MigrateOptions = {}): Promise<string[]> {
  const { migrations = allMigrations, retryForMs = 300_000, onBlocked } = options;
  const deadline = Date.now() + retryForMs;
  for (let attempt = 1; ; attempt++) {
    try {
      return await applyPending(url, migrations);
    } catch (error) {
      const { code } = error as { code?: string };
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

async function applyPending(url: string, migrations: Migration[]): Promise<string[]> {
  const source = await createDataSource(url, { poolSize: 1, queryTimeoutMs: 0 })
    // TypeORM's other loggers would print each attempt as a failed migration.
    .setOptions({ migrations, logger: 'debug' })
    .initialize();
  const runner = source.createQueryRunner();
  try {
    await requireUtf8(runner);
    // A transaction's lock, unlike a connection's, also holds behind a pooler.
    await runner.startTransaction('READ COMMITTED');
    await runner.query(`SELECT pg_advisory_xact_lock(hashtext('vendor-onboarding/migrate'))`);
    await runner.query(`SET LOCAL lock_timeout = '${lockTimeout}'`);
    const executor = new MigrationExecutor(source, runner);
    await requireKnownHistory(executor, migrations);
    const applied = await executor.executePendingMigrations();
    await runner.commitTransaction();
    return applied.map(({ name }) => name);
  } finally {
    // Closing the connection rolls back whatever was not committed.
    await runner.release();
    await source.destroy();
  }
}

async function requireUtf8(runner: QueryRunner): Promise<void> {
  const { encoding } = await queryOne<{ encoding: string }>(
    runner.manager,
    `SELECT current_setting('server_encoding') AS encoding`,
  );
  if (encoding === 'UTF8') return;
  throw new Error(
    `The database's encoding is ${encoding}, and it must be UTF8. ` +
      `Create it with: CREATE DATABASE <name> ENCODING 'UTF8' TEMPLATE template0`,
  );
}

async function requireKnownHistory(executor: MigrationExecutor, migrations: Migration[]): Promise<void> {
  const known = new Set(migrations.map(({ name }) => name));
  const unknown = (await executor.getExecutedMigrations()).map(({ name }) => name).filter((name) => !known.has(name));
  if (unknown.length === 0) return;
  throw new Error(
    `The database was migrated by a newer release: this one does not know ${unknown.join(', ')}. ` +
      'Run that release, or restore a backup from before it.',
  );
}
