import { type Keyring, MissingKey } from '../../domain/keyring.js';
import { lockNotAvailable } from '../connection/time-limits.js';
import { type Db, limitLockWaits, query, queryOne, queryUnprepared } from '../database.js';
import { deriveAnswers } from './answers.js';
import { deriveBusinesses } from './businesses.js';
import type { Part } from './keys.js';
import { createSecretIfNeeded } from './secret.js';

// `matching_backlog` has a note for each application whose keys or search text may be out of date. Whoever holds a
// note's lock may derive them. A trigger takes that lock with every change, so the change's own transaction can do it.

const anyNote = (part: Part): string => `EXISTS (SELECT FROM matching_backlog WHERE part = '${part}')`;

/** A column that says whether the backlog has a note, for the statements that `readAfterBacklog` runs. */
export const isBehind = `${anyNote('business')} AS "isBehind"`;

/** Whether the backlog has a note for this application. In a RETURNING, that is as of before the statement's triggers. */
export const isInBacklog = (applicationId: string): string =>
  `EXISTS (SELECT FROM matching_backlog WHERE part = 'business' AND application_id = ${applicationId})`;

interface Batch {
  size: number;
  /** Whether to wait for a note that another transaction has locked, or to skip it. */
  waits: boolean;
  lockWaitMs?: number;
}

const bulkSize = 500;
/** A reader waits only briefly, so that a stalled writer does not block every search. */
const forReader: Batch = { size: 100, waits: true, lockWaitMs: 500 };
/** A writer skips locked notes. It has locked its own out of order, so waiting could deadlock. */
const forWriter: Batch = { size: 100, waits: false };

const notes = (part: Part, { size, waits }: Batch): string =>
  `SELECT application_id AS id FROM matching_backlog WHERE part = '${part}'
   ORDER BY application_id LIMIT ${size} FOR UPDATE ${waits ? '' : 'SKIP LOCKED'}`;

async function lockNotes(tx: Db, part: Part, batch: Batch): Promise<string[]> {
  return (await query<{ id: string }>(tx, notes(part, batch))).map(({ id }) => id);
}

function processBatch(
  db: Db,
  part: Part,
  batch: Batch,
  derive: (tx: Db, ids: string[]) => Promise<void>,
): Promise<number> {
  return db.transaction(async (tx) => {
    if (batch.lockWaitMs) await limitLockWaits(tx, batch.lockWaitMs);
    const ids = await lockNotes(tx, part, batch);
    if (ids.length > 0) await derive(tx, ids);
    return ids.length;
  });
}

/** Processes a batch of notes before a read, which then finds a new name or owner without waiting for a worker. */
export async function catchUp(db: Db): Promise<void> {
  await processBatch(db, 'business', forReader, deriveBusinesses).catch((error: { code?: string }) => {
    if (error.code !== lockNotAvailable) throw error;
  });
}

/** Reads, and if the backlog has notes, processes them and reads again. Inside a transaction it only reads. */
export async function readAfterBacklog<Row>(
  db: Db,
  read: () => Promise<(Row & { isBehind?: boolean })[]>,
): Promise<Row[]> {
  let rows = await read();
  if (rows[0]?.isBehind && !db.queryRunner) rows = await catchUp(db).then(read);
  return rows.map(({ isBehind, ...row }) => row as Row);
}

interface BulkOptions {
  /** Without a keyring, the notes about answers stay in the backlog. */
  keyring?: Keyring;
  /** During a migration nobody searches, so the search index can take its entries in bulk. */
  isMigrating?: boolean;
  waits?: boolean;
}

