import pg from 'pg';
import type { DataSource } from 'typeorm';
import type { ListQuery } from '../domain/list-query.js';
import type { Filter, FilterValue, Operator, Selection } from '../domain/lists.js';
import { type Db, queryPreparedIfRoom, queryUnprepared } from './database.js';
import { catchUp, isBehind, readAfterBacklog } from './matching/backlog.js';
import { containing, foundIn } from './matching/search.js';
import type { Table } from './table.js';

export interface ListSource {
  table: Table;
  /** The select list of one item. */
  columns: string;
  /** SQL for the user id of an item's owner, whom its export names. */
  ownerId: string;
  /** A select list of further fields, which only its export has. */
  exportedColumns?: string;
  /** Fields whose totals the `tally` table keeps. */
  tallied: readonly string[];
  /** Fields that may be null. Their nulls sort last in both directions. */
  nullable: readonly string[];
  /** The table of its search text, and the field that holds the application's id. */
  searched: { table: string; by: string };
}

interface JsonPage {
  items: string;
  total: number;
}

type Bind = (value: unknown) => string;

function binder(): { bind: Bind; values: unknown[] } {
  const values: unknown[] = [];
  return { values, bind: (value) => `$${values.push(value)}` };
}

const literal: Bind = (value) => pg.escapeLiteral(String(value));

function compare(column: string, operator: Exclude<Operator, 'in' | 'ne'>, value: FilterValue, bind: Bind): string {
  if (value === null) return `${column} IS NULL`;
  if (typeof value === 'boolean') return value ? column : `NOT ${column}`;
  if (operator === 'contains') return `${column} ILIKE ${bind(containing(String(value)))}`;
  if (typeof value !== 'object') {
    return `${column} ${{ eq: '=', gt: '>', gte: '>=', lt: '<', lte: '<=' }[operator]} ${bind(value)}`;
  }
  if (operator === 'eq') return `(${column} >= ${bind(value.from)} AND ${column} < ${bind(value.until)})`;
  const bound = bind(operator === 'gte' || operator === 'lt' ? value.from : value.until);
  return `${column} ${operator === 'gt' || operator === 'gte' ? '>=' : '<'} ${bound}`;
}

function condition(column: string, { operator, values }: Filter, bind: Bind): string {
  // Written as IS NOT NULL, so that a partial index can serve it.
  if (operator === 'ne' && values[0] === null) return `${column} IS NOT NULL`;
  const each = operator === 'in' || operator === 'ne' ? 'eq' : operator;
  const any = `(${values.map((value) => compare(column, each, value, bind)).join(' OR ')})`;
  return operator === 'ne' ? `${any} IS NOT TRUE` : any;
}

function where({ table, searched }: ListSource, { filters, search }: Selection, bind: Bind): string {
  const conditions = filters.map((filter) => condition(table.sql(filter.field), filter, bind));
  if (search) conditions.push(`${table.sql(searched.by)} IN (${foundIn(searched.table, search, bind)})`);
  return conditions.join(' AND ') || 'true';
}

function sortColumn(table: Table, { sortBy }: Selection): string {
  return table.sql(sortBy === 'businessName' ? 'sortName' : sortBy);
}

function orderBy(
  { table, nullable }: ListSource,
  selection: Selection,
  column = sortColumn(table, selection),
  id = table.sql('id'),
): string {
  const { sortBy, sortDirection } = selection;
  return `${column} ${sortDirection}${nullable.includes(sortBy) ? ' NULLS LAST' : ''}, ${id} ${sortDirection}`;
}

function isTallied({ tallied }: ListSource, { search, filters }: Selection): boolean {
  return !search && filters.every(({ field }) => tallied.includes(field));
}

function totalOf(source: ListSource, selection: Selection, matches: string, bind: Bind): string {
  if (!isTallied(source, selection)) return `SELECT count(*) FROM ${matches}`;
  const conditions = selection.filters.map((filter) => ` AND ${condition(filter.field, filter, bind)}`);
  return `SELECT coalesce(sum(total), 0) FROM tally WHERE subject = '${source.table.name}'${conditions.join('')}`;
}

/** One statement, so that the page and its total come from the same moment. */
function pageStatement(source: ListSource, list: ListQuery<string>, bind: Bind): string {
  const { table, columns } = source;
  const [id, order] = [table.sql('id'), orderBy(source, list)];
  const matching = `${table.from} WHERE ${where(source, list, bind)}`;
  const window = `LIMIT ${bind(list.limit)} OFFSET ${bind(list.offset)}`;
  // A search's total needs every match, so they are found once. Nor can the planner then walk the order's index for them.
  const found = `WITH found AS MATERIALIZED (SELECT ${id} AS id, ${sortColumn(table, list)} AS key FROM ${matching})`;
  const ids = list.search
    ? `SELECT id FROM found ORDER BY ${orderBy(source, list, 'key', 'id')} ${window}`
    : `SELECT ${id} FROM ${matching} ORDER BY ${order} ${window}`;
  // Skipped rows are passed over by id alone, so their columns are never read or formatted.
  return `${list.search ? found : ''}
    SELECT ${list.search ? `${isBehind},` : ''} (${totalOf(source, list, list.search ? 'found' : matching, bind)})::int AS total, (
      SELECT coalesce(json_agg(item), '[]')::text FROM (
        SELECT ${columns} FROM ${table.from} WHERE ${id} = ANY (ARRAY(${ids})) ORDER BY ${order}) item) AS items`;
}

/** The items stay the text that Postgres made, since parsing them only to print them again is much of a list's cost. */
export async function readPage(db: Db, source: ListSource, list: ListQuery<string>): Promise<JsonPage> {
  const [page] = await readAfterBacklog<JsonPage>(db, () => {
    const { bind, values } = binder();
    // Planning a first page costs more than reading it. With its few values written in, Postgres keeps the plan.
    return list.offset === 0 && isTallied(source, list)
      ? queryPreparedIfRoom(db, pageStatement(source, list, literal))
      : queryUnprepared(db, pageStatement(source, list, bind), values);
  });
  return page ?? { items: '[]', total: 0 };
}

/** Reads every match through a cursor, a batch at a time. It holds a connection until the reader ends or leaves. */
export async function* readAll<Item>(
  database: DataSource,
  source: ListSource,
  selection: Selection,
): AsyncGenerator<Item[]> {
  const { bind, values } = binder();
  const ofOwner = (column: string): string => `(SELECT ${column} FROM "user" WHERE id = ${source.ownerId})`;
  const columns = [source.columns, source.exportedColumns].filter(Boolean).join();
  const select = `SELECT ${columns}, ${ofOwner('email')} AS "ownerEmail", ${ofOwner('name')} AS "ownerName" FROM ${source.table.from}
    WHERE ${where(source, selection, bind)} ORDER BY ${orderBy(source, selection)}`;
  if (selection.search) await catchUp(database.manager);
  const runner = database.createQueryRunner();
  try {
    await runner.startTransaction();
    await runner.query(`DECLARE matches NO SCROLL CURSOR FOR ${select}`, values);
    for (;;) {
      const batch = (await runner.query('FETCH 500 FROM matches')) as Item[];
      if (batch.length === 0) return;
      yield batch;
    }
  } finally {
    // A rollback fails only on a broken connection, which the pool discards.
    await runner.rollbackTransaction().catch(() => undefined);
    await runner.release();
  }
}
