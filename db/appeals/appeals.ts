import {
  type AppealKind,
  type AppealState,
  type StoredAppeal,
  storedAppealSchema,
} from '../../domain/appeals/appeal.js';
import type { Contested } from '../../domain/appeals/terms.js';
import type { Page, Window } from '../../domain/lists.js';
import type { NamedVendor } from '../../domain/privacy/erasure.js';
import { memberIs, sellersOf } from '../accounts/members.js';
import { inThisTrace, type NewRow } from '../columns.js';
import { anyRows, type Db, iso, query, queryById, queryOne, queryUnprepared } from '../database.js';
import { filesSql } from '../files/attachments.js';
import { insertion, tableOf, update } from '../table.js';
import { appealEntity } from './entities.js';

export type AppealRow = StoredAppeal & Contested;

const ofDecision = (column: string, outcome: string): string =>
  `(SELECT ${column} FROM vendor_decision WHERE appeal_id = p.id AND outcome ${outcome})`;

const table = tableOf(appealEntity, 'p', {
  files: filesSql('p.file_ids'),
  businessName: `coalesce((SELECT business_name FROM vendor_profile WHERE organization_id = p.vendor_id),
    (SELECT business_name FROM vendor_application WHERE id = p.application_id))`,
  original: `(SELECT json_build_object('at', ${iso('created_at')}, 'actor', actor, 'reason', data ->> 'text')
    FROM vendor_event WHERE serial = p.event_serial)`,
  reason: ofDecision('reason', `= 'applied'`),
  decidedBy: ofDecision('actor', `= 'applied'`),
  openDecisionId: ofDecision('id', 'IS NULL'),
  overdue: `(p.state = 'open' AND p.due_at <= now())`,
  interestedIds: `(p.appellant ->> 'id') || ARRAY(SELECT "userId" FROM member WHERE "organizationId" = p.vendor_id)`,
});
const selection = `SELECT ${table.select([...Object.keys(storedAppealSchema.shape), 'interestedIds'])} FROM ${table.from}`;

export function findAppeal(db: Db, id: string): Promise<AppealRow | undefined> {
  return queryById(db, `${selection} WHERE id = $1`, id);
}

/** Where its application or vendor is locked too, lock that first. */
export async function lockAppealRow(tx: Db, id: string): Promise<AppealRow | undefined> {
  await queryById(tx, `SELECT FROM vendor_appeal WHERE id = $1 FOR NO KEY UPDATE`, id);
  // A statement that has waited for the lock would give its decisions as they were before.
  return findAppeal(tx, id);
}

/** SQL for the applications under which a user may appeal: their rejected ones, and those of the vendors that they own. */
export const appealedBy = (userId: string): string => sellersOf(userId, `status = 'rejected'`, memberIs('owner'));

export function appealsOf(db: Db, userId: string): Promise<AppealRow[]> {
  return query(db, `${selection} WHERE application_id = ANY (${appealedBy('$1')}) ORDER BY created_at DESC, id`, [
    userId,
  ]);
}

export type AppealFilters = Partial<Pick<StoredAppeal, 'state' | 'against' | 'applicationId' | 'vendorId'>>;

/** The open ones by their due time, and then the others, latest first. */
export async function listAppeals(db: Db, filters: AppealFilters, { limit, offset }: Window): Promise<Page<AppealRow>> {
  const given = Object.entries(filters).filter(([, value]) => value !== undefined);
  const columnsOf = (field: string): string =>
    field === 'applicationId' ? 'application_id, new_application_id' : table.sql(field);
  const where = `WHERE ${given.map(([field], index) => `$${index + 1} IN (${columnsOf(field)})`).join(' AND ') || 'true'}`;
  const values = given.map(([, value]) => value);
  const counting = `SELECT count(*)::int AS total FROM ${table.from} ${where}`;
  const [{ total = 0 } = {}] = await queryUnprepared<{ total: number }>(db, counting, values);
  const page = `ORDER BY ended_at DESC NULLS FIRST, due_at, id LIMIT ${limit} OFFSET ${offset}`;
  return { items: await queryUnprepared(db, `${selection} ${where} ${page}`, values), total };
}

export async function openAppealIds(db: Db, applicationId: string, against: AppealKind[]): Promise<string[]> {
  const sql = `SELECT id FROM vendor_appeal WHERE application_id = $1 AND state = 'open' AND against = ANY ($2) ORDER BY id`;
  return (await query<{ id: string }>(db, sql, [applicationId, against])).map(({ id }) => id);
}

/** Whether a granted appeal has opened this application. */
export function isReopened(db: Db, applicationId: string): Promise<boolean> {
  return anyRows(db, `SELECT FROM vendor_appeal WHERE new_application_id = $1`, [applicationId]);
}

/** The ids of the user's applications for this slug whose rejection is under appeal. */
export async function appealedWithSlug(db: Db, userId: string, slug: string): Promise<string[]> {
  const sql = `SELECT a.id FROM vendor_application a JOIN vendor_appeal ON application_id = a.id
    WHERE user_id = $1 AND slug = $2 AND state = 'open'`;
  return (await query<{ id: string }>(db, sql, [userId, slug])).map(({ id }) => id);
}

export async function insertAppeal(tx: Db, row: NewRow<typeof appealEntity>): Promise<AppealRow> {
  const { id } = await queryOne<{ id: string }>(tx, ...insertion(table, row, 'RETURNING id'));
  return queryOne(tx, `${selection} WHERE id = $1`, [id]);
}

/** The outbox then tells the appeal's run, unless that has read the row by then. */
export async function markEnded(
  tx: Db,
  id: string,
  fields: { state: Exclude<AppealState, 'open'>; newApplicationId?: string },
): Promise<void> {
  const also = ['ended_at = statement_timestamp()', 'next_handover_at = now()', 'handovers = 0', inThisTrace];
  await query(tx, ...update(table, id, fields, { also, keepsUpdatedAt: true }));
}

/** The vendors for which the user has sent an appeal that is still open. */
export function vendorsAppealedBy(db: Db, userId: string): Promise<NamedVendor[]> {
  const sql = `SELECT DISTINCT ${table.select(['vendorId', 'businessName'])} FROM ${table.from}
    WHERE state = 'open' AND vendor_id IS NOT NULL AND appellant ->> 'id' = $1`;
  return query(db, sql, [userId]);
}
