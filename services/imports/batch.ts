import type { Db } from '../../db/database.js';
import { erasedAmong } from '../../db/imports/erased-sellers.js';
import { addToImport, finishImport, lockRunningImport, type StoredImport } from '../../db/imports/imports.js';
import { type Accounts, findAccounts, ownersToSignOut, uninvitedAmong } from '../../db/imports/owners.js';
import { readPlanner } from '../../db/imports/planner.js';
import { addRemarks } from '../../db/imports/remarks.js';
import { emptyRows, keepOnly, type KeptRow, nextRows } from '../../db/imports/rows.js';
import { policyAt } from '../../db/policy/versions.js';
import type { FieldError } from '../../domain/errors.js';
import type { Cell, Column, RowError, SheetRow } from '../../domain/imports/import.js';
import { plainName } from '../../domain/imports/planner.js';
import { mailboxOf, readRow, type ReadRow, type RowFormat, type Seller } from '../../domain/imports/seller.js';
import type { Keyring } from '../../domain/keyring.js';
import type { SecretBox } from '../../domain/secrets.js';
import { type BatchContext, importSellers } from './creation.js';
import { differingAmong, type UnchangedRow } from './differences.js';
import { type InvitationSettings, inviteOwners, withOwners } from './owners.js';

/** Each invitation is sent before the next batch starts, so few are made at once. */
const batchSize = ({ invite, dryRun }: StoredImport): number => (invite && !dryRun ? 20 : 250);

export interface BatchDependencies {
  keyring: Keyring;
  secrets: SecretBox;
  settings: InvitationSettings;
}

interface Plan {
  accounts: Accounts;
  sellers: (Seller & { slug: string; number: number })[];
  unchanged: UnchangedRow[];
  failed: KeptRow[];
  /** The numbers of those that failed because their seller has been erased. */
  erased: number[];
}

function rowError(row: number, { path, message }: FieldError, columns: Column[]): RowError {
  const place = path.join('.');
  const column = columns.find(({ field }) => field && `${place}.`.startsWith(`${field}.`));
  const inside = column?.field ? place.slice(column.field.length + 1) : '';
  return {
    row,
    column: (column?.field ?? place).replace(/^answers\./, '') || null,
    heading: column?.heading ?? null,
    // A message may quote the cell, which Postgres could refuse.
    message: `${inside && `${inside}: `}${message}`.replaceAll('\0', '').toWellFormed(),
  };
}

const bannedOwner: FieldError = {
  path: ['ownerEmail'],
  code: 'invalid_value',
  message: 'The account with this address is banned, or being erased.',
};

const alreadyActive: FieldError = {
  path: ['status'],
  code: 'invalid_value',
  message:
    'This vendor is already there and active, and an import changes no vendor. Suspend it on its page, or write active.',
};

const erasedSeller: FieldError = {
  path: [],
  code: 'invalid_value',
  message:
    'This seller has been erased, so the row is neither imported nor kept. Remove it from your file. ' +
    'If they have asked to come back, import it with the option that brings back erased sellers.',
};

/** A row that throws would throw at every attempt and block all later rows, so it is reported as a failed row. */
function readOrFail(cells: Cell[], format: RowFormat, now: number): ReadRow {
  try {
    return readRow(cells, format, now);
  } catch (error) {
    const message = `The row cannot be read (${String(error).slice(0, 200)}).`;
    return { errors: [{ path: [], code: 'invalid_format', message }] };
  }
}

