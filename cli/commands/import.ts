import { stat, writeFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { csvText } from '../../api/csv.js';
import type { Db } from '../../db/database.js';
import { parseOrRefuse } from '../../domain/errors.js';
import {
  type Import,
  importLimits,
  importOptionsSchema,
  type ImportSummary,
  importTooLarge,
} from '../../domain/imports/import.js';
import type { Keyring } from '../../domain/keyring.js';
import { readEnvironment } from '../../runtime/settings/env-file.js';
import { parseConfiguration } from '../../runtime/settings/settings.js';
import { requireKeys } from '../../services/files/keys.js';
import {
  deleteImportRows,
  failedRowsOf,
  readImport,
  readImportSummary,
  startImport,
} from '../../services/imports/imports.js';
import { withConfiguredDatabase, withDatabaseAndKeys } from '../database.js';
import { Failure } from '../failure.js';
import { readAtMost } from '../input-file.js';
import { publishedAddresses } from '../local/data-dir.js';
import { table } from '../terminal/table.js';

interface Flags {
  json?: boolean;
  failedRows?: string;
  deleteRows?: string;
}

const shownRows = 50;
const tellEveryMs = 2_000;
const stalledAfterMs = 30_000;

const rowsRead = ({ created, unchanged, failed }: ImportSummary): number => created + unchanged + failed;
const stated = (count: number): string => count.toLocaleString('en');

function describeLayout({
  layout: { format, encoding, delimiter, sheet, headingRow, columns },
  total,
}: Import): string {
  const read =
    format === 'csv'
      ? `CSV in ${encoding}, split at ${JSON.stringify(delimiter)}`
      : `the sheet ${JSON.stringify(sheet)}`;
  const rows = columns.map(({ heading, field, note }) => [heading.slice(0, 60), field ?? `Not read. ${note}`]);
  return `Read as ${read}: headings in row ${headingRow}, and ${stated(total)} below.\n\n${table(['Column', 'Gives'], rows)}\n`;
}

/** The first rows of `total`, or nothing if there are none. */
function firstRows(headings: string[], rows: string[][], total = rows.length): string | false {
  return rows.length > 0 && `${table(headings, rows.slice(0, shownRows))}\n${total > shownRows ? '…\n' : ''}`;
}

function describeOutcome(done: Import): string {
  const { dryRun, created, unchanged, differing, failed, withAnswersDue, toBeSuspended, signedOut, invited } = done;
  const errors = done.errors.map(({ row, heading, column, message }) => [
    String(row),
    heading ?? column ?? '',
    message,
  ]);
  const owners = done.signedOutOwners.map(({ row, email }) => [String(row), email]);
  const others = done.differingRows.map(({ row, businessName, headings }) => [
    String(row),
    businessName ?? 'That of an earlier row',
    headings.join(', '),
  ]);
  const when = done.hasGrace
    ? `on ${done.deadline.slice(0, 10)} at ${done.deadline.slice(11, 16)} UTC unless they answer`
    : 'at once';
  return [
    firstRows(['Row', 'Column', 'Problem'], errors),
    firstRows(['Row', 'Vendor that is already there', 'Has other data under'], others, differing),
    firstRows(['Row', 'Owner who is signed out'], owners, signedOut),
    dryRun && 'This was a dry run, and changed nothing. An import would give:',
    `Created: ${stated(created)}. Unchanged: ${stated(unchanged)}. Failed: ${stated(failed)}.`,
    differing > 0 && `Unchanged rows with other data, which is not taken: ${stated(differing)}.`,
    withAnswersDue > 0 && `Vendors with answers due, and a deadline for them: ${stated(withAnswersDue)}.`,
    toBeSuspended > 0 && `Vendors that are suspended ${when}: ${stated(toBeSuspended)}.`,
    signedOut > 0 && `Accounts signed out until they prove their address: ${stated(signedOut)}.`,
    invited > 0 && `Invitations: ${stated(invited)}.`,
  ]
    .filter(Boolean)
    .join('\n');
}

async function follow(db: Db, id: string): Promise<Import> {
  let [told, toldAt] = [0, Date.now()];
  for (let now; (now = await readImportSummary(db, id)).state !== 'done'; await sleep(200)) {
    const hasMoved = rowsRead(now) > told;
    if (Date.now() - toldAt < (hasMoved ? tellEveryMs : stalledAfterMs)) continue;
    [told, toldAt] = [rowsRead(now), Date.now()];
    const waiting = hasMoved
      ? ''
      : ' It waits for a worker, Temporal or the mail server: `vendor-onboarding doctor` says which.';
    console.error(`${stated(told)} of ${stated(now.total)} rows.${waiting}`);
  }
  return readImport(db, id);
}

async function saveFailedRows(db: Db, { id, layout }: Import, keyring: Keyring, path: string): Promise<void> {
  const { headings, batches } = await failedRowsOf(db, id, keyring);
  const text = csvText({ headings, delimiter: layout.delimiter === ';' ? ';' : ',' }, batches);
  await writeFile(path, text, { mode: 0o600 }).catch(({ message }: Error) => {
    throw new Failure(`The import is done, but its failed rows could not be saved: ${message}`);
  });
}

/** Refuses to write the failed rows over the input file, which after a dry run is the only copy of the good rows. */
async function requireOtherFile(file: string, failedRows: string): Promise<void> {
  const [read, written] = await Promise.all(
    [file, failedRows].map((path) => stat(path, { bigint: true }).catch(() => null)),
  );
  if (read && written?.dev === read.dev && written.ino === read.ino)
    throw new Failure(`--failed-rows would overwrite ${file}. Name another file.`);
}

/** An import needs a worker, so unlike other commands this one does not start a temporary Postgres. */
async function requireService(): Promise<void> {
  const { databaseUrl, dataDir } = parseConfiguration(readEnvironment());
  if (databaseUrl || (await publishedAddresses(dataDir))) return;
  throw new Failure(
    `DATABASE_URL: not set, and \`start\` is not running in ${dataDir}. An import needs the service to run.`,
  );
}

/** Only the outcome goes to standard output, so that a script can capture it. */
async function importFile(file: string, { json, failedRows, ...chosen }: Flags): Promise<void> {
  const options = parseOrRefuse(importOptionsSchema, chosen);
  const bytes = await readAtMost(file, importLimits.bytes);
  if (!bytes) throw importTooLarge();
  if (failedRows) await requireOtherFile(file, failedRows);
  await requireService();
  await withDatabaseAndKeys(async (db, keyring) => {
    await requireKeys(db, keyring);
    const started = await db.transaction((tx) =>
      startImport(tx, { ...options, name: basename(file), bytes }, null, keyring),
    );
    console.error(`${describeLayout(started)}\nImport ${started.id} is stored, and goes on if you stop this command.`);
    const done = await follow(db, started.id);
    console.log(json ? JSON.stringify(done, null, 2) : describeOutcome(done));
    if (done.failed === 0) return;
    if (failedRows) await saveFailedRows(db, done, keyring, failedRows);
    console.error(
      failedRows
        ? `The failed rows are in ${failedRows}.`
        : 'With --failed-rows <file>, the failed rows are saved to mend and send again.',
    );
    process.exitCode = 1;
  });
}

async function deleteRowsOf(id: string, { json }: Flags): Promise<void> {
  await withConfiguredDatabase(async (db) => {
    const emptied = await db.transaction((tx) => deleteImportRows(tx, id));
    console.log(json ? JSON.stringify(emptied, null, 2) : `Import ${id} holds no rows any more. Its vendors stay.`);
  });
}

export function importSellers(file: string | undefined, flags: Flags): Promise<void> {
  if (file !== undefined && flags.deleteRows === undefined) return importFile(file, flags);
  if (file === undefined && flags.deleteRows !== undefined) return deleteRowsOf(flags.deleteRows, flags);
  throw new Failure('Name either a file to import, or with --delete-rows the id of an earlier import.');
}
