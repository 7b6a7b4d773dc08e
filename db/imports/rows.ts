import type { Cell, RowError, SheetRow } from '../../domain/imports/import.js';
import { cellsByField, identityIn, mailboxOf } from '../../domain/imports/seller.js';
import { decrypt, encrypt, type Keyring } from '../../domain/keyring.js';
import type { NewRow } from '../columns.js';
import { type Db, query, queryFirst } from '../database.js';
import { insertions, tableOf } from '../table.js';
import { importRowEntity } from './entities.js';
import type { StoredImport } from './imports.js';

const table = tableOf(importRowEntity, 'r');

function cipherOf(
  { id, wrappedKey }: StoredImport,
  keyring: Keyring,
): { seal(row: SheetRow): Buffer; open(stored: Buffer, number: number): Cell[] } {
  let unwrapped: Buffer | undefined;
  // Unwrapped only when a row needs it, since `rekey` leaves the old key on an import that has no rows left.
  const keyOf = (wrapped: string): Buffer => (unwrapped ??= keyring.unwrap(wrapped));
  return {
    seal({ number, cells }) {
      const plain = Buffer.from(JSON.stringify(cells));
      return wrappedKey ? encrypt(keyOf(wrappedKey), plain, `${id}/${number}`) : plain;
    },
    open: (stored, number) =>
      JSON.parse((wrappedKey ? decrypt(keyOf(wrappedKey), stored, `${id}/${number}`) : stored).toString()) as Cell[],
  };
}

const perStatement = { rows: 1_000, bytes: 2_000_000 };

export async function storeRows(
  tx: Db,
  stored: StoredImport,
  rows: AsyncIterable<SheetRow>,
  keyring: Keyring,
): Promise<void> {
  const { seal } = cipherOf(stored, keyring);
  let [batch, bytes] = [[] as NewRow<typeof importRowEntity>[], 0];
  async function flush(): Promise<void> {
    if (batch.length > 0) await query(tx, ...insertions(table, batch));
    [batch, bytes] = [[], 0];
  }
  for await (const row of rows) {
    const { ownerEmail, slug } = identityIn(cellsByField(row.cells, stored.layout.columns));
    const cells = seal(row);
    batch.push({ importId: stored.id, number: row.number, cells, mailbox: ownerEmail && mailboxOf(ownerEmail), slug });
    if ((bytes += cells.length) >= perStatement.bytes || batch.length === perStatement.rows) await flush();
  }
  await flush();
}

type StoredRow = SheetRow & { errors: RowError[] | null };

/** Gives fewer than `limit` where they are long, so that a batch always fits in memory. */
async function readRows(
  db: Db,
  stored: StoredImport,
  keyring: Keyring,
  where: string,
  after: number,
  limit: number,
): Promise<StoredRow[]> {
  const { open } = cipherOf(stored, keyring);
  const rows = await query<Omit<StoredRow, 'cells'> & { cells: Buffer }>(
    db,
    `SELECT number, cells, errors FROM (
       SELECT *, sum(length(cells)) OVER (ORDER BY number) - length(cells) AS bytes_before FROM (
         SELECT number, cells, errors FROM import_row WHERE import_id = $1 AND number > $2 AND ${where}
         ORDER BY number LIMIT $3::int) next) sized
     WHERE bytes_before < ${perStatement.bytes} ORDER BY number`,
    [stored.id, after, limit],
  );
  return rows.map((row) => ({ ...row, cells: open(row.cells, row.number) }));
}

export function nextRows(tx: Db, stored: StoredImport, keyring: Keyring, limit: number): Promise<SheetRow[]> {
  return readRows(tx, stored, keyring, 'true', stored.lastRow, limit);
}

/** Those of a dry run's earlier rows that would make the vendors with these slugs. */
export async function plannedRows(
  db: Db,
  stored: StoredImport,
  keyring: Keyring,
  slugs: string[],
): Promise<{ slug: string; cells: Cell[] }[]> {
  if (slugs.length === 0) return [];
  const { open } = cipherOf(stored, keyring);
  const rows = await query<{ number: number; slug: string; cells: Buffer }>(
    db,
    `SELECT number, slug, cells FROM import_row WHERE slug = ANY ($2) AND import_id = $1 AND planned_name IS NOT NULL`,
    [stored.id, slugs],
  );
  return rows.map(({ number, slug, cells }) => ({ slug, cells: open(cells, number) }));
}