/** Decides what becomes of each row, and changes nothing. */
async function plan(
  tx: Db,
  stored: StoredImport,
  rows: SheetRow[],
  { policy, now }: BatchContext,
  secrets: SecretBox,
): Promise<Plan> {
  const { columns } = stored.layout;
  const read = rows.map(({ number, cells }) => ({
    number,
    cells,
    ...readOrFail(cells, { columns, policy, options: stored.options }, now),
  }));
  const identities = read.flatMap(({ identity }) => identity ?? []);
  const accounts = await findAccounts(tx, identities, !stored.dryRun);
  const planner = await readPlanner(tx, stored, policy, identities, accounts);
  // Read after the accounts' locks, which wait for any erasure that is being requested.
  const erased = stored.includeErased ? new Set() : await erasedAmong(tx, rows, columns, secrets);

  const result: Plan = { accounts, sellers: [], unchanged: [], failed: [], erased: [] };
  for (const row of read) {
    const { number, identity, status, seller, errors } = row;
    const placement = identity && planner.place(identity);
    if (placement && 'existing' in placement && placement.existing.isActive && status !== 'active') {
      result.failed.push({ number, errors: [rowError(number, alreadyActive, columns)] });
      continue;
    }
    if (placement && 'existing' in placement) {
      result.unchanged.push({ ...row, vendor: placement.existing });
      continue;
    }
    if (erased.has(number)) {
      result.erased.push(number);
      result.failed.push({ number, errors: [rowError(number, erasedSeller, columns)] });
      continue;
    }
    if (placement && 'error' in placement) errors.unshift(placement.error);
    if (identity && accounts.get(mailboxOf(identity.ownerEmail))?.isBanned) errors.unshift(bannedOwner);
    if (seller && placement && 'slug' in placement && errors.length === 0) {
      planner.plan(seller, placement.slug, isActive(seller));
      result.sellers.push({ ...seller, slug: placement.slug, number });
    } else result.failed.push({ number, errors: errors.slice(0, 20).map((error) => rowError(number, error, columns)) });
  }
  return result;
}

const isActive = ({ suspensionReason }: Seller): boolean => !suspensionReason;

const lacksAnswer = ({ reading }: Seller): boolean =>
  reading.applicable.some(({ key, required }) => required && !(key in reading.answers));

/**
 * Takes the next rows, or ends the import where none are left. Its vendors, its counts and its place in the file commit
 * together. Gives the ids of the mails that the caller is to send.
 */
export async function importNextBatch(
  tx: Db,
  id: string,
  { keyring, secrets, settings }: BatchDependencies,
): Promise<string[]> {
  const stored = await lockRunningImport(tx, id);
  if (!stored) return [];
  const rows = await nextRows(tx, stored, keyring, batchSize(stored));
  const lastRow = rows.at(-1)?.number;
  if (!lastRow) return finishImport(tx, id).then(() => []);

  const context = {
    importId: id,
    policy: await policyAt(tx, stored.policyVersion),
    actor: stored.startedBy,
    keyring,
    now: Date.now(),
  };
  const { accounts, sellers, unchanged, failed, erased } = await plan(tx, stored, rows, context, secrets);
  const calledActive = unchanged.flatMap(({ vendor, status }) => (vendor.id && status === 'active' ? vendor.id : []));
  const uninvited = await uninvitedAmong(tx, calledActive);
  const signedOut = await ownersToSignOut(tx, id, sellers, accounts);
  const differing = await differingAmong(tx, stored, { unchanged, sellers }, context);
  await addRemarks(tx, stored, { signedOut, differing });
  await emptyRows(tx, stored, keyring, erased);
  const mailIds: string[] = [];
  if (stored.dryRun) {
    const planned = sellers.map((seller) => ({
      number: seller.number,
      slug: seller.slug,
      externalId: seller.externalId,
      plannedName: plainName(seller.businessName),
      plannedActive: isActive(seller),
    }));
    await keepOnly(tx, stored, lastRow, [...failed, ...planned]);
  } else {
    const created = await importSellers(tx, await withOwners(tx, sellers, accounts), context);
    for (const vendorId of stored.invite ? [...(await uninvitedAmong(tx, created)), ...uninvited] : [])
      mailIds.push(...(await inviteOwners(tx, vendorId, settings)));
    await keepOnly(tx, stored, lastRow, failed);
  }
  const withAnswersDue = sellers.filter(lacksAnswer);
  const invitable = sellers.filter(isActive).length + uninvited.length;
  await addToImport(tx, stored, lastRow, {
    created: sellers.length,
    unchanged: unchanged.length,
    differing: differing.length,
    failed: failed.length,
    withAnswersDue: withAnswersDue.length,
    toBeSuspended: context.policy.vendors.onLapse === 'suspend' ? withAnswersDue.filter(isActive).length : 0,
    signedOut: signedOut.length,
    invited: stored.invite ? invitable : 0,
    invitable,
  });
  return mailIds;
}
