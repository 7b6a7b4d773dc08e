import type { Keyring } from '../../domain/keyring.js';
import { noApplication } from '../../domain/privacy/erasure.js';
import { type Db, query, queryUnprepared } from '../database.js';
import { recordEvent } from '../events/events.js';
import type { DeletedFile } from '../files/deletion.js';
import { ofEndedApplications } from '../files/personal-data.js';
import { deriveAnswers } from '../matching/answers.js';
import { deriveBusinesses } from '../matching/businesses.js';
import { bound, type Subject } from './declaration.js';
import { eraseRows, type Part, partsOf } from './erase-rows.js';
import { subjectOf } from './erasures.js';

/** How far an erasure has come. Starting again from any earlier place does no harm. */
export interface Bookmark {
  part: string;
  after: string | null;
}

function partsFor({ userId, applicationIds, draftUserIds }: Subject): Part[] {
  return partsOf([
    ...(userId ? (['user'] as const) : []),
    ...(applicationIds.length > 0 ? (['applications'] as const) : []),
    ...(draftUserIds.length > 0 ? (['drafts'] as const) : []),
  ]);
}

/** Erases batch after batch for about this long. Gives where to go on, or null when every table is done. */
export async function eraseTables(
  db: Db,
  erasureId: string,
  from: Bookmark | null,
  forMs: number,
): Promise<Bookmark | null> {
  const subject = await subjectOf(db, erasureId);
  if (!subject) return null;
  const parts = partsFor(subject);
  const deadline = Date.now() + forMs;
  // A bookmark of another release may name no part of this one.
  const known = parts.findIndex(({ name }) => name === from?.part);
  let [index, after] = from && known >= 0 ? [known, from.after] : [0, null];
  for (let part = parts[index]; part;) {
    after = await eraseRows(db, part, subject, after);
    if (after === null) part = parts[++index];
    if (part && Date.now() >= deadline) return { part: part.name, after };
  }
  return null;
}

/** Some of the erasure's files whose content is still in the store. */
export async function filesLeftBy(db: Db, erasureId: string): Promise<DeletedFile[]> {
  const subject = await subjectOf(db, erasureId);
  if (!subject) return [];
  const sql = `SELECT id, size, location FROM vendor_file
    WHERE state = 'deleted' AND (user_id = ANY (:userId || :draftUserIds) OR ${ofEndedApplications}) LIMIT 100`;
  return queryUnprepared(db, ...bound(sql, subject));
}

/** Whoever was deriving keys from the rows as they were has done so by the time that we hold the notes. */
async function rematch(tx: Db, ids: string[], keyring: Keyring): Promise<void> {
  await query(tx, `SELECT add_to_matching_backlog($1, 'business'), add_to_matching_backlog($1, 'answers')`, [ids]);
  await deriveBusinesses(tx, ids);
  await deriveAnswers(tx, ids, keyring);
}

export function finishErasure(db: Db, erasureId: string, keyring: Keyring): Promise<void> {
  return db.transaction(async (tx) => {
    const [finished] = await query<{ userId: string | null; applicationIds: string[]; newestId: string | null }>(
      tx,
      `UPDATE erasure e SET finished_at = now(), next_handover_at = NULL, email = NULL, name = NULL
       WHERE id = $1 AND finished_at IS NULL
       RETURNING user_id AS "userId", application_ids AS "applicationIds",
         (SELECT id FROM vendor_application WHERE user_id = e.user_id ORDER BY created_at DESC, id DESC LIMIT 1) AS "newestId"`,
      [erasureId],
    );
    if (!finished) return;
    const { userId, applicationIds, newestId } = finished;
    if (applicationIds.length > 0) await rematch(tx, applicationIds, keyring);
    if (userId) await recordEvent(tx, 'user.erased', null, { applicationId: newestId ?? noApplication, userId });
  });
}
