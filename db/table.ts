import type { Entity } from './columns.js';
import { iso } from './database.js';

/** An entity seen through an alias, for building SQL from its field names. `New` is what an INSERT takes. */
export interface Table<New = never> {
  name: string;
  from: string;
  /** The SQL of a field: its column, or the expression that computes it. */
  sql(field: string): string;
  /** A select list that gives the fields their own names, with times as ISO text. */
  select(fields: readonly string[]): string;
  /** Column names without the alias, for an INSERT or a SET. */
  columns(fields: readonly string[]): string[];
  typeOf(field: string): string;
  /** A field of a row, as a statement's parameter. */
  parameter: (row: Partial<New> | New, field: string) => unknown;
}

export function tableOf<Row, New>(
  entity: Entity<Row, New>,
  alias: string,
  computed: Record<string, string> = {},
): Table<New> {
  const { name, columns } = entity.options;
  const columnOf = (field: string): { name?: string; type: unknown } => {
    const column = columns[field as keyof Row];
    if (!column) throw new Error(`${name} has no field ${field}.`);
    return column;
  };
  const sql = (field: string): string => computed[field] ?? `${alias}.${columnOf(field).name}`;
  const shown = (field: string): string =>
    !computed[field] && columnOf(field).type === 'timestamptz' ? iso(sql(field)) : sql(field);
  const typeOf = (field: string): string => String(columnOf(field).type);
  // `pg` would send a list as a Postgres array, which a JSON column refuses.
  const serialized = (value: unknown, field: string): unknown =>
    value !== null && typeOf(field).startsWith('json') ? JSON.stringify(value) : value;
  return {
    name,
    from: `${name} ${alias}`,
    sql,
    select: (fields) => fields.map((field) => `${shown(field)} AS "${field}"`).join(', '),
    columns: (fields) => fields.map((field) => `${columnOf(field).name}`),
    typeOf,
    parameter: (row, field) => serialized((row as Record<string, unknown>)[field], field),
  };
}

/** To be spread into `query`. */
type Statement = [sql: string, values: unknown[]];

/** A field that is undefined is left out, since `pg` would send it as NULL. */
const fieldsOf = (row: object): string[] =>
  Object.entries(row).flatMap(([field, value]) => (value === undefined ? [] : [field]));

const targetOf = (table: Table, fields: string[]): string =>
  `${table.from.replace(' ', ' AS ')} (${table.columns(fields).join()})`;

/** `ending` is the rest of the statement, such as its RETURNING. */
export function insertion<New extends object>(table: Table<New>, row: NoInfer<New>, ending = ''): Statement {
  const fields = fieldsOf(row);
  const placeholders = fields.map((_, index) => `$${index + 1}`);
  return [
    `INSERT INTO ${targetOf(table, fields)} VALUES (${placeholders.join()}) ${ending}`,
    fields.map((field) => table.parameter(row, field)),
  ];
}

/**
 * One statement, with a list of values for each column. Every row must have the fields of the first, and none may be a
 * Postgres array, which `unnest` would flatten.
 */
export function insertions<New extends object>(table: Table<New>, rows: NoInfer<New>[], ending = ''): Statement {
  const fields = Object.keys(rows[0] ?? {});
  const lists = fields.map((field, index) => `$${index + 1}::${table.typeOf(field)}[]`);
  return [
    `INSERT INTO ${targetOf(table, fields)} SELECT * FROM unnest(${lists.join()}) ${ending}`,
    fields.map((field) => rows.map((row) => table.parameter(row, field))),
  ];
}

interface UpdateOptions {
  /** Assignments that are SQL rather than values. */
  also?: string[];
  /** For bookkeeping that callers of the API should not see as a change. */
  keepsUpdatedAt?: boolean;
  /** The rest of the statement, such as a further condition or its RETURNING. */
  ending?: string;
}

/** Updates one row by id, and sets its `updated_at`. */
export function update<New extends object>(
  table: Table<New>,
  id: string,
  changes: Partial<NoInfer<New>>,
  { also = [], keepsUpdatedAt, ending = '' }: UpdateOptions = {},
): Statement {
  const fields = fieldsOf(changes);
  const assignments = table.columns(fields).map((column, index) => `${column} = $${index + 2}`);
  const all = [...assignments, ...also, ...(keepsUpdatedAt ? [] : ['updated_at = statement_timestamp()'])];
  return [
    `UPDATE ${table.from} SET ${all.join(', ')} WHERE ${table.sql('id')} = $1 ${ending}`,
    [id, ...fields.map((field) => table.parameter(changes, field))],
  ];
}
