import type { Keyring } from '../../domain/keyring.js';
import { type Db, query } from '../database.js';
import { type EncryptedColumn, encryptedColumns, valuesOf } from './keys.js';

const batchSize = 500;

type Stored = string | Record<string, string>;

function rewrapped(stored: Stored, keyring: Keyring): Stored {
  if (typeof stored === 'string') return keyring.rewrap(stored);
  return Object.fromEntries(Object.entries(stored).map(([key, sealed]) => [key, keyring.rewrap(sealed)]));
}

/** One row a statement, which can be cut off anywhere and deadlocks with nothing. A row that changed meanwhile is left. */
async function rekeyColumn(db: Db, keyring: Keyring, encrypted: EncryptedColumn): Promise<number> {
  const { table, id, column, where } = encrypted;
  const isOld = `${where} AND EXISTS (SELECT FROM ${valuesOf(encrypted)} WHERE split_part(value, '.', 2) <> $1)`;
  const nextBatch = (after: string): string =>
    `SELECT ${id} AS id, ${column} AS stored FROM ${table} WHERE ${isOld} ${after} ORDER BY ${id} LIMIT ${batchSize}`;
  const replace = `UPDATE ${table} SET ${column} = $3 WHERE ${id} = $1 AND ${column} = $2 RETURNING ${id}`;

  let moved = 0;
  let rows = await query<{ id: string; stored: Stored }>(db, nextBatch(''), [keyring.currentId]);
  while (rows.length > 0) {
    for (const row of rows)
      moved += (await query(db, replace, [row.id, row.stored, rewrapped(row.stored, keyring)])).length;
    rows = await query(db, nextBatch(`AND ${id} > $2`), [keyring.currentId, rows.at(-1)?.id]);
  }
  return moved;
}

/** Moves each kind of data to the current key in turn. Only the data's own keys are rewritten, never a file's content. */
export async function* rekeyAll(db: Db, keyring: Keyring): AsyncGenerator<{ kind: string; moved: number }> {
  for (const [kind, encrypted] of Object.entries(encryptedColumns)) {
    yield { kind, moved: await rekeyColumn(db, keyring, encrypted) };
  }
}
