import pg from 'pg';

export interface Column {
  table: string;
  name: string;
  /** With its collation and nullability. */
  type: string;
  default: string | null;
}

export interface Index {
  table: string;
  name: string;
  columns: string[];
  unique: boolean;
  /** All that follows the table's name in CREATE INDEX: the method, columns, orders, options and condition. */
  definition: string;
  backsConstraint: boolean;
}

const columns = `
  SELECT relname AS table, attname AS name, pg_get_expr(adbin, adrelid) AS default,
    concat_ws(' ', format_type(atttypid, atttypmod), 'COLLATE ' || nullif(collname, 'default'),
      CASE WHEN attnotnull THEN 'NOT NULL' END) AS type
  FROM pg_attribute JOIN pg_class ON pg_class.oid = attrelid
    LEFT JOIN pg_attrdef ON (adrelid, adnum) = (attrelid, attnum)
    LEFT JOIN pg_collation ON pg_collation.oid = attcollation
  WHERE relnamespace = 'public'::regnamespace AND relkind = 'r' AND attnum > 0 AND NOT attisdropped
  ORDER BY 1, 2`;

const indexes = `
  SELECT owner.relname AS table, index.relname AS name, indisunique AS unique,
    ARRAY(SELECT btrim(pg_get_indexdef(indexrelid, n, true), '"') FROM generate_series(1, indnatts) n) AS columns,
    split_part(pg_get_indexdef(indexrelid), ' USING ', 2) AS definition,
    EXISTS (SELECT FROM pg_constraint WHERE conindid = indexrelid AND conrelid = indrelid) AS "backsConstraint"
  FROM pg_index JOIN pg_class index ON index.oid = indexrelid JOIN pg_class owner ON owner.oid = indrelid
  WHERE owner.relnamespace = 'public'::regnamespace
  ORDER BY 1, 2`;

const rules = `
  SELECT conrelid::regclass || ' ' || conname || ' ' || pg_get_constraintdef(oid) AS rule
  FROM pg_constraint WHERE connamespace = 'public'::regnamespace
  UNION SELECT pg_get_triggerdef(oid) FROM pg_trigger WHERE NOT tgisinternal
  UNION SELECT pg_get_functiondef(oid) FROM pg_proc WHERE pronamespace = 'public'::regnamespace AND prokind = 'f'
  ORDER BY 1`;

/** A database's schema as Postgres itself states it. `rules` are its constraints, triggers and functions. */
export async function describeSchema(databaseUrl: string) {
  const client = new pg.Client(databaseUrl);
  await client.connect();
  try {
    return {
      columns: (await client.query<Column>(columns)).rows,
      indexes: (await client.query<Index>(indexes)).rows,
      rules: (await client.query<{ rule: string }>(rules)).rows.map(({ rule }) => rule),
    };
  } finally {
    await client.end();
  }
}

export type Schema = Awaited<ReturnType<typeof describeSchema>>;
