import { isDeepStrictEqual } from 'node:util';
import pg from 'pg';
import { type Db, queryUnprepared } from '../database.js';
import { bound, type Erasing, type PersonalData, type Row, type Subject } from '../personal-data.js';
import { personalData } from './personal-data.js';

/** Answers can be large, and a reviewer may be waiting for one of these rows. */
const batchSize = 100;

export interface Part extends Erasing, Pick<PersonalData, 'table' | 'key'> {
  name: string;
}

export function partsOf(kinds: Erasing['of'][]): Part[] {
  return personalData
    .flatMap(({ table, key, erasings = [] }) =>
      erasings.map((erasing, index) => ({ ...erasing, table, key, name: `${table}/${index}` })),
    )
    .filter(({ of }) => kinds.includes(of));
}

function erasedValues({ set = {} }: Part, row: Row, subject: Subject): Row {
  const entries = Object.entries(set).map(([column, erased]) => [
    column,
    typeof erased === 'function' ? erased(row[column] as never, row, subject) : erased,
  ]);
  return Object.fromEntries(entries) as Row;
}

async function rewriteBatch(tx: Db, part: Part, subject: Subject, after: string | null): Promise<string | null> {
  const { where, key = 'id', set = {} } = part;
  const table = pg.escapeIdentifier(part.table);
  const reading = `SELECT ctid::text AS place, (${key})::text AS position, to_json(${table}) AS row FROM ${table}
    WHERE (${where}) ${after === null ? '' : `AND ${key} > $1`} ORDER BY ${key} LIMIT ${batchSize} FOR NO KEY UPDATE`;
  const rows = await queryUnprepared<{ place: string; position: string; row: Row }>(
    tx,
    ...bound(reading, subject, after === null ? [] : [after]),
  );
  const changes = rows
    .map(({ place, row }) => ({ place, row, erased: erasedValues(part, row, subject) }))
    .filter(({ row, erased }) => !isDeepStrictEqual({ ...row, ...erased }, row));
  if (changes.length > 0) {
    const columns = Object.keys(set).map(pg.escapeIdentifier).join();
    // The condition is asked again under the locks, since the first statement saw other tables as they were before.
    const writing = `UPDATE ${table} SET (${columns}) = (SELECT ${columns} FROM json_populate_record(${table}, given.erased))
      FROM unnest($1::tid[], $2::json[]) AS given (place, erased)
      WHERE ctid = ANY ($1) AND ctid = given.place AND (${where})`;
    const values = [changes.map(({ place }) => place), changes.map(({ erased }) => JSON.stringify(erased))];
    await queryUnprepared(tx, ...bound(writing, subject, values));
  }
  return rows[batchSize - 1]?.position ?? null;
}

/** Erases one batch of a part's rows. Gives the key after which more may follow, or null. */
export async function eraseRows(db: Db, part: Part, subject: Subject, after: string | null): Promise<string | null> {
  if (part.set) return db.transaction((tx) => rewriteBatch(tx, part, subject, after));
  await queryUnprepared(db, ...bound(`DELETE FROM ${pg.escapeIdentifier(part.table)} WHERE ${part.where}`, subject));
  return null;
}
