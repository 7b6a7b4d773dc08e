import { openAppealIds } from '../../db/appeals/appeals.js';
import { businessRow } from '../../db/applications/applications.js';
import type { Db } from '../../db/database.js';
import { type NewEvent, recordEvent } from '../../db/events/events.js';
import { queueMail } from '../../db/mail/mail.js';
import { policyInForce } from '../../db/policy/versions.js';
import {
  findVendor,
  lockVendorRow,
  updateVendor,
  type VendorFields,
  type VendorReviewColumns,
} from '../../db/vendors/vendors.js';
import type { AppealKind } from '../../domain/appeals/appeal.js';
import { appealUntil } from '../../domain/appeals/terms.js';
import { businessFields, changedFields } from '../../domain/business.js';
import { found, invalid } from '../../domain/errors.js';
import { type EventData, type EventType, publishedEvents } from '../../domain/events/events.js';
import type { Actor } from '../../domain/fields.js';
import type { MailContent, VendorMail } from '../../domain/mail/mail.js';
import { proposalsOf, type VendorReview } from '../../domain/vendors/review.js';
import {
  changedMeanwhile,
  howToRename,
  type ProfileEdit,
  requireActive,
  type Vendor,
  type VendorDetail,
} from '../../domain/vendors/vendor.js';
import { endAppealsAgainst } from '../review/appeal-ending.js';
import type { Interest } from '../review/self-approval.js';

export async function readVendor(db: Db, id: string): Promise<VendorDetail> {
  return found(await findVendor(db, id), 'vendor');
}

/** For a change that leaves its answers and deadlines alone, and so opens no sealed answer. */
export async function lockProfile(tx: Db, id: string): Promise<VendorDetail> {
  return withoutReviewColumns(found(await lockVendorRow(tx, id), 'vendor'));
}

export function withoutReviewColumns(row: VendorDetail & VendorReviewColumns): VendorDetail {
  const { verification, sealedAnswers, proposedAnswers, sealedProposals, ...rest } = row;
  const { checks, proposedChecks, checkState, hold, ...vendor } = rest;
  return vendor;
}

export function teamsInterest({ policyVersion, members }: VendorDetail, others: string[] = []): Interest {
  return { subject: 'vendor', policyVersion, userIds: [...members.map(({ userId }) => userId), ...others] };
}

/** Whoever has proposed an answer has an interest too, also after leaving the team. */
export function interestInChecks({ vendor, review }: { vendor: VendorDetail; review: VendorReview }): Interest {
  return teamsInterest(
    vendor,
    proposalsOf(review).flatMap(({ record }) => record.proposal?.by ?? []),
  );
}

export interface VendorEvent {
  type: EventType;
  actor: Actor | null;
  data?: Partial<EventData>;
}

/** Only a published event holds the vendor, since a timeline does not show it. */
export function aboutVendor(vendor: Vendor, { type, actor, data }: VendorEvent): NewEvent {
  const ids = { applicationId: vendor.applicationId, vendorId: vendor.id };
  return { type, actor, data: { ...ids, ...(type in publishedEvents && { vendor }), ...data } };
}

/** The decisions that each of these undoes or replaces. An appeal against one has then lost its cause. */
const undoneBy: Partial<Record<EventType, AppealKind[]>> = {
  'vendor.reinstated': ['suspension'],
  'vendor.suspended': ['suspension'],
  'vendor.closing_cancelled': ['closing'],
  'vendor.closed': ['suspension', 'closing'],
};

export async function recordVendorEvent(tx: Db, detail: VendorDetail, event: VendorEvent): Promise<void> {
  const { members, ...vendor } = detail;
  const { type, actor, data } = aboutVendor(vendor, event);
  await recordEvent(tx, type, actor, data);
  if (!undoneBy[type] || !(await endAppealsAgainst(tx, vendor.applicationId, undoneBy[type]))) return;
  // Where the owners get what they asked for, the mail about that is answer enough.
  if (type === 'vendor.suspended' || type === 'vendor.closed') await mailOwners(tx, detail, { kind: 'appeal_ended' });
}

export async function changeVendor(
  tx: Db,
  vendor: VendorDetail,
  fields: VendorFields,
  event: VendorEvent,
): Promise<VendorDetail> {
  const changed = await updateVendor(tx, vendor, fields);
  await recordVendorEvent(tx, changed, event);
  return changed;
}

/** A mail to owners, without what the vendor itself says. */
export type OwnersMail<Mail = VendorMail> = Mail extends unknown ? Omit<Mail, 'businessName'> : never;

export async function mailTeam(
  tx: Db,
  { members, applicationId }: VendorDetail,
  roles: string[],
  content: MailContent,
): Promise<void> {
  for (const { userId, role, email } of members) {
    if (role.split(',').some((each) => roles.includes(each)))
      await queueMail(tx, { recipient: email, userId, content, applicationId });
  }
}

export function mailOwners(tx: Db, vendor: VendorDetail, mail: OwnersMail): Promise<void> {
  const content = { ...mail, businessName: vendor.businessName, slug: vendor.slug };
  return mailTeam(tx, vendor, ['owner'], content);
}

export async function mailSuspension(
  tx: Db,
  vendor: VendorDetail,
  why: { reason: string; isForLapse?: true },
): Promise<void> {
  const until = appealUntil(await policyInForce(tx), { against: 'suspension' });
  await mailOwners(tx, vendor, { kind: 'suspended', ...why, appealUntil: until });
}

/** The end of its notice, unless the closing waits for an appeal. */
export async function closingTimeOf(tx: Db, { applicationId, closesAt }: Vendor): Promise<string | null> {
  return closesAt && (await openAppealIds(tx, applicationId, ['closing'])).length === 0 ? closesAt : null;
}

export async function editProfile(
  tx: Db,
  id: string,
  actor: Actor,
  { businessName, seen = {}, ...edit }: ProfileEdit,
): Promise<VendorDetail> {
  const vendor = await lockProfile(tx, id);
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