export async function* failedRows(db: Db, stored: StoredImport, keyring: Keyring): AsyncGenerator<StoredRow[]> {
  for (let after: number | undefined = 0; after !== undefined;) {
    const batch = await readRows(db, stored, keyring, 'errors IS NOT NULL', after, 250);
    if (batch.length > 0) yield batch;
    after = batch.at(-1)?.number;
  }
}

const firstPosition = '00000000-0000-0000-0000-000000000000 0';

/** The next row of any import. A position is an import's id and a row's number, with a space between them. */
export function rowAfter(db: Db, position: string | null): Promise<{ importId: string; number: number } | undefined> {
  return queryFirst(
    db,
    `SELECT import_id AS "importId", number FROM import_row WHERE (import_id, number) > ($1, $2)
     ORDER BY import_id, number LIMIT 1`,
    (position ?? firstPosition).split(' '),
  );
}

const rowsSearchedAtOnce = 500;

/** Among some rows from this number on, those that have failed or have no address, and so will. */
export async function failingRows(
  db: Db,
  stored: StoredImport,
  keyring: Keyring,
  from: number,
): Promise<{ rows: StoredRow[]; lastSeen: number }> {
  const isFailing = `(errors IS NOT NULL OR mailbox IS NULL) AND number <= $2 + $3::int`;
  const rows = await readRows(db, stored, keyring, isFailing, from - 1, rowsSearchedAtOnce);
  return { rows, lastSeen: rows.at(-1)?.number ?? from - 1 + rowsSearchedAtOnce };
}

export async function deleteRows(db: Db, { id }: StoredImport, rows: SheetRow[]): Promise<void> {
  const numbers = rows.map(({ number }) => number);
  await query(db, `DELETE FROM import_row WHERE import_id = $1 AND number = ANY ($2)`, [id, numbers]);
}

/** Leaves these rows their numbers and errors, and nothing that was sent. */
export async function emptyRows(tx: Db, stored: StoredImport, keyring: Keyring, numbers: number[]): Promise<void> {
  if (numbers.length === 0) return;
  const { seal } = cipherOf(stored, keyring);
  await query(
    tx,
    `UPDATE import_row r SET cells = emptied.cells, mailbox = NULL, slug = NULL
     FROM unnest($2::int[], $3::bytea[]) AS emptied (number, cells) WHERE import_id = $1 AND r.number = emptied.number`,
    [stored.id, numbers, numbers.map((number) => seal({ number, cells: [] }))],
  );
}

/** A failed row has errors, and one that a dry run has planned has the rest. */
export interface KeptRow {
  number: number;
  errors?: RowError[];
  slug?: string;
  externalId?: string;
  plannedName?: string;
  plannedActive?: boolean;
}

/** Of the rows up to `lastRow` that were waiting, deletes all but these. */
export async function keepOnly(
  tx: Db,
  { id, lastRow: after }: StoredImport,
  lastRow: number,
  kept: KeptRow[],
): Promise<void> {
  await query(
    tx,
    `WITH kept AS (
       SELECT * FROM json_to_recordset($4)
       AS given (number int, errors json, slug text, "externalId" text, "plannedName" text, "plannedActive" boolean)),
     deleted AS (
       DELETE FROM import_row WHERE import_id = $1 AND number > $2 AND number <= $3 AND number NOT IN (SELECT number FROM kept))
     UPDATE import_row r SET errors = kept.errors, slug = coalesce(kept.slug, r.slug), external_id = "externalId",
       planned_name = "plannedName", planned_active = "plannedActive"
     FROM kept WHERE import_id = $1 AND r.number > $2 AND r.number <= $3 AND r.number = kept.number`,
    [id, after, lastRow, JSON.stringify(kept)],
  );
}
