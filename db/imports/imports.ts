import {
  type Import,
  importLimits,
  type ImportSummary,
  importSummarySchema,
  type Layout,
} from '../../domain/imports/import.js';
import type { NewRow } from '../columns.js';
import { type Db, query, queryById, queryOne, queryUnprepared } from '../database.js';
import { insertion, tableOf, update } from '../table.js';
import { importEntity, type StoredOptions } from './entities.js';
import { namedRemarks } from './remarks.js';

const table = tableOf(importEntity, 'i', { includeErased: `i.options @> '{"includeErased": true}'` });
const summary = table.select(Object.keys(importSummarySchema.shape));

const errors = `(SELECT coalesce(json_agg(error ORDER BY number, place), '[]')
  FROM (SELECT number, errors FROM import_row WHERE import_id = i.id AND errors IS NOT NULL
        ORDER BY number LIMIT ${importLimits.shownErrors}) failed,
    json_array_elements(errors) WITH ORDINALITY AS listed (error, place)) AS errors`;

export interface StoredImport extends ImportSummary {
  options: StoredOptions;
  layout: Layout;
  wrappedKey: string | null;
  lastRow: number;
}
const stored = `${summary}, ${table.select(['options', 'layout', 'wrappedKey', 'lastRow'])}`;

export const counted = [
  'created',
  'unchanged',
  'differing',
  'failed',
  'withAnswersDue',
  'toBeSuspended',
  'signedOut',
  'invited',
  'invitable',
] as const;
export type Counts = Record<(typeof counted)[number], number>;

type NewImport = NewRow<typeof importEntity>;

/** The transaction is idle while the file is parsed, which for the largest workbook can exceed the usual minute. */
export async function allowLongReading(tx: Db): Promise<void> {
  await queryUnprepared(tx, `SET LOCAL idle_in_transaction_session_timeout = '10min'`);
}

/** The hand-over loop starts its run once this commits. */
export function insertImport(tx: Db, row: NewImport): Promise<StoredImport> {
  return queryOne(tx, ...insertion(table, row, `RETURNING ${stored}`));
}

function selectImport<Shape>(db: Db, id: string, select: string): Promise<Shape | undefined> {
  return queryById(db, `SELECT ${select} FROM ${table.from} WHERE id = $1`, id);
}

export function findImport(db: Db, id: string): Promise<Omit<Import, 'grace' | 'hasGrace' | 'deadline'> | undefined> {
  return selectImport(db, id, `${summary}, layout, ${errors}, ${namedRemarks}`);
}

export const findImportSummary = (db: Db, id: string): Promise<ImportSummary | undefined> =>
  selectImport(db, id, summary);

export const findStoredImport = (db: Db, id: string): Promise<StoredImport | undefined> => selectImport(db, id, stored);

export function listImports(db: Db): Promise<ImportSummary[]> {
  return query(db, `SELECT ${summary} FROM ${table.from} ORDER BY created_at DESC LIMIT 20`);
}

/** The console checks a file before it imports it, so the import's dry runs hold the same rows, and lose them too. */
export async function deleteAllRows(tx: Db, id: string): Promise<void> {
  await query(
    tx,
    `DELETE FROM import_row WHERE import_id IN (
       SELECT other.id FROM vendor_import i JOIN vendor_import other ON other.file_name = i.file_name
       WHERE i.id = $1 AND (other.id = i.id OR (other.dry_run AND other.state = 'done' AND other.created_at < i.created_at)))`,
    [id],
  );
}

/** All that a run knows of its import. */
export type Progress = Pick<ImportSummary, 'state' | 'total' | 'created' | 'unchanged' | 'failed'> & {
  sendsMail: boolean;
};

/** A restore may have taken the row away. */
export async function readProgress(db: Db, id: string): Promise<Progress> {
  const sql = `SELECT state, total, created, unchanged, failed, invite AND NOT dry_run AS "sendsMail" FROM vendor_import WHERE id = $1`;
  return (
    (await query<Progress>(db, sql, [id]))[0] ?? {
      state: 'done',
      total: 0,
      created: 0,
      unchanged: 0,
      failed: 0,
      sendsMail: false,
    }
  );
}

/** Imports take turns, a batch each, so that two with the same seller cannot both find them missing. */
export async function lockRunningImport(tx: Db, id: string): Promise<StoredImport | undefined> {
  await query(tx, `SELECT pg_advisory_xact_lock(hashtext('vendor_import'))`);
  return (
    await query<StoredImport>(tx, `SELECT ${stored} FROM ${table.from} WHERE id = $1 AND state = 'running'`, [id])
  )[0];
}

export async function addToImport(tx: Db, before: StoredImport, lastRow: number, more: Counts): Promise<void> {
  const counts = Object.fromEntries(counted.map((name) => [name, before[name] + more[name]])) as Counts;
  await query(tx, ...update(table, before.id, { lastRow, ...counts }));
}

/** Counts `total` again, since an erasure may have deleted a waiting row. */
export async function finishImport(tx: Db, id: string): Promise<void> {
  await query(tx, `DELETE FROM import_row WHERE import_id = $1 AND errors IS NULL`, [id]);
  const also = ['total = created + unchanged + failed'];
  await query(tx, ...update(table, id, { state: 'done', nextHandoverAt: null }, { also }));
}
