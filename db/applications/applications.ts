import {
  type Application,
  applicationSchema,
  type Business,
  type StaffApplication,
  staffApplicationSchema,
} from '../../domain/applications/application.js';
import { emailKey, nameKey, phoneKey, searchText, sortName } from '../../domain/applications/matching.js';
import { anyRule, ruleIdPrefix } from '../../domain/applications/ruling.js';
import { conflict, notFound } from '../../domain/errors.js';
import { byImport } from '../../domain/imports/import.js';
import { sentence } from '../../domain/languages/message.js';
import { isUuid } from '../../domain/uuid.js';
import { afterGrace } from '../columns.js';
import { type Db, query } from '../database.js';
import type { ListSource } from '../lists.js';
import { insertion, insertions, tableOf } from '../table.js';
import { applicationEntity } from './entities.js';

/** Of the user or API key with this id. */
const nameOf = (id: string): string => `CASE WHEN ${id} IS NOT NULL THEN coalesce(
    (SELECT name FROM "user" WHERE id = ${id}), (SELECT name FROM api_key WHERE id = ${id})) END`;

export const table = tableOf(applicationEntity, 'a', {
  overdue: '(a.due_at IS NOT NULL AND a.due_at <= now())',
  assigneeName: nameOf('a.assignee_id'),
});
export const isDecidedByRule = `starts_with(reviewed_by, '${ruleIdPrefix}')`;
export const isImported = `reviewed_by IS NOT DISTINCT FROM '${byImport}'`;
const applicantColumns = tableOf(applicationEntity, 'a', {
  reviewedBy: `CASE WHEN ${isDecidedByRule} THEN '${anyRule}' ELSE reviewed_by END`,
}).select(Object.keys(applicationSchema.shape));
export const staffColumns = table.select(Object.keys(staffApplicationSchema.shape));

export const applicationGrace = { seconds: 15 };

export const applicationSource: ListSource = {
  table,
  columns: staffColumns,
  ownerId: 'a.user_id',
  exportedColumns: `${nameOf('a.reviewed_by')} AS "reviewedByName"`,
  tallied: ['status', 'awaiting'],
  nullable: ['reviewedAt', 'dueAt'],
  searched: { table: 'application_search', by: 'id' },
};

/** The five typed fields, and what searching and sorting derive from them. */
export function businessRow(business: Business): Record<string, string> {
  const { businessName, slug, businessEmail, businessPhone, businessDescription } = business;
  const derived = { sortName: sortName(businessName), searchText: searchText(business) };
  return { businessName, slug, businessEmail, businessPhone, businessDescription, ...derived };
}

export function applicationRow(business: Business): Record<string, string | null> {
  return {
    ...businessRow(business),
    nameKey: nameKey(business.businessName),
    emailKey: emailKey(business.businessEmail),
    phoneKey: phoneKey(business.businessPhone),
  };
}

export async function insertApplication(tx: Db, row: Record<string, unknown>): Promise<Application> {
  const { sql, values } = insertion(table, { ...row, nextHandoverAt: afterGrace(applicationGrace) });
  const [application] = await query<Application>(
    tx,
    `${sql} ON CONFLICT (user_id) WHERE status = 'pending' DO NOTHING RETURNING ${applicantColumns}`,
    values,
  );
  if (!application) throw conflict(sentence('server.application.pending'));
  return application;
}

export function insertApplications(tx: Db, rows: Record<string, unknown>[]): Promise<Application[]> {
  return query(tx, ...insertions(table, rows, `RETURNING ${applicantColumns}`));
}

/** The user's application that waits for them, if there is one. */
export async function applicationAwaiting(db: Db, userId: string): Promise<Application | undefined> {
  const sql = `SELECT ${applicantColumns} FROM vendor_application a
    WHERE user_id = $1 AND status = 'pending' AND awaiting = 'applicant'`;
  return (await query<Application>(db, sql, [userId]))[0];
}

export function applicationsOf(db: Db, userId: string): Promise<Application[]> {
  return query(
    db,
    `SELECT ${applicantColumns} FROM vendor_application a WHERE user_id = $1 ORDER BY created_at DESC, id DESC`,
    [userId],
  );
}

export async function findApplication(db: Db, id: string, locking = ''): Promise<StaffApplication> {
  const sql = `SELECT ${staffColumns} FROM vendor_application a WHERE id = $1 ${locking}`;
  const [application] = isUuid(id) ? await query<StaffApplication>(db, sql, [id]) : [];
  if (!application) throw notFound('application');
  return application;
}

/** For a step of a run, whose row a restore may have taken away. */
export async function lockIfPending(tx: Db, id: string): Promise<StaffApplication | undefined> {
  const sql = `SELECT ${staffColumns} FROM vendor_application a WHERE id = $1 AND status = 'pending' FOR NO KEY UPDATE`;
  return (await query<StaffApplication>(tx, sql, [id]))[0];
}

/** Locks in the order of ids, so that two callers with overlapping sets cannot deadlock. */
export async function lockApplications(tx: Db, ids: string[]): Promise<void> {
  await query(tx, `SELECT FROM vendor_application WHERE id = ANY ($1) ORDER BY id FOR NO KEY UPDATE`, [ids]);
}

/** What every final status shares: nobody is awaited and no clock runs. */
export const closedFields = { awaiting: null, changeRequest: null, remindAt: null, dueAt: null, expiresAt: null };

export async function isErased(db: Db, id: string): Promise<boolean> {
  return (await query(db, `SELECT FROM vendor_application WHERE id = $1 AND erased_at IS NOT NULL`, [id])).length > 0;
}

export async function finishedApplications(db: Db, ids: string[]): Promise<string[]> {
  const sql = `SELECT id FROM vendor_application WHERE id = ANY ($1) AND status <> 'pending'`;
  return (await query<{ id: string }>(db, sql, [ids])).map(({ id }) => id);
}
