import {
  type Membership,
  membershipSchema,
  staffFieldNames,
  type StaffFields,
  type Vendor,
  type VendorDetail,
  vendorSchema,
  type VendorWithFiles,
} from '../../domain/vendors/vendor.js';
import { memberIs } from '../accounts/members.js';
import { hasUnansweredMessage } from '../applications/applications.js';
import type { NewRow } from '../columns.js';
import { anyRows, type Db, iso, query, queryFirst, queryOne } from '../database.js';
import { files, filesNamedBy, isComplete, storedFileColumns } from '../files/files.js';
import type { ListSource } from '../lists.js';
import { isInBacklog, rematchBusiness } from '../matching/backlog.js';
import { copySearchTextToVendor } from '../matching/businesses.js';
import { insertions, tableOf, update } from '../table.js';
import { vendorEntity } from './entities.js';

export const vendorTable = tableOf(vendorEntity, 'v', {
  memberCount: '(SELECT count(*)::int FROM member WHERE "organizationId" = v.organization_id)',
  held: '(v.hold IS NOT NULL)',
  unanswered: hasUnansweredMessage('v.application_id'),
});
const columns = vendorTable.select(Object.keys(vendorSchema.shape));

export const vendorSource: ListSource = {
  table: vendorTable,
  columns: `${columns}, ${vendorTable.select([...staffFieldNames, 'unanswered'])}`,
  ownerId: `(SELECT "userId" FROM member WHERE "organizationId" = v.organization_id AND ${memberIs('owner')}
    ORDER BY "createdAt", id LIMIT 1)`,
  tallied: ['status'],
  nullable: ['deadline', 'expiresAt', 'proposedAt'],
  searched: { table: 'vendor_search', by: 'applicationId' },
};

type NewVendorRow = NewRow<typeof vendorEntity>;
export type VendorFields = Partial<NewVendorRow>;

/** Makes each an organization with its owner. Gives how many it made: one whose slug is taken is left out. */
export async function insertOrganizations(
  tx: Db,
  rows: { id: string; name: string; slug: string; ownerId: string }[],
): Promise<number> {
  const owners = await query(
    tx,
    `WITH given AS (SELECT * FROM json_to_recordset($1) AS given (id text, name text, slug text, "ownerId" text)),
     created AS (
       INSERT INTO organization (id, name, slug, "createdAt") SELECT id, name, slug, statement_timestamp() FROM given
       ON CONFLICT (slug) DO NOTHING RETURNING id)
     INSERT INTO member (id, "organizationId", "userId", role, "createdAt")
     SELECT gen_random_uuid(), id, "ownerId", 'owner', statement_timestamp() FROM given JOIN created USING (id) RETURNING id`,
    [JSON.stringify(rows)],
  );
  return owners.length;
}

export async function renameOrganization(tx: Db, id: string, name: string): Promise<void> {
  await query(tx, `UPDATE organization SET name = $2 WHERE id = $1`, [id, name]);
}

/** A vendor gets its application's search text, unless that is itself waiting in the backlog to be worked out. */
export async function insertVendors(tx: Db, rows: NewVendorRow[]): Promise<Vendor[]> {
  const ending = `RETURNING ${columns}, ${isInBacklog('v.application_id')} AS "isInBacklog"`;
  const inserted = await query<Vendor & { isInBacklog: boolean }>(tx, ...insertions(vendorTable, rows, ending));
  for (const { applicationId, isInBacklog } of inserted)
    if (!isInBacklog) await copySearchTextToVendor(tx, applicationId);
  return inserted.map(({ isInBacklog, ...vendor }) => vendor);
}

function selectVendor<Shape>(db: Db, id: string, select: string): Promise<Shape | undefined> {
  return queryFirst(db, `SELECT ${select} FROM vendor_profile v WHERE organization_id = $1`, [id]);
}

const detailColumns = `${columns}, (
  SELECT coalesce(json_agg(json_build_object(
    'userId', u.id, 'email', u.email, 'name', u.name, 'role', m.role, 'joinedAt', ${iso('m."createdAt"')}
  ) ORDER BY m."createdAt", m.id), '[]')
  FROM member m JOIN "user" u ON u.id = m."userId" WHERE m."organizationId" = v.organization_id) AS members`;