/** One batch of each part. Gives how many notes it took. */
export async function processBacklog(db: Db, { keyring, isMigrating, waits = false }: BulkOptions): Promise<number> {
  const noted = await queryOne<Record<Part, boolean>>(
    db,
    `SELECT ${anyNote('business')} AS business, ${anyNote('answers')} AS answers`,
  );
  const batch = { size: bulkSize, waits };
  let taken = 0;
  if (noted.business)
    taken += await processBatch(db, 'business', batch, (tx, ids) => deriveBusinesses(tx, ids, isMigrating));
  if (noted.answers && keyring)
    taken += await processBatch(db, 'answers', batch, (tx, ids) => deriveAnswers(tx, ids, keyring));
  return taken;
}

/** Each batch is a transaction, so this can be cut off anywhere, and run in several processes at once. */
export async function emptyBacklog(db: Db, keyring?: Keyring, onBatch?: (taken: number) => void): Promise<void> {
  let done = 0;
  async function drain(options: BulkOptions): Promise<void> {
    for (let taken; (taken = await processBacklog(db, { ...options, isMigrating: true })) > 0; done += taken)
      onBatch?.(taken);
  }
  // One batch is computed while Postgres stores another.
  await Promise.all([drain({}), drain({})]);
  await drain({ waits: true });
  // Answers go one batch at a time, since the first may create the secret.
  await drain({ keyring, waits: true }).catch((error: unknown) => {
    // Answers whose key is missing here are left to the workers, which have it.
    if (!(error instanceof MissingKey)) throw error;
  });
  // Until then, plans would be those for empty tables, and each reader would pass over the notes' dead rows.
  if (done > bulkSize)
    await queryUnprepared(db, 'VACUUM ANALYZE matching_backlog, match_key, application_search, vendor_search');
}

/**
 * Call it in the transaction that changed an application or its vendor. It also processes other unlocked notes, so that
 * the flags which are read next are complete.
 */
export async function rematchBusiness(tx: Db, applicationId: string): Promise<void> {
  const sql = `SELECT ARRAY(SELECT application_id FROM matching_backlog WHERE part = 'business' AND application_id = $1
    FOR UPDATE SKIP LOCKED) || ARRAY(${notes('business', forWriter)}) AS ids`;
  const { ids } = await queryOne<{ ids: string[] }>(tx, sql, [applicationId]);
  if (ids.length > 0) await deriveBusinesses(tx, ids);
}

/**
 * In place of `rematchBusiness`, where the transaction reads no flags. Workers derive in batches, at a fraction of the cost.
 * Should none run, this still keeps the backlog within what a reader catches up on.
 */
export async function rematchLater(tx: Db, applicationId: string): Promise<void> {
  const sql = `SELECT FROM matching_backlog WHERE part = 'business' OFFSET ${forReader.size / 2} LIMIT 1`;
  if ((await query(tx, sql)).length > 0) await rematchBusiness(tx, applicationId);
}

/** Like `rematchBusiness`, after a change to answers. No trigger notes those, since only releases that call this write them. */
export async function rematchAnswers(tx: Db, applicationId: string, keyring: Keyring): Promise<void> {
  await createSecretIfNeeded(tx, applicationId, keyring);
  await query(tx, `SELECT add_to_matching_backlog(ARRAY[$1::uuid], 'answers')`, [applicationId]);
  await deriveAnswers(tx, [applicationId, ...(await lockNotes(tx, 'answers', forWriter))], keyring);
}

/** For applications that are new in this transaction, so that flags and search find them from its commit on. */
export async function matchInBulk(
  tx: Db,
  applicationIds: string[],
  keyring: Keyring,
  haveAnswers: boolean,
): Promise<void> {
  await deriveBusinesses(tx, applicationIds, true);
  if (haveAnswers) await deriveAnswers(tx, applicationIds, keyring);
}

/** After an erasure. Taking the notes waits for whoever is still deriving keys from the rows as they were. */
export async function rematchErased(tx: Db, ids: string[], keyring: Keyring): Promise<void> {
  await query(tx, `SELECT add_to_matching_backlog($1, 'business'), add_to_matching_backlog($1, 'answers')`, [ids]);
  await deriveBusinesses(tx, ids);
  await deriveAnswers(tx, ids, keyring);
}
