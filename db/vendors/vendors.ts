import { notFound } from '../../domain/errors.js';
import {
  type Membership,
  membershipSchema,
  type Vendor,
  type VendorDetail,
  vendorSchema,
} from '../../domain/vendors/vendor.js';
import { memberIs } from '../accounts/members.js';
import { type Db, iso, query, queryOne } from '../database.js';
import type { ListSource } from '../lists.js';
import { rematchBusiness } from '../matching/backlog.js';
import { insertions, tableOf, update } from '../table.js';
import { vendorEntity } from './entities.js';

export const vendorTable = tableOf(vendorEntity, 'v', {
  memberCount: '(SELECT count(*)::int FROM member WHERE "organizationId" = v.organization_id)',
});
const columns = vendorTable.select(Object.keys(vendorSchema.shape));

export const vendorSource: ListSource = {
  table: vendorTable,
  columns,
  ownerId: `(SELECT "userId" FROM member WHERE "organizationId" = v.organization_id AND ${memberIs('owner')}
    ORDER BY "createdAt", id LIMIT 1)`,
  tallied: ['status'],
  nullable: ['deadline', 'expiresAt', 'proposedAt'],
  searched: { table: 'vendor_search', by: 'applicationId' },
};

export function insertVendors(tx: Db, rows: Record<string, unknown>[]): Promise<Vendor[]> {
  return query(tx, ...insertions(vendorTable, rows, `RETURNING ${columns}`));
}

export async function findVendor<Shape>(db: Db, id: string, select: string, locking = ''): Promise<Shape> {
  const sql = `SELECT ${select} FROM vendor_profile v WHERE organization_id = $1 ${locking}`;
  const [vendor] = await query<Shape>(db, sql, [id]);
  if (!vendor) throw notFound('vendor');
  return vendor;
}

export const detailColumns = `${columns}, (
  SELECT coalesce(json_agg(json_build_object(
    'userId', u.id, 'email', u.email, 'name', u.name, 'role', m.role, 'joinedAt', ${iso('m."createdAt"')}
  ) ORDER BY m."createdAt", m.id), '[]')
  FROM member m JOIN "user" u ON u.id = m."userId" WHERE m."organizationId" = v.organization_id) AS members`;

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
  fields: Record<string, unknown>,
): Promise<VendorDetail> {
  const { sql, values } = update(vendorTable, id, fields);
  const vendor = await queryOne<Vendor>(tx, `${sql} RETURNING ${columns}`, values);
  if ('businessName' in fields || 'status' in fields) await rematchBusiness(tx, vendor.applicationId);
  return { ...vendor, members };
}
