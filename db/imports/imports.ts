import { describeDuration } from '../../domain/duration.js';
import { notFound } from '../../domain/errors.js';
import {
  type Import,
  importLimits,
  type ImportSummary,
  importSummarySchema,
  type Layout,
  type ReadingOptions,
} from '../../domain/imports/import.js';
import { isUuid } from '../../domain/uuid.js';
import { type Db, query, queryOne, queryUnprepared } from '../database.js';
import { policyAt } from '../policy/versions.js';
import { insertion, tableOf, update } from '../table.js';
import { importEntity } from './entities.js';
import { namedRemarks } from './remarks.js';

const table = tableOf(importEntity, 'i', { includeErased: `i.options @> '{"includeErased": true}'` });
const summary = table.select(Object.keys(importSummarySchema.shape));

const errors = `(SELECT coalesce(json_agg(error ORDER BY number, place), '[]')
  FROM (SELECT number, errors FROM import_row WHERE import_id = i.id AND errors IS NOT NULL
        ORDER BY number LIMIT ${importLimits.shownErrors}) failed,
    json_array_elements(errors) WITH ORDINALITY AS listed (error, place)) AS errors`;

export interface StoredImport extends ImportSummary {
  options: ReadingOptions & { includeErased?: boolean };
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

export type NewImport = Omit<
  StoredImport,
  keyof Counts | 'includeErased' | 'id' | 'state' | 'lastRow' | 'createdAt' | 'updatedAt'
>;

/** Postgres hears nothing while a file is read, which for the largest workbook can outlast the usual minute. */
export async function allowLongReading(tx: Db): Promise<void> {
  await queryUnprepared(tx, `SET LOCAL idle_in_transaction_session_timeout = '10min'`);
}

/** The hand-over loop starts its run once this commits. */
export function insertImport(tx: Db, row: NewImport): Promise<StoredImport> {
  const { sql, values } = insertion(table, row);
  return queryOne(tx, `${sql} RETURNING ${stored}`, values);
}

async function findImport<Shape>(db: Db, id: string, select: string): Promise<Shape> {
  const [found] = isUuid(id) ? await query<Shape>(db, `SELECT ${select} FROM ${table.from} WHERE id = $1`, [id]) : [];
  if (!found) throw notFound('import');
  return found;
}

export async function readImport(db: Db, id: string): Promise<Import> {
  const select = `${summary}, layout, ${errors}, ${namedRemarks}`;
  const found = await findImport<Omit<Import, 'grace' | 'hasGrace' | 'deadline'>>(db, id, select);
  const { graceMs } = (await policyAt(db, found.policyVersion)).vendors;
  const start = found.dryRun ? Date.now() : Date.parse(found.createdAt);
  return {
    ...found,
    grace: describeDuration(graceMs),
    hasGrace: graceMs > 0,
    deadline: new Date(start + graceMs).toISOString(),
  };
}

export const readImportSummary = (db: Db, id: string): Promise<ImportSummary> => findImport(db, id, summary);
export const readStoredImport = (db: Db, id: string): Promise<StoredImport> => findImport(db, id, stored);

export function listImports(db: Db): Promise<ImportSummary[]> {
  return query(db, `SELECT ${summary} FROM ${table.from} ORDER BY created_at DESC LIMIT 20`);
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

async function updateImport(tx: Db, id: string, fields: Record<string, unknown>, ...also: string[]): Promise<void> {
  const { sql, values } = update(table, id, fields, ...also);
  await query(tx, sql, values);
}

export function addToImport(tx: Db, before: StoredImport, lastRow: number, more: Counts): Promise<void> {
  return updateImport(tx, before.id, {
    lastRow,
    ...Object.fromEntries(counted.map((name) => [name, before[name] + more[name]])),
  });
}

/** An erasure may have taken a waiting row away, and so lowers the total. */
export async function finishImport(tx: Db, id: string): Promise<void> {
  await query(tx, `DELETE FROM import_row WHERE import_id = $1 AND errors IS NULL`, [id]);
  return updateImport(tx, id, { state: 'done', nextHandoverAt: null }, 'total = created + unchanged + failed');
}
