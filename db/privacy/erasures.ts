import { type Erasure, erasureSchema, type Team } from '../../domain/privacy/erasure.js';
import { mentionOf } from '../../domain/privacy/mentions.js';
import { addressesOf } from '../accounts/addresses.js';
import { afterGrace, type NewRow } from '../columns.js';
import { type Db, iso, query, queryFirst, queryOne, queryUnprepared } from '../database.js';
import type { DeletedFile } from '../files/deletion.js';
import { ofEndedApplications } from '../files/personal-data.js';
import { bound, type Subject } from '../personal-data.js';
import { insertion, tableOf } from '../table.js';
import { erasureEntity } from './entities.js';

const erasures = tableOf(erasureEntity, 'e', {
  state: `CASE WHEN e.finished_at IS NULL THEN 'erasing' ELSE 'erased' END`,
});
const erasureColumns = erasures.select(Object.keys(erasureSchema.shape));

export function findErasure(db: Db, userId: string): Promise<Erasure | undefined> {
  return queryFirst(db, `SELECT ${erasureColumns} FROM erasure e WHERE user_id = $1`, [userId]);
}

/** Gives nothing once the erasure has finished. For a retention batch, the fields about a user are empty. */
export async function subjectOf(db: Db, erasureId: string): Promise<Subject | undefined> {
  const [row] = await query<Omit<Subject, 'emails' | 'mentions' | 'rateLimitKeys'> & { email: string | null }>(
    db,
    `SELECT coalesce(user_id, '') AS "userId", email, coalesce(name, '') AS name, ${iso('created_at')} AS "requestedAt",
       ${erasures.select(['applicationIds', 'draftUserIds', 'savedBefore'])},
       ARRAY(SELECT ended FROM unnest(application_ids) ended WHERE NOT EXISTS (
         SELECT FROM vendor_profile WHERE application_id = ended AND erased_at IS NULL)) AS "endedIds"
     FROM erasure e WHERE id = $1 AND finished_at IS NULL`,
    [erasureId],
  );
  if (!row) return undefined;
  const { email, ...subject } = row;
  const emails = email ? await addressesOf(db, subject.userId, email) : [];
  const vendors = await query<{ id: string }>(
    db,
    `SELECT organization_id AS id FROM vendor_profile WHERE application_id = ANY ($1)`,
    [subject.endedIds],
  );
  const mentioned = [subject.userId, ...emails, ...subject.applicationIds, ...vendors.map(({ id }) => id)];
  return { ...subject, emails, rateLimitKeys: [], mentions: mentioned.filter(Boolean).map(mentionOf) };
}

/** Marks the user's applications, and the vendors that go with them. Gives the ids of the applications of both. */
export async function markErased(tx: Db, userId: string, ending: Team[]): Promise<string[]> {
  const marked = await query<{ id: string }>(
    tx,
    `WITH vendors AS (UPDATE vendor_profile SET erased_at = coalesce(erased_at, now()) WHERE application_id = ANY ($2))
     UPDATE vendor_application SET erased_at = coalesce(erased_at, now()) WHERE user_id = $1 OR id = ANY ($2) RETURNING id`,
    [userId, ending.map(({ applicationId }) => applicationId)],
  );
  return marked.map(({ id }) => id);
}

/** The API hands it to Temporal itself, so the outbox waits a little. */
export function insertErasure(tx: Db, row: NewRow<typeof erasureEntity>): Promise<Erasure> {
  const nextHandoverAt = afterGrace({ seconds: 5 });
  return queryOne(tx, ...insertion(erasures, { ...row, nextHandoverAt }, `RETURNING ${erasureColumns}`));
}

interface Finished {
  userId: string | null;
  applicationIds: string[];
  newestApplicationId: string | null;
}

/** Gives nothing if it had finished already. */
export function markErasureFinished(tx: Db, id: string): Promise<Finished | undefined> {
  return queryFirst(
    tx,
    `UPDATE erasure e SET finished_at = now(), next_handover_at = NULL, email = NULL, name = NULL
     WHERE id = $1 AND finished_at IS NULL
     RETURNING user_id AS "userId", application_ids AS "applicationIds", (SELECT id FROM vendor_application
       WHERE user_id = e.user_id ORDER BY created_at DESC, id DESC LIMIT 1) AS "newestApplicationId"`,
    [id],
  );
}

/** Some of the erasure's files whose content is still in the store. */
export async function filesLeftBy(db: Db, erasureId: string): Promise<DeletedFile[]> {
  const subject = await subjectOf(db, erasureId);
  if (!subject) return [];
  const sql = `SELECT id, size, location FROM vendor_file
    WHERE state = 'deleted' AND (user_id = ANY (:userId || :draftUserIds) OR ${ofEndedApplications}) LIMIT 100`;
  return queryUnprepared(db, ...bound(sql, subject));
}
