import { afterAll, expect, test } from '@jest/globals';
import { getMigrations } from 'better-auth/db/migration';
import type { DataSource } from 'typeorm';
import { createDataSource, poolOf } from '../../db/database.js';
import { migrate } from '../../db/migrate.js';
import { migrations } from '../../db/migrations/index.js';
import { startAuthApp } from '../support/auth-app.js';
import { createDatabase } from '../support/servers.js';

const app = await startAuthApp();
afterAll(app.close);

/** Reached through SQL alone, so neither an entity nor Better-Auth describes them. */
const plainTables = ['idempotency_key', 'migrations', 'rate_limit', 'tally', 'temporal_namespace', 'vendor_choice'];

async function columnsOf(source: DataSource): Promise<string[]> {
  const rows = await source.query(
    `SELECT concat_ws(' ', relname || '.' || attname, format_type(atttypid, atttypmod),
       CASE WHEN attnotnull THEN 'NOT NULL' END) AS line
     FROM pg_attribute JOIN pg_class ON pg_class.oid = attrelid
     WHERE relnamespace = 'public'::regnamespace AND relkind = 'r' AND attnum > 0 AND NOT attisdropped
       AND relname <> ALL ($1) ORDER BY 1`,
    [plainTables],
  );
  return rows.map(({ line }: { line: string }) => line);
}

test('the migrations build the tables, columns, types and nullability that the entities and Better-Auth expect', async () => {
  const expected = await createDataSource(await createDatabase()).initialize();
  try {
    // TypeORM takes its default for a generated id from uuid-ossp, which the service does not install.
    await expected.query('CREATE FUNCTION uuid_generate_v4() RETURNS uuid RETURN gen_random_uuid()');
    await expected.synchronize();
    await (await getMigrations({ ...app.auth.options, database: poolOf(expected) })).runMigrations();
    const columns = await columnsOf(expected);
    expect(columns).toEqual(expect.arrayContaining(['user.role text', 'mail.content jsonb NOT NULL']));
    expect(await columnsOf(app.db.dataSource)).toEqual(columns);
  } finally {
    await expected.destroy();
  }
});

test('migrating twice at once applies each migration once', async () => {
  const url = await createDatabase();
  const applied = await Promise.all([migrate(url), migrate(url)]);
  expect(applied.flat()).toEqual(migrations.map(({ name }) => name));
});

test('a database migrated by a newer release is refused', async () => {
  await app.db.query(`INSERT INTO migrations (timestamp, name) VALUES (9999999999999, 'Future9999999999999')`);
  await expect(migrate(app.settings.databaseUrl)).rejects.toThrow(/newer release.*Future/);
});
