import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { UnusableDatabase } from '../db/connection/unusable.js';
import { type Address, createDataSource, type Db } from '../db/database.js';
import { migrate } from '../db/migrate.js';
import { openInstalled } from '../db/schema.js';
import { createKeyring, type Keyring } from '../domain/keyring.js';
import { safeError } from '../runtime/redaction.js';
import { readEnvironment } from '../runtime/settings/env-file.js';
import { parseConfiguration } from '../runtime/settings/settings.js';
import { Failure } from './failure.js';
import { withLifetime } from './lifetime.js';
import { openDataDir, publishedAddresses } from './local/data-dir.js';
import { startOnFreePorts } from './local/free-ports.js';
import { configuredKeys } from './local/keys.js';
import { startPostgres } from './local/postgres.js';

/** Postgres's error codes for an undefined table and an undefined column. */
const undefinedName = ['42P01', '42703'];
const queryCanceled = '57014';

export const needsMigrating = 'The database is older than this release. Run `vendor-onboarding migrate` first.';

/** An `UnusableDatabase` error is already worded for the user, so it gets no lead. */
function failWith(lead: string): (error: unknown) => never {
  return (error) => {
    throw new Failure(error instanceof UnusableDatabase ? error.message : `${lead}: ${safeError(error).message}`);
  };
}

const cannotConnect = failWith('DATABASE_URL: cannot connect to Postgres');

export async function withDatabase<Result>(address: Address, use: (db: Db) => Promise<Result>): Promise<Result> {
  const source = await openInstalled(address, { poolSize: 2 }).catch(cannotConnect);
  try {
    return await use(source.manager);
  } catch (error) {
    if (error instanceof UnusableDatabase) throw new Failure(error.message);
    const { code = '' } = error as { code?: string };
    if (undefinedName.includes(code)) {
      throw new Failure(needsMigrating);
    }
    if (code === queryCanceled) {
      throw new Failure('Postgres ended a statement that took too long. `vendor-onboarding doctor` shows held locks.');
    }
    throw error;
  } finally {
    await source.destroy();
  }
}

export async function applyMigrations(address: Address, keyring?: Keyring): Promise<string[]> {
  // Connects once first, to tell an unreachable server from a failed migration.
  await (await createDataSource(address).initialize().catch(cannotConnect)).destroy();
  const onBlocked = (): void => console.error('Waiting for other transactions to release a table.');
  let [done, toldAt] = [0, Date.now()];
  function onBatch(rows: number): void {
    done += rows;
    if (Date.now() - toldAt < 5_000) return;
    toldAt = Date.now();
    console.error(`Bringing stored rows up to date: ${done.toLocaleString('en')} so far.`);
  }
  return migrate(address, { onBlocked, keyring, onBatch }).catch(failWith('The migration failed'));
}

/** DATABASE_URL, else the local Postgres of DATA_DIR: the one that `start` runs, or one started for the moment. */
export async function withDatabaseAddress(use: (address: Address) => Promise<void>): Promise<void> {
  const { databaseUrl, databaseSchema, dataDir: folder } = parseConfiguration(readEnvironment());
  const running = databaseUrl ?? (await publishedAddresses(folder))?.databaseUrl;
  if (running) return use({ databaseUrl: running, databaseSchema });
  if (!existsSync(join(folder, 'postgres'))) {
    throw new Failure(
      `DATABASE_URL: not set, and DATA_DIR ${folder} holds no local Postgres. Set it, or run \`start\` first.`,
    );
  }

  await withLifetime(async ({ defer, signal }) => {
    const dataDir = await openDataDir(folder);
    defer(dataDir.release);
    const server = await startOnFreePorts(
      async (pickPort) =>
        startPostgres({ folder, port: await pickPort(0), password: dataDir.secrets.postgresPassword }),
      [],
    );
    defer(server.stop);
    await dataDir.recordVersion('postgres', server.version);
    signal.throwIfAborted();
    await use({ databaseUrl: server.url, databaseSchema });
  });
}

export function withConfiguredDatabase(use: (db: Db) => Promise<void>): Promise<void> {
  return withDatabaseAddress((address) => withDatabase(address, use));
}

export async function configuredKeyring(): Promise<Keyring> {
  return createKeyring(await configuredKeys(parseConfiguration(readEnvironment())));
}

export function withDatabaseAndKeys(use: (db: Db, keyring: Keyring) => Promise<void>): Promise<void> {
  return withConfiguredDatabase(async (db) => use(db, await configuredKeyring()));
}
