import type pg from 'pg';
import { entities } from '../entities.js';
import { UnusableSchema } from './unusable.js';

const ofBetterAuth = [
  'account',
  'invitation',
  'member',
  'organization',
  'session',
  'two_factor',
  'user',
  'verification',
];

/** Reached through SQL alone, so neither an entity nor Better-Auth describes them. */
export const plainTables = [
  'application_search',
  'erased_seller',
  'first_auth_secret',
  'former_address',
  'former_owner',
  'idempotency_key',
  'key_holder',
  'match_key',
  'matching_backlog',
  'matching_secret',
  'migrations',
  'rate_limit',
  'register_pace',
  'sanctions_download_failure',
  'tally',
  'temporal_namespace',
  'vendor_choice',
  'vendor_search',
];

export const tableNames = [...entities.map(({ options }) => options.name), ...ofBetterAuth, ...plainTables];

/** These two tables together mark a schema as ours. Many programs have a `migrations`, so that alone proves nothing. */
const markerTables = ['migrations', 'vendor_choice'];

interface Catalog {
  encoding: string;
  searchPath: string;
  /** The schemas of the search path that exist, and that the role may use. */
  path: string[];
  trigramSchema: string | null;
  /** Whatever has the name of one of our tables, in any schema. */
  tables: { schema: string; name: string }[];
}

const readCatalog = `
  SELECT current_setting('server_encoding') AS encoding, current_setting('search_path') AS "searchPath",
    current_schemas(false)::text[] AS path,
    (SELECT nspname FROM pg_extension JOIN pg_namespace n ON n.oid = extnamespace
     WHERE extname = 'pg_trgm') AS "trigramSchema",
    (SELECT coalesce(json_agg(json_build_object('schema', nspname, 'name', relname) ORDER BY nspname, relname), '[]')
     FROM pg_class JOIN pg_namespace n ON n.oid = relnamespace WHERE relname = ANY ($1)) AS tables`;

function tablesIn(schemas: string[], { tables }: Catalog): string[] {
  return tables.filter(({ schema }) => schemas.includes(schema)).map(({ schema, name }) => `${schema}.${name}`);
}

function isOurs(schema: string, catalog: Catalog): boolean {
  return markerTables.every((name) => tablesIn([schema], catalog).includes(`${schema}.${name}`));
}

function requireUtf8({ encoding }: Catalog): void {
  if (encoding === 'UTF8') return;
  throw new UnusableSchema(
    `The database's encoding is ${encoding}, and it must be UTF8.`,
    `Create it with: CREATE DATABASE <name> ENCODING 'UTF8' TEMPLATE template0`,
  );
}

function requireUnhidden(home: string, catalog: Catalog): void {
  const { path, searchPath } = catalog;
  const hiding = tablesIn(path.slice(0, path.indexOf(home)), catalog);
  if (hiding.length === 0) return;
  throw new UnusableSchema(
    `The search_path (${searchPath}) finds other tables before ours: ${hiding.join(', ')}.`,
    `Put the schema "${home}" first in it.`,
  );
}

function requireRoomToInstall(catalog: Catalog, named: string | undefined): void {
  const { path, searchPath, tables } = catalog;
  const elsewhere = tables.find(({ schema }) => isOurs(schema, catalog))?.schema;
  if (elsewhere) {
    const setting = named ? 'DATABASE_SCHEMA' : 'the search_path';
    throw new UnusableSchema(
      `Our tables are in the schema "${elsewhere}", which ${setting} (${searchPath}) does not reach.`,
      `Set DATABASE_SCHEMA to it, and grant the role USAGE on it. A second installation needs a database of its own.`,
    );
  }
  const taken = tablesIn(path.slice(0, 1), catalog);
  if (taken.length > 0) {
    throw new UnusableSchema(
      `The database has tables with our names that are not ours: ${taken.join(', ')}.`,
      'Set DATABASE_SCHEMA to a new or empty schema, or give the service a database of its own.',
    );
  }
  // With DATABASE_SCHEMA set, the migration sets the search path itself.
  if (!named) requireUsablePath(catalog);
}

function requireUsablePath({ path, searchPath, trigramSchema }: Catalog): void {
  if (path.length === 0) {
    throw new UnusableSchema(
      `The search_path (${searchPath}) names no schema that exists and that the role may use.`,
      'Create the schema, or correct the path.',
    );
  }
  if (trigramSchema && !path.includes(trigramSchema)) {
    throw new UnusableSchema(
      `The extension pg_trgm is in the schema "${trigramSchema}", which the search_path (${searchPath}) does not reach.`,
      'Add that schema to the end of it, and grant the role USAGE on it.',
    );
  }
}

export interface Location {
  /** The schema that holds our tables, once they are made. */
  home?: string;
  /** The schema in which Postgres would put a new table. */
  target?: string;
}

/** Throws unless our SQL, which names no schema, would reach our tables or could make them. It waits for no table's lock. */
export async function locateTables(client: pg.ClientBase | pg.Pool, named?: string): Promise<Location> {
  const catalog = (await client.query(readCatalog, [tableNames])).rows[0] as Catalog;
  const home = catalog.path.find((schema) => isOurs(schema, catalog));
  requireUtf8(catalog);
  if (home) requireUnhidden(home, catalog);
  else requireRoomToInstall(catalog, named);
  return { home, target: catalog.path[0] };
}
