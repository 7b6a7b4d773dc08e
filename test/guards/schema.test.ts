import { afterAll, describe, expect, test } from '@jest/globals';
import { getMigrations } from 'better-auth/db/migration';
import type { DataSource } from 'typeorm';
import { plainTables } from '../../db/connection/tables.js';
import { createDataSource, poolOf } from '../../db/database.js';
import { entities } from '../../db/entities.js';
import { tableOf } from '../../db/table.js';
import { startAuthApp } from '../support/auth-app.js';
import { describeSchema, type Index, type Schema } from '../support/schema.js';
import { createDatabase } from '../support/servers.js';

const app = await startAuthApp();
afterAll(app.close);

/** The schema that `build` makes in an empty database. */
async function schemaBuiltBy(build: (source: DataSource) => Promise<unknown>) {
  const url = await createDatabase();
  // This makes TypeORM generate ids with Postgres's own function, as the migrations do.
  const source = await createDataSource(url).setOptions({ uuidExtension: 'pgcrypto' }).initialize();
  await build(source).finally(() => source.destroy());
  return describeSchema(url);
}

const migrated = await describeSchema(app.settings.databaseUrl);
const ofEntities = await schemaBuiltBy((source) => source.synchronize());
const ofBetterAuth = await schemaBuiltBy(async (source) =>
  (await getMigrations({ ...app.auth.options, database: poolOf(source) })).runMigrations(),
);

const tablesOf = ({ columns }: Schema) => new Set(columns.map(({ table }) => table));
const inTablesOf =
  (schema: Schema) =>
  ({ table }: { table: string }) =>
    tablesOf(schema).has(table);

test('the migrations build the tables of the entities and of Better-Auth, and no unknown one', () => {
  expect(tablesOf(migrated)).toEqual(new Set([...tablesOf(ofEntities), ...tablesOf(ofBetterAuth), ...plainTables]));
});

describe('the migrations and the entities agree on', () => {
  const indexes = migrated.indexes.filter(inTablesOf(ofEntities));
  const beyondTypeOrm = entities.flatMap((entity) =>
    (entity.options.indices ?? [])
      .filter(({ synchronize }) => synchronize === false)
      .map(({ name, columns }) => ({ name, columns: tableOf(entity, 'any').columns(columns as string[]) })),
  );
  const isBeyondTypeOrm = (index: Index) => beyondTypeOrm.some(({ name }) => name === index.name);

  test('columns, with their types, nullability and defaults', () => {
    expect(ofEntities.columns).toContainEqual({
      table: 'mail',
      name: 'attempts',
      type: 'integer NOT NULL',
      default: '0',
    });
    expect(migrated.columns.filter(inTablesOf(ofEntities))).toEqual(ofEntities.columns);
  });

  test('indexes, with their uniqueness and conditions', () => {
    // TypeORM and Postgres each have their own way to name a constraint.
    const line = ({ table, name, unique, definition, backsConstraint }: Index) =>
      `${table}: ${backsConstraint ? 'constraint' : name}${unique ? ' UNIQUE' : ''} ${definition}`;
    const declared = ofEntities.indexes.map(line).sort();
    expect(declared).toContain(
      'vendor_event: vendor_event_feed UNIQUE btree ("position") WHERE ("position" IS NOT NULL)',
    );
    expect(
      indexes
        .filter((index) => !isBeyondTypeOrm(index))
        .map(line)
        .sort(),
    ).toEqual(declared);
  });

  test('the columns of the indexes that TypeORM cannot build', () => {
    const declared = beyondTypeOrm.map(({ name, columns }) => [name, columns]);
    const columnIn = (expression: string) => /\w+/.exec(expression)![0];
    expect(indexes.filter(isBeyondTypeOrm).map(({ name, columns }) => [name, columns.map(columnIn)])).toEqual(
      declared.sort(),
    );
  });
});

describe('the migrations give Better-Auth', () => {
  const columns = migrated.columns.filter(inTablesOf(ofBetterAuth));

  test('exactly its columns, and each default that it would set', () => {
    const wanted = ofBetterAuth.columns.map(({ default: value, ...column }) =>
      value === null ? column : { ...column, default: value.replace('CURRENT_TIMESTAMP', 'now()') },
    );
    expect(wanted).toContainEqual({ table: 'user', name: 'role', type: 'text' });
    expect(columns).toMatchObject(wanted);
  });

  test('an index that serves for each of its own', () => {
    const serves = (index: Index, wanted: Index) =>
      index.table === wanted.table &&
      !index.definition.includes(' WHERE ') &&
      wanted.columns.every((column, position) => index.columns[position] === column) &&
      (!wanted.unique || (index.unique && index.columns.length === wanted.columns.length));
    expect(ofBetterAuth.indexes).toContainEqual(expect.objectContaining({ table: 'session', columns: ['userId'] }));
    expect(ofBetterAuth.indexes.filter((wanted) => !migrated.indexes.some((index) => serves(index, wanted)))).toEqual(
      [],
    );
  });
});
