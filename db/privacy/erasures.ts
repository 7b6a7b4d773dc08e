import { type Erasure, erasureSchema } from '../../domain/privacy/erasure.js';
import { mentionOf } from '../../domain/privacy/mentions.js';
import { type Db, iso, query } from '../database.js';
import type { Subject } from '../personal-data.js';
import { tableOf } from '../table.js';
import { addressesOf } from './addresses.js';
import { erasureEntity } from './entities.js';

export const erasures = tableOf(erasureEntity, 'e', {
  state: `CASE WHEN e.finished_at IS NULL THEN 'erasing' ELSE 'erased' END`,
});
export const erasureColumns = erasures.select(Object.keys(erasureSchema.shape));

export async function findErasure(db: Db, userId: string): Promise<Erasure | undefined> {
  return (await query<Erasure>(db, `SELECT ${erasureColumns} FROM erasure e WHERE user_id = $1`, [userId]))[0];
}

/** Its fields about a user are empty where it erases none. Gives nothing once it has finished. */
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
