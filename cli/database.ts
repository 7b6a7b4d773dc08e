import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { createDataSource, type Db } from '../db/database.js';
import { migrate } from '../db/migrate.js';
import { freePort } from '../runtime/ports.js';
import { safeError } from '../runtime/redaction.js';
import { readEnvironment } from '../runtime/settings/env-file.js';
import { parseConfiguration } from '../runtime/settings/settings.js';
import { Failure } from './failure.js';
import { withLifetime } from './lifetime.js';
import { openDataDir, publishedAddresses } from './local/data-dir.js';
import { startPostgres } from './local/postgres.js';

const undefinedTable = '42P01';

async function connect(url: string): Promise<ReturnType<typeof createDataSource>> {
  try {
    return await createDataSource(url, { poolSize: 2 }).initialize();
  } catch (error) {
    throw new Failure(`DATABASE_URL: cannot connect to Postgres: ${safeError(error).message}`);
  }
}

export async function withDatabase<Result>(url: string, use: (db: Db) => Promise<Result>): Promise<Result> {
  const source = await connect(url);
  try {
    return await use(source.manager);
  } catch (error) {
    if ((error as { code?: string }).code !== undefinedTable) throw error;
    throw new Failure('The database lacks our tables. Run `vendor-onboarding migrate` first.');
  } finally {
    await source.destroy();
  }
}

export async function applyMigrations(url: string): Promise<string[]> {
  // Tells a server that cannot be reached from a migration that fails.
  await (await connect(url)).destroy();
  const onBlocked = (): void => console.error('Waiting for other transactions to release a table.');
  return migrate(url, { onBlocked }).catch((error: unknown) => {
    throw new Failure(`The migration failed: ${safeError(error).message}`);
  });
}

/** DATABASE_URL, else the local Postgres of DATA_DIR: the one that `start` runs, or one started for the moment. */
export async function withDatabaseUrl(use: (url: string) => Promise<void>): Promise<void> {
  const { databaseUrl, dataDir: folder } = parseConfiguration(readEnvironment());
  const running = databaseUrl ?? (await publishedAddresses(folder))?.databaseUrl;
  if (running) return use(running);
  if (!existsSync(join(folder, 'postgres'))) {
    throw new Failure(
      `DATABASE_URL: not set, and DATA_DIR ${folder} holds no local Postgres. Set it, or run \`start\` first.`,
    );
  }

  await withLifetime(async ({ defer, signal }) => {
    const dataDir = await openDataDir(folder);
    defer(dataDir.release);
    const server = await startPostgres({ folder, port: await freePort(), password: dataDir.secrets.postgresPassword });
    defer(server.stop);
    await dataDir.recordVersion('postgres', server.version);
    signal.throwIfAborted();
    await use(server.url);
  });
}

export function withConfiguredDatabase(use: (db: Db) => Promise<void>): Promise<void> {
  return withDatabaseUrl((url) => withDatabase(url, use));
}
