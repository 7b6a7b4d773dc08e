import { businessFields } from '../../domain/applications/application.js';
import { changedFields } from '../../domain/applications/lifecycle.js';
import { invalid, notFound } from '../../domain/errors.js';
import { type EventData, type EventType, publishedEvents } from '../../domain/events/events.js';
import type { Actor } from '../../domain/fields.js';
import type { VendorMail } from '../../domain/mail/mail.js';
import {
  changedMeanwhile,
  howToRename,
  type Membership,
  membershipSchema,
  type ProfileEdit,
  requireActive,
  type Vendor,
  type VendorDetail,
  vendorSchema,
} from '../../domain/vendors/vendor.js';
import { businessRow } from '../applications/applications.js';
import { type Db, iso, query, queryOne } from '../database.js';
import { recordEvent } from '../events/events.js';
import type { ListSource } from '../lists.js';
import { queueMail } from '../mail/mail.js';
import { rematchBusiness } from '../matching/backlog.js';
import { insertions, tableOf, update } from '../table.js';
import { vendorEntity } from './entities.js';
import { memberIs } from './memberships.js';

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

export function readVendor(db: Db, id: string): Promise<VendorDetail> {
  return findVendor(db, id, detailColumns);
}

/** Every change to a vendor starts here. `more` are further columns. */
export async function lockVendor<More = unknown>(tx: Db, id: string, ...more: string[]): Promise<VendorDetail & More> {
  await findVendor(tx, id, '', 'FOR NO KEY UPDATE');
  // A statement that has waited for the lock would give the members as they were before.
  return findVendor(tx, id, [detailColumns, ...more].join());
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
  fields: Record<string, unknown>,
): Promise<VendorDetail> {
  const { sql, values } = update(vendorTable, id, fields);
  const vendor = await queryOne<Vendor>(tx, `${sql} RETURNING ${columns}`, values);
  if ('businessName' in fields || 'status' in fields) await rematchBusiness(tx, vendor.applicationId);
  return { ...vendor, members };
}

export interface VendorEvent {
  type: EventType;
  actor: Actor | null;
  data?: Partial<EventData>;
}

/** Only a published event holds the vendor, since a timeline does not show it. */
export async function recordVendorEvent(
  tx: Db,
  { members, ...vendor }: VendorDetail,
  { type, actor, data }: VendorEvent,
): Promise<void> {
  const ids = { applicationId: vendor.applicationId, vendorId: vendor.id };
  await recordEvent(tx, type, actor, { ...ids, ...(type in publishedEvents && { vendor }), ...data });
}

export async function changeVendor(
  tx: Db,
  vendor: VendorDetail,
  fields: Record<string, unknown>,
  event: VendorEvent,
): Promise<VendorDetail> {
  const changed = await updateVendor(tx, vendor, fields);
  await recordVendorEvent(tx, changed, event);
  return changed;
}

/** A mail to owners, without what the vendor itself says. */
export type OwnersMail<Mail = VendorMail> = Mail extends unknown ? Omit<Mail, 'businessName'> : never;

export async function mailOwners(tx: Db, vendor: VendorDetail, mail: OwnersMail): Promise<void> {
  const { members, applicationId, businessName, slug } = vendor;
  const content = { ...mail, businessName, slug };
  for (const { userId, role, email } of members) {
    if (role.split(',').includes('owner')) await queueMail(tx, { recipient: email, userId, content, applicationId });
  }
}

export async function editProfile(
  tx: Db,
  id: string,
  actor: Actor,
  { businessName, seen = {}, ...edit }: ProfileEdit,
): Promise<VendorDetail> {
  const vendor = await lockVendor(tx, id);
  requireActive(vendor);
  if ((businessFields.businessName.safeParse(businessName).data ?? vendor.businessName) !== vendor.businessName)
    throw invalid([{ path: ['businessName'], code: 'invalid_value', message: howToRename }]);
  const changes = changedFields(vendor, edit);
  if (changes.length === 0) return vendor;
  const changedSince = changedFields(vendor, seen).map(({ field }) => field);
  if (changes.some(({ field }) => changedSince.includes(field))) throw changedMeanwhile();
  return changeVendor(tx, vendor, businessRow({ ...vendor, ...edit }), {
    type: 'vendor.updated',
    actor,
    data: { changes },
  });
}
