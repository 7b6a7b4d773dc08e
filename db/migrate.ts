import { MigrationExecutor, type QueryRunner } from 'typeorm';
import { createDataSource, queryOne } from './database.js';
import { migrations } from './migrations/index.js';

/** Applies the missing migrations in one transaction, and gives their names. */
export async function migrate(url: string): Promise<string[]> {
  const source = await createDataSource(url, { poolSize: 1, queryTimeoutMs: 0 }).initialize();
  const runner = source.createQueryRunner();
  try {
    await requireUtf8(runner);
    // A transaction's lock, unlike a connection's, also holds behind a pooler.
    await runner.startTransaction('READ COMMITTED');
    await runner.query(`SELECT pg_advisory_xact_lock(hashtext('vendor-onboarding/migrate'))`);
    const executor = new MigrationExecutor(source, runner);
    await requireKnownHistory(executor);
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

async function requireKnownHistory(executor: MigrationExecutor): Promise<void> {
  const known = new Set(migrations.map(({ name }) => name));
  const unknown = (await executor.getExecutedMigrations()).map(({ name }) => name).filter((name) => !known.has(name));
  if (unknown.length === 0) return;
  throw new Error(
    `The database was migrated by a newer release: this one does not know ${unknown.join(', ')}. ` +
      'Run that release, or restore a backup from before it.',
  );
}
