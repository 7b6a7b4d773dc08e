import { tmpdir } from 'node:os';
import { mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from '@jest/globals';
import pg from 'pg';
import { tableNames } from '../../db/connection/tables.js';
import { migrate } from '../../db/migrate.js';
import { migrations } from '../../db/migrations/index.js';
import { run } from '../cli/command.js';
import { startApp } from '../support/app.js';
import { createDatabase, temporalAddress } from '../support/servers.js';
import { readinessOf, withApi } from './readiness.js';

const cwd = mkdtempSync(join(tmpdir(), 'vendor-onboarding-shared-'));
afterAll(() => rmSync(cwd, { recursive: true }));

async function sql(url: string, text: string) {
  const client = new pg.Client(url);
  await client.connect();
  return (await client.query(text).finally(() => client.end())).rows;
}

const relationsOf = (url: string) => sql(url, 'SELECT oid FROM pg_class ORDER BY oid');
const withPath = (url: string, path: string) => `${url}?options=-csearch_path%3D${path}`;

interface Database {
  /** How many of our migrations it has. */
  applied?: number;
  /** What someone else did in it. */
  then?: string;
  path?: string;
}

async function database({ applied = 0, then = '', path = 'public' }: Database) {
  const url = await createDatabase();
  if (applied > 0) await migrate(url, { migrations: migrations.slice(0, applied) });
  await sql(url, then);
  return withPath(url, path);
}

const all = migrations.length;
const typeOrms = 'CREATE TABLE migrations (id serial, timestamp bigint, name text)';
const rows = `INSERT INTO migrations (timestamp, name) SELECT n, 'Shop' || n FROM generate_series(1, 50) n`;

test.each<[string, Database, RegExp]>([
  ["another TypeORM app's migrations", { then: `${typeOrms}; ${rows}` }, /not ours: public\.migrations\./],
  ['an empty table of that name', { then: typeOrms }, /not ours: public\.migrations\./],
  ["Laravel's migrations", { then: 'CREATE TABLE migrations (migration text)' }, /not ours: public\.migrations\./],
  ['users and a view', { then: 'CREATE TABLE "user" (); CREATE VIEW mail AS SELECT' }, /public\.mail, public\.user/],
  ['a path without our schema', { applied: all, then: 'CREATE SCHEMA shop', path: 'shop' }, /"public".*search_path/],
  ['a path that names no schema', { path: 'missing' }, /search_path \(missing\) names no schema/],
  [
    'a table that hides ours',
    { applied: all, then: 'CREATE SCHEMA shop; CREATE TABLE shop.session ()', path: 'shop,public' },
    /search_path .* shop\.session/,
  ],
  [
    'a path that would put new tables elsewhere',
    { applied: all - 1, then: 'CREATE SCHEMA shop', path: 'shop,public' },
    /"public".*search_path.*"shop"/,
  ],
  [
    'pg_trgm off the path',
    { then: 'CREATE SCHEMA extensions; CREATE EXTENSION pg_trgm SCHEMA extensions' },
    /pg_trgm.*"extensions".*search_path/,
  ],
])('%s: migrate and /readyz name the cause, and nothing changes', async (_name, setUp, cause) => {
  const url = await database(setUp);
  const before = await relationsOf(url);

  await expect(migrate(url)).rejects.toThrow(cause);

  expect(await readinessOf(url)).toMatchObject({ statusCode: 503, message: expect.stringMatching(cause) });
  expect(await relationsOf(url)).toEqual(before);
});

test('a name that an index or a function of ours needs is said to be taken', async () => {
  const url = await database({ then: 'CREATE TABLE mail_outbox ()' });
  await expect(migrate(url)).rejects.toThrow(/name that we need is taken.*"mail_outbox"/);
});

test('every command names the cause', async () => {
  const env = {
    DATABASE_URL: await database({ then: 'CREATE TABLE "user" (id int)' }),
    TEMPORAL_ADDRESS: temporalAddress(),
    SMTP_URL: 'smtp://mail.invalid',
    BETTER_AUTH_SECRET: crypto.randomUUID(),
    PORT: '0',
  };
  for (const line of ['migrate', 'start', 'staff list', 'reconcile']) {
    const { code, stderr } = await run(line.split(' '), { cwd, env });
    expect({ line, code, stderr }).toEqual({ line, code: 1, stderr: expect.stringMatching(/not ours: public\.user/) });
    expect(stderr).not.toMatch(/^ +at |Temporal/m);
  }
});

test("in a schema of its own the service leaves another app's users alone, also before it is migrated", async () => {
  const url = await database({ applied: all, then: 'DROP TABLE migrations; CREATE SCHEMA ours', path: 'ours,public' });
  const account = { name: 'Applicant', email: 'applicant@example.com', password: 'a long password' };
  const signUp = () => withApi(url, (caller) => caller.post('/api/auth/sign-up/email', account));

  expect(await signUp()).toMatchObject({ statusCode: 500 });
  expect(await readinessOf(url)).toMatchObject({ statusCode: 503, data: { postgres: 'unmigrated' } });
  expect(await migrate(url)).toHaveLength(all);
  expect(await readinessOf(url)).toMatchObject({ statusCode: 200 });
  expect(await sql(url, 'SELECT FROM public."user"')).toEqual([]);
});

test('an empty schema ahead of ours stops no process, but migrate does not take ours for a second installation', async () => {
  const url = await database({ applied: all, then: 'CREATE SCHEMA shop', path: 'shop,public' });
  await expect(migrate(url)).rejects.toThrow(/"public".*"shop".*second installation/);
  expect(await readinessOf(url)).toMatchObject({ statusCode: 200 });
});

test('the list of our tables is whole', async () => {
  const tables = await sql(
    await database({ applied: all }),
    `SELECT tablename FROM pg_tables WHERE schemaname = 'public'`,
  );
  expect(new Set(tableNames)).toEqual(new Set(tables.map(({ tablename }) => tablename)));
});

test("with DATABASE_SCHEMA the service lives beside a marketplace's own tables, and touches none", async () => {
  const theirs = `${typeOrms}; ${rows}; CREATE TABLE "user" (email text); INSERT INTO "user" VALUES ('ours@shop.example');
    CREATE SCHEMA extensions; CREATE EXTENSION pg_trgm SCHEMA extensions`;
  const url = await database({ then: theirs });
  const snapshot = `SELECT (SELECT json_agg(u) FROM "user" u) AS users, (SELECT json_agg(m) FROM migrations m) AS migrations,
    ARRAY(SELECT oid FROM pg_class WHERE relnamespace = 'public'::regnamespace ORDER BY oid) AS relations`;
  const before = await sql(url, snapshot);
  const env = { DATABASE_URL: url, DATABASE_SCHEMA: 'Vendor-onboarding' };

  expect(await run(['migrate'], { cwd, env })).toMatchObject({ code: 0 });
  const app = await startApp(env);
  await app.vendor({ businessName: 'Next Door' }).finally(() => app.stop());

  expect(await sql(url, 'SELECT name FROM "Vendor-onboarding".organization')).toEqual([{ name: 'Next Door' }]);
  expect(await sql(url, snapshot)).toEqual(before);
  await expect(migrate({ databaseUrl: url, databaseSchema: 'mistyped' })).rejects.toThrow(
    /"Vendor-onboarding".*DATABASE_SCHEMA/,
  );
});

test('a role that may not make or use the schema is told what to ask for', async () => {
  const role = `role_${crypto.randomUUID().slice(0, 8)}`;
  const url = new URL(await database({ then: `CREATE ROLE ${role} LOGIN PASSWORD 'secret'; CREATE SCHEMA closed` }));
  const databaseUrl = Object.assign(url, { username: role, password: 'secret' }).href;

  await expect(migrate({ databaseUrl, databaseSchema: 'missing' })).rejects.toThrow(/CREATE SCHEMA "missing"/);
  await expect(migrate({ databaseUrl, databaseSchema: 'closed' })).rejects.toThrow(/GRANT USAGE, CREATE/);
});
