import type { EntitySchema } from 'typeorm';
import { iso } from './database.js';

/** An entity seen through an alias, for building SQL from its field names. */
export interface Table {
  name: string;
  from: string;
  /** The SQL of a field: its column, or the expression that computes it. */
  sql(field: string): string;
  /** A select list that gives the fields their own names, with times as ISO text. */
  select(fields: readonly string[]): string;
  /** Column names without the alias, for an INSERT or a SET. */
  columns(fields: readonly string[]): string[];
  typeOf(field: string): string;
}

export function tableOf<Row>(entity: EntitySchema<Row>, alias: string, computed: Record<string, string> = {}): Table {
  const { name, columns } = entity.options;
  const columnOf = (field: string): { name?: string; type: unknown } => {
    const column = columns[field as keyof Row];
    if (!column) throw new Error(`${name} has no field ${field}.`);
    return column;
  };
  const sql = (field: string): string => computed[field] ?? `${alias}.${columnOf(field).name}`;
  const shown = (field: string): string =>
    !computed[field] && columnOf(field).type === 'timestamptz' ? iso(sql(field)) : sql(field);
  return {
    name,
    from: `${name} ${alias}`,
    sql,
    select: (fields) => fields.map((field) => `${shown(field)} AS "${field}"`).join(', '),
    columns: (fields) => fields.map((field) => `${columnOf(field).name}`),
    typeOf: (field) => String(columnOf(field).type),
  };
}

type Values = Record<string, unknown>;

export function insertion(table: Table, row: Values): { sql: string; values: unknown[] } {
  const columns = table.columns(Object.keys(row));
  const target = table.from.replace(' ', ' AS ');
  const placeholders = columns.map((_, index) => `$${index + 1}`);
  return {
    sql: `INSERT INTO ${target} (${columns.join()}) VALUES (${placeholders.join()})`,
    values: Object.values(row),
  };
}

/** One statement, with a list of values for each column. Every row must have the fields of the first. */
export function insertions(table: Table, rows: Values[], returning = ''): [sql: string, values: unknown[]] {
  const fields = Object.keys(rows[0] ?? {});
  const lists = fields.map((field, index) => `$${index + 1}::${table.typeOf(field)}[]`);
  const target = `${table.from.replace(' ', ' AS ')} (${table.columns(fields).join()})`;
  return [
    `INSERT INTO ${target} SELECT * FROM unnest(${lists.join()}) ${returning}`,
    fields.map((field) => rows.map((row) => row[field])),
  ];
}

/** Updates one row by id, and stamps `updated_at`. `also` holds assignments that are SQL rather than values. */
export function update(table: Table, id: string, row: Values, ...also: string[]): { sql: string; values: unknown[] } {
  const assignments = table.columns(Object.keys(row)).map((column, index) => `${column} = $${index + 2}`);
  const all = [...assignments, ...also, 'updated_at = statement_timestamp()'].join(', ');
  return { sql: `UPDATE ${table.from} SET ${all} WHERE ${table.sql('id')} = $1`, values: [id, ...Object.values(row)] };
}
