import { isDeepStrictEqual } from 'node:util';
import type { Keyring } from '../../domain/keyring.js';
import type { Page, Window } from '../../domain/lists.js';
import { type HitRecord, type StoredHit, storedHitSchema } from '../../domain/sanctions/hit.js';
import type { Party } from '../../domain/sanctions/party.js';
import { type Db, query, queryById, queryFirst, queryOne, queryUnprepared } from '../database.js';
import { insertions, tableOf } from '../table.js';
import { hitEntity } from './entities.js';

const sellerJoins = `JOIN vendor_application a ON a.id = h.application_id LEFT JOIN vendor_profile v ON v.application_id = a.id`;

/** Of the application `a` and its vendor `v`: it is under review, or trades. */
export const isLiveSeller = `(a.status = 'pending' OR coalesce(v.status <> 'closed', false))`;

const runsWithHit = `SELECT FROM check_run r WHERE r.application_id = h.application_id AND r.hit_ids ? h.id::text`;
/** A closed vendor's hit stays open, since it may still be owed money. */
const isCurrent = `a.status IN ('pending', 'approved') AND EXISTS (${runsWithHit})`;

/** To follow `FROM`. */
export const openHitsSql = `sanctions_hit h ${sellerJoins} WHERE h.state = 'open' AND ${isCurrent}`;

const stored = tableOf(hitEntity, 'h');
const shown = tableOf(hitEntity, 'h', {
  name: `h.entry ->> 'name'`,
  // Worked out here, so that an amendment, a rejected proposal or a closing needs no code of its own for hits.
  state: `CASE WHEN h.state = 'open' AND NOT (${isCurrent}) THEN 'outdated' ELSE h.state END`,
  isSealed: 'h.sealed_party IS NOT NULL',
  vendorId: 'v.organization_id',
  applicantId: 'a.user_id',
  businessName: 'coalesce(v.business_name, a.business_name)',
  isProposed: `h.is_proposed AND NOT EXISTS (${runsWithHit} AND r.subject <> 'proposal')`,
  isListed: 'EXISTS (SELECT FROM sanctions_entry e WHERE e.list = h.list AND e.entry_id = h.entry_id)',
  hasEnded: `NOT ${isLiveSeller}`,
});
const shownColumns = shown.select(Object.keys(storedHitSchema.shape));
const fromShown = `FROM ${shown.from} ${sellerJoins}`;

export function findHit(db: Db, id: string): Promise<StoredHit | undefined> {
  return queryById(db, `SELECT ${shownColumns} ${fromShown} WHERE h.id = $1`, id);
}

export type HitFilters = Partial<Pick<StoredHit, 'state' | 'applicationId' | 'applicantId' | 'vendorId' | 'list'>>;

/** Oldest first, and of one screening the best first. */
export async function listHits(db: Db, filters: HitFilters, { limit, offset }: Window): Promise<Page<StoredHit>> {
  const given = Object.entries(filters).filter(([, value]) => value !== undefined);
  const conditions = given.map(([field], index) => `${shown.sql(field)} = $${index + 1}`);
  const values = given.map(([, value]) => value);
  // This one can use the index.
  if (filters.state) conditions.push(`h.state = $${values.push(filters.state.replace('outdated', 'open'))}`);
  const matching = `${fromShown} WHERE ${conditions.join(' AND ') || 'true'}`;
  const [{ total = 0 } = {}] = await queryUnprepared<{ total: number }>(
    db,
    `SELECT count(*)::int AS total ${matching}`,
    values,
  );
  const page = `ORDER BY h.created_at, h.score DESC, h.id LIMIT ${limit} OFFSET ${offset}`;
  return { items: await queryUnprepared(db, `SELECT ${shownColumns} ${matching} ${page}`, values), total };
}

/** Whether this seller has a hit that is not dismissed, or else another application or vendor of its applicant. */
export async function findUndismissedHit(db: Db, applicationId: string): Promise<'own' | 'applicant' | undefined> {
  const found = await queryFirst<{ isOwn: boolean }>(
    db,
    `SELECT a.id = $1 AS "isOwn" FROM vendor_application a JOIN sanctions_hit h ON h.application_id = a.id
     WHERE a.user_id = (SELECT user_id FROM vendor_application WHERE id = $1) AND h.state <> 'dismissed' ORDER BY 1 DESC LIMIT 1`,
    [applicationId],
  );
  return found && (found.isOwn ? 'own' : 'applicant');
}

/** On the user's applications that have no vendor, and on the vendors of these applications. */
export async function countUndismissedHits(db: Db, userId: string, ofVendors: string[]): Promise<number> {
  const sql = `SELECT count(*)::int FROM sanctions_hit WHERE state <> 'dismissed' AND application_id = ANY (
    ARRAY(SELECT id FROM vendor_application WHERE user_id = $1 AND status <> 'approved') || $2::uuid[])`;
  return (await queryOne<{ count: number }>(db, sql, [userId, ofVendors])).count;
}

const sealedAt = (hitId: string): string => `hits/${hitId}`;

// prettier-ignore
const changingFields = [
  'party', 'sealedParty', 'partyLabel', 'isProposed', 'entry', 'matchedName', 'score', 'reasons', 'state', 'decision', 'revision',
];
const recordColumns = stored.select(['id', 'list', 'entryId', ...changingFields]);

export async function readHitRecords(db: Db, applicationId: string, keyring: Keyring): Promise<HitRecord[]> {
  const rows = await query<Omit<HitRecord, 'wholeParty'> & { sealedParty: string | null }>(
    db,
    `SELECT ${recordColumns} FROM ${stored.from} WHERE application_id = $1 ORDER BY created_at, score DESC, id`,
    [applicationId],
  );
  return rows.map(({ sealedParty, ...hit }) => ({
    ...hit,
    wholeParty: sealedParty ? (JSON.parse(keyring.open(sealedParty, sealedAt(hit.id))) as Party) : hit.party,
  }));
}

const replacingStored = `ON CONFLICT (id) DO UPDATE SET ${stored
  .columns(changingFields)
  .map((column) => `${column} = excluded.${column}`)
  .join()}`;

/** Call it with the seller locked, which is what keeps a party and an entry to one hit. */
export async function saveHits(
  tx: Db,
  applicationId: string,
  { before, after }: Record<'before' | 'after', HitRecord[]>,
  keyring: Keyring,
): Promise<void> {
  const earlier = new Map(before.map((hit) => [hit.id, hit]));
  const rows = after
    .filter((hit) => !isDeepStrictEqual(hit, earlier.get(hit.id)))
    .map(({ wholeParty, ...hit }) => {
      const isMasked = !isDeepStrictEqual(wholeParty, hit.party);
      const sealedParty = isMasked ? keyring.seal(JSON.stringify(wholeParty), sealedAt(hit.id)) : null;
      return { ...hit, applicationId, sealedParty };
    });
  if (rows.length > 0) await query(tx, ...insertions(stored, rows, replacingStored));
}
