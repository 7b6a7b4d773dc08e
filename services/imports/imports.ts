import type { Db } from '../../db/database.js';
import {
  allowLongReading,
  deleteAllRows,
  findImport,
  findImportSummary,
  findStoredImport,
  insertImport,
} from '../../db/imports/imports.js';
import { failedRows, storeRows } from '../../db/imports/rows.js';
import { policyAt } from '../../db/policy/versions.js';
import { describeDuration } from '../../domain/duration.js';
import { englishConflict, found } from '../../domain/errors.js';
import type { Actor } from '../../domain/fields.js';
import { readName } from '../../domain/files/name.js';
import { folded, problemsHeading } from '../../domain/imports/columns.js';
import type { Cell, Import, ImportOptions, ImportSummary, RowError } from '../../domain/imports/import.js';
import type { Keyring } from '../../domain/keyring.js';
import { openSellersFile } from '../../files/spreadsheets/sellers-file.js';
import { policyInForceAsSeen } from '../policy/versions.js';

export interface ImportRequest extends ImportOptions {
  name: string;
  bytes: Buffer;
}

export async function readImport(db: Db, id: string): Promise<Import> {
  const stored = found(await findImport(db, id), 'import');
  const { graceMs } = (await policyAt(db, stored.policyVersion)).vendors;
  const start = stored.dryRun ? Date.now() : Date.parse(stored.createdAt);
  const deadline = new Date(start + graceMs).toISOString();
  return { ...stored, grace: describeDuration(graceMs), hasGrace: graceMs > 0, deadline };
}

export async function readImportSummary(db: Db, id: string): Promise<ImportSummary> {
  return found(await findImportSummary(db, id), 'import');
}

/** Stores the import with all its rows, so that it needs neither the file nor this process from the commit on. */
export async function startImport(
  tx: Db,
  request: ImportRequest,
  startedBy: Actor | null,
  keyring: Keyring,
): Promise<Import> {
  const { name, bytes, dryRun, invite, dateOrder, decimalMark, encoding, includeErased } = request;
  const options = { dateOrder, decimalMark, encoding, includeErased };
  await allowLongReading(tx);
  const policy = await policyInForceAsSeen(tx, request.policyVersion, 'Check the file again first.');
  if (policy.needsKeys && keyring.isEmpty)
    throw englishConflict('ENCRYPTION_KEYS is not set, and the policy needs it.');
  const fileName = readName(name) || 'sellers';
  const { layout, total, rows } = await openSellersFile(bytes, policy, options);
  const wrappedKey = keyring.isEmpty ? null : keyring.newDataKey().wrapped;
  const stored = await insertImport(tx, {
    fileName,
    dryRun,
    invite,
    options,
    layout,
    total,
    startedBy,
    wrappedKey,
    policyVersion: policy.version,
  });
  await storeRows(tx, stored, rows(), keyring);
  return readImport(tx, stored.id);
}

export const describeRowError = ({ heading, column, message }: RowError): string =>
  [heading ?? column, message].filter(Boolean).join(': ');

/** As text, a workbook's 1.234 could be read as a thousand and more, so it becomes 1.2340. */
const unambiguous = (cell: Cell): Cell => (typeof cell === 'number' ? String(cell).replace(/\.\d{3}$/, '$&0') : cell);

/** The failed rows as they were sent, each after what is wrong with it, so that the file can be mended and sent again. */
export async function failedRowsOf(
  db: Db,
  id: string,
  keyring: Keyring,
): Promise<{ headings: string[]; batches: AsyncGenerator<Cell[][]> }> {
  const stored = found(await findStoredImport(db, id), 'import');
  const headings = stored.layout.columns.map(({ heading }) => heading);
  const earlierProblems = headings.findIndex((heading) => folded(heading) === folded(problemsHeading));
  const sentAgain = <Item>(items: Item[]): Item[] => items.filter((_, index) => index !== earlierProblems);
  async function* batches(): AsyncGenerator<Cell[][]> {
    for await (const batch of failedRows(db, stored, keyring)) {
      yield batch.map(({ number, cells, errors }) => [
        `Row ${number}. ${errors?.map(describeRowError).join(' ')}`,
        ...sentAgain(
          Array.from({ length: Math.max(cells.length, headings.length) }, (_, index) =>
            unambiguous(cells[index] ?? ''),
          ),
        ),
      ]);
    }
  }
  return { headings: [problemsHeading, ...sentAgain(headings)], batches: batches() };
}

/** The counts stay. The rows of a running import are acknowledged work, so they cannot be deleted yet. */
export async function deleteImportRows(tx: Db, id: string): Promise<Import> {
  const { state } = await readImportSummary(tx, id);
  if (state === 'running')
    throw englishConflict('This import is still running. Its rows can be deleted once it is done.');
  await deleteAllRows(tx, id);
  return readImport(tx, id);
}
