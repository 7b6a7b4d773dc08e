import {
  type Application,
  applicationSchema,
  type StaffApplication,
  staffApplicationSchema,
} from '../../domain/applications/application.js';
import { type Business, businessOf } from '../../domain/business.js';
import { emailKey, nameKey, phoneKey, searchText, sortName } from '../../domain/folding.js';
import { byImport } from '../../domain/imports/import.js';
import { anyRule, ruleIdPrefix } from '../../domain/policy/ruling.js';
import { afterGrace, type NewRow } from '../columns.js';
import { anyRows, type Db, query, queryById, queryFirst, queryOne } from '../database.js';
import type { ListSource } from '../lists.js';
import { insertion, insertions, tableOf, update } from '../table.js';
import { applicationEntity, type businessColumns } from './entities.js';

/** SQL for the name of the user or API key with this id. */
const nameOf = (id: string): string => `CASE WHEN ${id} IS NOT NULL THEN coalesce(
    (SELECT name FROM "user" WHERE id = ${id}), (SELECT name FROM api_key WHERE id = ${id})) END`;

/** SQL for whether the seller waits for a reply in this application's conversation. */
export const hasUnansweredMessage = (applicationId: string): string =>
  `EXISTS (SELECT FROM vendor_message WHERE application_id = ${applicationId} AND is_unanswered)`;

const table = tableOf(applicationEntity, 'a', {
  unanswered: `(a.status <> 'approved' AND ${hasUnansweredMessage('a.id')})`,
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

export type NewApplication = NewRow<typeof applicationEntity>;
export type ApplicationFields = Partial<NewApplication>;
type BusinessRow = Pick<NewApplication, keyof typeof businessColumns>;

export const applicationSource: ListSource = {
  table,
  columns: `${staffColumns}, ${table.select(['unanswered'])}`,
  ownerId: 'a.user_id',
  exportedColumns: `${nameOf('a.reviewed_by')} AS "reviewedByName"`,
  tallied: ['status', 'awaiting'],
  nullable: ['reviewedAt', 'dueAt'],
  searched: { table: 'application_search', by: 'id' },
};

/** The five typed fields, and what searching and sorting derive from them. */
export function businessRow(business: Business): BusinessRow {
  return { ...businessOf(business), sortName: sortName(business.businessName), searchText: searchText(business) };
}

export function applicationRow(
  business: Business,
): BusinessRow & Pick<NewApplication, 'nameKey' | 'emailKey' | 'phoneKey'> {
  return {
    ...businessRow(business),
    nameKey: nameKey(business.businessName),
    emailKey: emailKey(business.businessEmail),
    phoneKey: phoneKey(business.businessPhone),
  };
}

/** Gives nothing if the user has a pending application already. */
export function insertApplication(tx: Db, row: NewApplication): Promise<Application | undefined> {
  const ending = `ON CONFLICT (user_id) WHERE status = 'pending' DO NOTHING RETURNING ${applicantColumns}`;
  return queryFirst(tx, ...insertion(table, { nextHandoverAt: afterGrace(applicationGrace), ...row }, ending));
}

export function insertApplications(tx: Db, rows: NewApplication[]): Promise<Application[]> {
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

export async function pendingApplicationIdOf(db: Db, userId: string): Promise<string | undefined> {
  const sql = `SELECT id FROM vendor_application WHERE user_id = $1 AND status = 'pending'`;
  return (await queryFirst<{ id: string }>(db, sql, [userId]))?.id;
}

export function findApplication(db: Db, id: string, { locks = false } = {}): Promise<StaffApplication | undefined> {
  const sql = `SELECT ${staffColumns} FROM vendor_application a WHERE id = $1`;
  return queryById(db, locks ? `${sql} FOR NO KEY UPDATE` : sql, id);
}

/** For a workflow's step. After a database restore the row may be missing, which counts as not pending. */
export function lockIfPending(tx: Db, id: string): Promise<StaffApplication | undefined> {
  const sql = `SELECT ${staffColumns} FROM vendor_application a WHERE id = $1 AND status = 'pending' FOR NO KEY UPDATE`;
  return queryFirst(tx, sql, [id]);
}

/** Locks in the order of ids, so that two callers with overlapping sets cannot deadlock. */
export async function lockApplications(tx: Db, ids: string[]): Promise<void> {
  await query(tx, `SELECT FROM vendor_application WHERE id = ANY ($1) ORDER BY id FOR NO KEY UPDATE`, [ids]);
}

export interface ApplicationUpdate {
  fields: ApplicationFields;
  /** Assignments that are SQL rather than values. They come from `turns.ts`. */
  also?: string[];
  /** For a change that its applicant must not notice. */
  keepsUpdatedAt?: boolean;
}

export function updateApplication(
  tx: Db,
  id: string,
  { fields, ...options }: ApplicationUpdate,
): Promise<StaffApplication> {
  return queryOne(tx, ...update(table, id, fields, { ...options, ending: `RETURNING ${staffColumns}` }));
}

/** For what we work out ourselves, such as a ruling. It leaves `updatedAt` as it is. */
export async function noteOnApplication(tx: Db, id: string, fields: ApplicationFields): Promise<void> {
  await query(tx, ...update(table, id, fields, { keepsUpdatedAt: true }));
}

/** Like `noteOnApplication`, once a revision. Gives false if this revision has reached the reviewer before. */
export function noteArrival(
  tx: Db,
  id: string,
  fields: Required<Pick<NewApplication, 'flagsOnArrival' | 'checks' | 'rulesAreDue'>>,
): Promise<boolean> {
  const ending = 'AND flags_on_arrival IS NULL RETURNING id';
  return anyRows(tx, ...update(table, id, fields, { keepsUpdatedAt: true, ending }));
}

/** Locks the user, so no ban can come before the commit. */
export async function isApplicantBanned(tx: Db, { userId }: Application): Promise<boolean> {
  const sql = `SELECT is_banned(person) AS banned FROM "user" person WHERE id = $1 FOR SHARE`;
  return (await queryOne<{ banned: boolean }>(tx, sql, [userId])).banned;
}

export function isErased(db: Db, id: string): Promise<boolean> {
  return anyRows(db, `SELECT FROM vendor_application WHERE id = $1 AND erased_at IS NOT NULL`, [id]);
}

export async function finishedApplications(db: Db, ids: string[]): Promise<string[]> {
  const sql = `SELECT id FROM vendor_application WHERE id = ANY ($1) AND status <> 'pending'`;
  return (await query<{ id: string }>(db, sql, [ids])).map(({ id }) => id);
}