export const findVendor = (db: Db, id: string): Promise<VendorDetail | undefined> =>
  selectVendor(db, id, detailColumns);

const withFiles = `${detailColumns}, (SELECT coalesce(json_agg(named ORDER BY named."createdAt", named.id), '[]') FROM (
  SELECT ${storedFileColumns} FROM vendor_file_attachment JOIN ${files.from} ON f.id = file_id
  WHERE application_id = v.application_id AND ${isComplete} AND f.id = ANY (${filesNamedBy('v')})) named) AS files`;

type StoredVendorDetail = Omit<VendorWithFiles, 'toSendAgain'> & StaffFields;

/** With what only staff may see. */
export function findVendorWithFiles(db: Db, id: string): Promise<StoredVendorDetail | undefined> {
  return selectVendor(db, id, `${withFiles}, ${vendorTable.select(staffFieldNames)}`);
}

/** The parts of a vendor's review that the API's `Vendor` does not hold. */
export type VendorReviewColumns = Required<
  Pick<VendorFields, 'verification' | 'sealedAnswers' | 'proposedAnswers' | 'sealedProposals'>
> &
  StaffFields;
export type StoredVendorReview = VendorReviewColumns &
  Pick<Vendor, 'applicationId' | 'businessName' | 'policyVersion' | 'answers' | 'revision'>;

const reviewColumns = vendorTable.select([
  'verification',
  'sealedAnswers',
  'proposedAnswers',
  'sealedProposals',
  ...staffFieldNames,
]);
export const storedReviewColumns = `${reviewColumns}, ${vendorTable.select(['applicationId', 'businessName', 'policyVersion', 'answers', 'revision'])}`;

export function findVendorReview(db: Db, id: string): Promise<StoredVendorReview | undefined> {
  return selectVendor(db, id, storedReviewColumns);
}

export function findVendorRow(db: Db, id: string): Promise<(VendorDetail & VendorReviewColumns) | undefined> {
  return selectVendor(db, id, `${detailColumns}, ${reviewColumns}`);
}

export async function lockVendorRow(tx: Db, id: string): Promise<(VendorDetail & VendorReviewColumns) | undefined> {
  await query(tx, `SELECT FROM vendor_profile WHERE organization_id = $1 FOR NO KEY UPDATE`, [id]);
  // A statement that has waited for the lock would give the members as they were before.
  return findVendorRow(tx, id);
}

const membershipColumns = vendorTable.select(Object.keys(membershipSchema.omit({ vendorId: true, role: true }).shape));

/** A user's vendors, newest membership first. */
export function membershipsOf(db: Db, userId: string): Promise<Membership[]> {
  return query(
    db,
    `SELECT v.organization_id AS "vendorId", m.role,
       ${membershipColumns}
     FROM member m JOIN vendor_profile v ON v.organization_id = m."organizationId"
     WHERE m."userId" = $1 ORDER BY m."createdAt" DESC, m.id`,
    [userId],
  );
}

/** Changes a locked vendor, and leaves its events to the caller. */
export async function updateVendor(
  tx: Db,
  { id, members }: VendorDetail,
  fields: VendorFields,
  { keepsUpdatedAt = false } = {},
): Promise<VendorDetail> {
  const vendor = await queryOne<Vendor>(
    tx,
    ...update(vendorTable, id, fields, { keepsUpdatedAt, ending: `RETURNING ${columns}` }),
  );
  if ('businessName' in fields || 'status' in fields) await rematchBusiness(tx, vendor.applicationId);
  return { ...vendor, members };
}

export function isVendorErased(db: Db, id: string): Promise<boolean> {
  return anyRows(db, `SELECT FROM vendor_profile WHERE organization_id = $1 AND erased_at IS NOT NULL`, [id]);
}

export async function vendorIdOf(db: Db, applicationId: string): Promise<string | undefined> {
  const sql = `SELECT organization_id AS id FROM vendor_profile WHERE application_id = $1`;
  return (await queryFirst<{ id: string }>(db, sql, [applicationId]))?.id;
}
