import type { Application } from '../../domain/applications/application.js';
import { changedFields } from '../../domain/applications/lifecycle.js';
import { conflict, notFound } from '../../domain/errors.js';
import type { EventData, EventType } from '../../domain/events/events.js';
import type { Actor } from '../../domain/fields.js';
import type { MailContent } from '../../domain/mail/mail.js';
import type { StoredAnswers } from '../../domain/policy/answers.js';
import {
  type Membership,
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
import { insertion, tableOf, update } from '../table.js';
import { vendorEntity } from './entities.js';

const table = tableOf(vendorEntity, 'v', {
  memberCount: '(SELECT count(*)::int FROM member WHERE "organizationId" = v.organization_id)',
});
const columns = table.select(Object.keys(vendorSchema.shape));

export const vendorSource: ListSource = {
  table,
  columns,
  tallied: ['status'],
  nullable: [],
  searched: { table: 'vendor_search', by: 'applicationId' },
};

export async function insertVendorProfile(
  tx: Db,
  id: string,
  application: Application,
  answers: StoredAnswers,
): Promise<void> {
  const { id: applicationId, policyVersion } = application;
  const { sql, values } = insertion(table, {
    id,
    applicationId,
    ...businessRow(application),
    policyVersion,
    ...answers,
  });
  await query(tx, sql, values);
  await rematchBusiness(tx, applicationId);
}

async function findVendor<Shape>(db: Db, id: string, select: string, locking = ''): Promise<Shape> {
  const sql = `SELECT ${select} FROM vendor_profile v WHERE organization_id = $1 ${locking}`;
  const [vendor] = await query<Shape>(db, sql, [id]);
  if (!vendor) throw notFound('vendor');
  return vendor;
}

const detailColumns = `${columns}, (
  SELECT coalesce(json_agg(json_build_object(
    'userId', u.id, 'email', u.email, 'name', u.name, 'role', m.role, 'joinedAt', ${iso('m."createdAt"')}
  ) ORDER BY m."createdAt", m.id), '[]')
  FROM member m JOIN "user" u ON u.id = m."userId" WHERE m."organizationId" = v.organization_id) AS members`;

export function readVendor(db: Db, id: string): Promise<VendorDetail> {
  return findVendor(db, id, detailColumns);
}

function lockVendor(tx: Db, id: string): Promise<VendorDetail> {
  return findVendor(tx, id, detailColumns, 'FOR NO KEY UPDATE');
}

/** A user's vendors, newest membership first. */
export function membershipsOf(db: Db, userId: string): Promise<Membership[]> {
  return query(
    db,
    `SELECT v.organization_id AS "vendorId", m.role,
       ${table.select(['businessName', 'slug', 'status', 'suspensionReason'])}
     FROM member m JOIN vendor_profile v ON v.organization_id = m."organizationId"
     WHERE m."userId" = $1 ORDER BY m."createdAt" DESC, m.id`,
    [userId],
  );
}

async function changeVendor(
  tx: Db,
  { id, members }: VendorDetail,
  change: { type: EventType; actor: Actor; fields: Record<string, unknown>; data?: Partial<EventData> },
): Promise<VendorDetail> {
  const { sql, values } = update(table, id, change.fields);
  const vendor = await queryOne<Vendor>(tx, `${sql} RETURNING ${columns}`, values);
  await rematchBusiness(tx, vendor.applicationId);
  const data = { applicationId: vendor.applicationId, vendorId: id, vendor, ...change.data };
  await recordEvent(tx, change.type, change.actor, data);
  return { ...vendor, members };
}

async function mailOwners(tx: Db, { members, applicationId }: VendorDetail, content: MailContent): Promise<void> {
  for (const { userId, role, email } of members) {
    if (role.split(',').includes('owner')) await queueMail(tx, { recipient: email, userId, content, applicationId });
  }
}

export async function suspendVendor(tx: Db, id: string, actor: Actor, reason: string): Promise<VendorDetail> {
  const vendor = await lockVendor(tx, id);
  if (vendor.status === 'suspended') throw conflict('This vendor is already suspended.');
  const fields = { status: 'suspended', suspensionReason: reason };
  const changed = await changeVendor(tx, vendor, { type: 'vendor.suspended', actor, fields, data: { text: reason } });
  await mailOwners(tx, vendor, { kind: 'suspended', businessName: vendor.businessName, reason });
  return changed;
}

export async function reinstateVendor(tx: Db, id: string, actor: Actor): Promise<VendorDetail> {
  const vendor = await lockVendor(tx, id);
  if (vendor.status === 'active') throw conflict('This vendor is already active.');
  const fields = { status: 'active', suspensionReason: null };
  const changed = await changeVendor(tx, vendor, { type: 'vendor.reinstated', actor, fields });
  await mailOwners(tx, vendor, { kind: 'reinstated', businessName: vendor.businessName });
  return changed;
}

export async function editProfile(tx: Db, id: string, actor: Actor, edit: ProfileEdit): Promise<VendorDetail> {
  const vendor = await lockVendor(tx, id);
  requireActive(vendor);
  const changes = changedFields(vendor, edit);
  if (changes.length === 0) return vendor;
  const fields = businessRow({ ...vendor, ...edit });
  return changeVendor(tx, vendor, { type: 'vendor.updated', actor, fields, data: { changes } });
}
