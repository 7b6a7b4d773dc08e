import type { DataSource } from 'typeorm';
import { locateTables } from './connection/tables.js';
import { UnusableSchema } from './connection/unusable.js';
import {
  type Address,
  clientOf,
  createDataSource,
  type DatabaseOptions,
  type Db,
  queryUnprepared,
  schemaOf,
} from './database.js';
import { migrations } from './migrations/index.js';

export interface SchemaState {
  /** The schema that holds our tables, once they are made. */
  home?: string;
  /** Set if another schema comes first. The service works, but perhaps on tables that were not meant. */
  misplaced?: UnusableSchema;
  /** The names of the migrations that the database lacks. */
  pending: string[];
  /** The names of those that it has and this release does not know. */
  unknown: string[];
}

/** Throws `UnusableSchema` where migrating would not help. */
export async function readSchemaState(db: Db, known: { name: string }[] = migrations): Promise<SchemaState> {
  const { home, target } = await locateTables(await clientOf(db), schemaOf(db.dataSource));
  const applied = home ? await queryUnprepared<{ name: string }>(db, 'SELECT name FROM migrations ORDER BY id') : [];
  const pending = namesMissing(known, applied);
  const misplaced = home && home !== target ? notFirst(home, target) : undefined;
  if (misplaced && pending.length > 0) throw misplaced;
  return { home, misplaced, pending, unknown: namesMissing(applied, known) };
}

function notFirst(home: string, target: string | undefined): UnusableSchema {
  return new UnusableSchema(
    `Our tables are in the schema "${home}", but under this search_path a migration would write to "${target}".`,
    `Put "${home}" first in it. A second installation needs a database of its own.`,
  );
}

function namesMissing(wanted: { name: string }[], present: { name: string }[]): string[] {
  return wanted.map(({ name }) => name).filter((name) => !present.some((other) => other.name === name));
}

/** Connects, and refuses a database without our tables: a statement could reach someone else's on the search path. */
export async function openInstalled(address: Address, options: DatabaseOptions): Promise<DataSource> {
  const source = await createDataSource(address, options).initialize();
  try {
    if ((await locateTables(await clientOf(source.manager), schemaOf(source))).home) return source;
    throw new UnusableSchema('The database lacks our tables.', 'Run `vendor-onboarding migrate` first.');
  } catch (error) {
    await source.destroy();
    throw error;
  }
}
