import { afterEach, expect, test } from '@jest/globals';
import pg from 'pg';
import { migrate } from '../../db/migrate.js';
import { migrations } from '../../db/migrations/index.js';
import { eventually } from '../support/eventually.js';
import { createDatabase } from '../support/servers.js';

class AddColumns9999999999999 {
  async up(runner) {
    await runner.query('ALTER TABLE mail ADD added text');
    await runner.query('ALTER TABLE vendor_application ADD added text');
  }
  async down() {}
}
const nextRelease = { migrations: [...migrations, AddColumns9999999999999] };

const clients: pg.Client[] = [];
afterEach(() => Promise.all(clients.splice(0).map((client) => client.end())));

async function connect(url: string) {
  const client = new pg.Client(url);
  clients.push(client);
  await client.connect();
  return client;
}

/** A migrated database, in which a transaction such as a backup's has read the applications and stays open. */
async function databaseInUse() {
  const url = await createDatabase();
  await migrate(url);
  const [backup, service] = [await connect(url), await connect(url)];
  await backup.query('BEGIN; SELECT FROM vendor_application');
  const withColumn = `SELECT FROM information_schema.columns WHERE column_name = 'added'`;
  return { url, backup, service, alteredTables: async () => (await service.query(withColumn)).rowCount };
}

test('migrating twice at once applies each migration once', async () => {
  const url = await createDatabase();
  const applied = await Promise.all([migrate(url), migrate(url)]);
  expect(applied.flat()).toEqual(migrations.map(({ name }) => name));
});

test('a database migrated by a newer release is refused', async () => {
  const url = await createDatabase();
  await migrate(url, nextRelease);
  await expect(migrate(url)).rejects.toThrow(/newer release.*AddColumns/);
});

test('queries are answered while a migration waits for a table, and it is applied once the table is free', async () => {
  const { url, backup, service, alteredTables } = await databaseInUse();
  let notices = 0;
  const migrating = migrate(url, { ...nextRelease, onBlocked: () => notices++ });
  const waiting = `SELECT FROM pg_locks JOIN pg_database d ON d.oid = database
    WHERE datname = current_database() AND NOT granted`;
  await eventually(async () => (await service.query(waiting)).rowCount === 1);

  await service.query('SELECT FROM vendor_application, mail');
  await eventually(() => notices > 0);
  expect(await alteredTables()).toBe(0);

  await backup.query('COMMIT');
  expect(await migrating).toEqual([AddColumns9999999999999.name]);
  expect(await alteredTables()).toBe(2);
  expect(notices).toBe(1);
});

test('a request that reads and then writes during a migration waits for it, and neither has to give way', async () => {
  const url = await createDatabase();
  await migrate(url);
  const [service, watcher] = [await connect(url), await connect(url)];
  const { pid } = (await service.query('SELECT pg_backend_pid() AS pid')).rows[0];
  let request: Promise<unknown> | undefined;
  class StrengthenLock9999999999999 {
    async up(runner) {
      await runner.query('CREATE INDEX ON "user" (name)');
      request = service.query(`BEGIN; SELECT FROM "user"; UPDATE "user" SET name = ''; COMMIT`);
      await eventually(
        async () => (await watcher.query('SELECT FROM pg_locks WHERE pid = $1 AND NOT granted', [pid])).rowCount === 1,
      );
      await runner.query('ALTER TABLE "user" ADD added text');
    }
    async down() {}
  }
  const options = { migrations: [...migrations, StrengthenLock9999999999999], retryForMs: 5_000 };
  expect(await migrate(url, options)).toEqual([StrengthenLock9999999999999.name]);
  await request;
});

test('a migration that never gets its table names the cause, and changes nothing', async () => {
  const { url, alteredTables } = await databaseInUse();
  await expect(migrate(url, { ...nextRelease, retryForMs: 0 })).rejects.toThrow(/kept a table in use/);
  expect(await alteredTables()).toBe(0);
});
