import type { Keyring } from '../../domain/keyring.js';
import { type Db, query, queryOne, queryUnprepared } from '../database.js';
import { deriveAnswers } from './answers.js';
import { deriveBusinesses } from './businesses.js';
import type { Part } from './keys.js';

// `matching_backlog` has a note for each application whose keys or search text may be out of date. Whoever holds a
// note's lock may derive them. A trigger takes that lock with every change, so the change's own transaction can do it.

/** A column for the statements that `upToDate` runs. */
export const isBehind = `EXISTS (SELECT FROM matching_backlog WHERE part = 'business') AS "isBehind"`;

const batchSize = 500;
/** What a request does on the side. */
const smallBatchSize = 100;

type Waiting = '' | 'SKIP LOCKED';

const notes = (part: Part, limit: number, waiting: Waiting): string =>
  `SELECT application_id AS id FROM matching_backlog WHERE part = '${part}' ORDER BY application_id LIMIT ${limit} FOR UPDATE ${waiting}`;

async function lockNotes(tx: Db, part: Part, limit: number, waiting: Waiting = ''): Promise<string[]> {
  return (await query<{ id: string }>(tx, notes(part, limit, waiting))).map(({ id }) => id);
}

function workOff(db: Db, part: Part, limit: number, derive: (tx: Db, ids: string[]) => Promise<void>): Promise<number> {
  return db.transaction(async (tx) => {
    const ids = await lockNotes(tx, part, limit);
    if (ids.length > 0) await derive(tx, ids);
    return ids.length;
  });
}

/** For a reader, so that it sees a new name or owner at once, and what an earlier release wrote, without any worker. */
export async function catchUp(db: Db): Promise<void> {
  await workOff(db, 'business', smallBatchSize, deriveBusinesses);
}

/** Reads, and again after catching up if that is needed. A transaction is left with what it saw, and takes no more locks. */
export async function upToDate<Row>(db: Db, read: () => Promise<(Row & { isBehind?: boolean })[]>): Promise<Row[]> {
  let rows = await read();
  if (rows[0]?.isBehind && !db.queryRunner) rows = await catchUp(db).then(read);
  return rows.map(({ isBehind, ...row }) => row as Row);
}

/** One batch of each part, or without a keyring only of businesses. Gives how many notes it took. */
export async function workOffBacklog(db: Db, keyring?: Keyring): Promise<number> {
  const noted = await query<{ part: Part }>(
    db,
    `SELECT part FROM unnest('{business,answers}'::text[]) part WHERE EXISTS (SELECT FROM matching_backlog b WHERE b.part = part.part)`,
  );
  const has = (wanted: Part): boolean => noted.some(({ part }) => part === wanted);
  const businesses = has('business') ? await workOff(db, 'business', batchSize, deriveBusinesses) : 0;
  if (!keyring || !has('answers')) return businesses;
  return businesses + (await workOff(db, 'answers', batchSize, (tx, ids) => deriveAnswers(tx, ids, keyring)));
}

/** Each batch is a transaction, so this can be cut off anywhere, and run in several processes at once. */
export async function emptyBacklog(db: Db, keyring?: Keyring, onBatch?: (taken: number) => void): Promise<void> {
  let done = 0;
  for (let taken; (taken = await workOffBacklog(db, keyring)) > 0; done += taken) onBatch?.(taken);
  // Until then, plans would be those for empty tables, and each reader would pass over the notes' dead rows.
  if (done > batchSize)
    await queryUnprepared(db, 'VACUUM ANALYZE matching_backlog, match_key, application_search, vendor_search');
}

/**
 * Call it in the transaction that changed an application or its vendor. It takes along what else is noted and free, so
 * that flags read next are whole. It waits for no other note, since it holds its own out of order.
 */
export async function rematchBusiness(tx: Db, applicationId: string): Promise<void> {
  const sql = `SELECT ARRAY(SELECT application_id FROM matching_backlog WHERE part = 'business' AND application_id = $1
    FOR UPDATE SKIP LOCKED) || ARRAY(${notes('business', smallBatchSize, 'SKIP LOCKED')}) AS ids`;
  const { ids } = await queryOne<{ ids: string[] }>(tx, sql, [applicationId]);
  if (ids.length > 0) await deriveBusinesses(tx, ids);
}

/** Likewise, after a change to answers. No trigger notes those, since only releases that call this write them. */
export async function rematchAnswers(tx: Db, applicationId: string, keyring: Keyring): Promise<void> {
  await query(tx, `SELECT add_to_matching_backlog(ARRAY[$1::uuid], 'answers')`, [applicationId]);
  await deriveAnswers(tx, [applicationId, ...(await lockNotes(tx, 'answers', smallBatchSize, 'SKIP LOCKED'))], keyring);
}
