import pg from 'pg';
import { UnusableSchema } from './unusable.js';

const insufficientPrivilege = '42501';

/** With nothing else on the path, no statement of ours can reach a table of the marketplace's. */
export async function confineTo(schema: string, client: pg.ClientBase): Promise<void> {
  await client.query(`SET search_path = ${pg.escapeIdentifier(schema)}`);
}

/** For a migration's transaction. Only its indexes need pg_trgm by name, wherever that is installed. */
export async function prepareSchema(schema: string, client: pg.ClientBase | pg.Pool): Promise<void> {
  const name = pg.escapeIdentifier(schema);
  // IF NOT EXISTS would demand the right to create one even where it exists.
  const { rowCount } = await client.query(`SELECT FROM pg_namespace WHERE nspname = $1`, [schema]);
  if (rowCount === 0) {
    await client.query(`CREATE SCHEMA ${name}`).catch((error: { code?: string }) => {
      if (error.code !== insufficientPrivilege) throw error;
      throw new UnusableSchema(
        `DATABASE_SCHEMA names ${name}, which does not exist, and the role may not create it.`,
        `Have it made with: CREATE SCHEMA ${name} AUTHORIZATION <role>`,
      );
    });
  }
  const { rows } = await client.query<{ mayCreate: boolean }>(
    `SELECT has_schema_privilege($1, 'USAGE') AND has_schema_privilege($1, 'CREATE') AS "mayCreate",
       set_config('search_path', concat_ws(', ', $2::text,
         (SELECT extnamespace::regnamespace::text FROM pg_extension WHERE extname = 'pg_trgm')), true)`,
    [schema, name],
  );
  if (rows[0]?.mayCreate) return;
  throw new UnusableSchema(
    `DATABASE_SCHEMA names ${name}, in which the role may not create tables.`,
    `Have that allowed with: GRANT USAGE, CREATE ON SCHEMA ${name} TO <role>`,
  );
}
