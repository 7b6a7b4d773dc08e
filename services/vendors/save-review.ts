import { isDeepStrictEqual } from 'node:util';
import { businessRow } from '../../db/applications/applications.js';
import type { Db } from '../../db/database.js';
import { rematchAnswers } from '../../db/matching/backlog.js';
import { storeDeadline } from '../../db/vendors/deadlines.js';
import { renameOrganization, updateVendor, type VendorFields } from '../../db/vendors/vendors.js';
import { changedFields } from '../../domain/business.js';
import type { Actor } from '../../domain/fields.js';
import { advanceDeadlines, nextDeadline, type Notice } from '../../domain/vendors/deadlines.js';
import { businessNameKey } from '../../domain/vendors/review.js';
import { describeLapses, dueIn, isToBeSuspended } from '../../domain/vendors/standing.js';
import type { VendorDetail } from '../../domain/vendors/vendor.js';
import { announceChecks, updateChecks } from './save-checks.js';
import { answersRow, describeChanges, type LockedVendor, standingFields } from './stored-review.js';
import {
  changeVendor,
  closingTimeOf,
  mailOwners,
  mailSuspension,
  type OwnersMail,
  recordVendorEvent,
  type VendorEvent,
} from './vendors.js';

/** What was done to a vendor, besides the change to its review. */
export interface VendorChange {
  actor: Actor | null;
  fields?: VendorFields;
  events?: Omit<VendorEvent, 'actor'>[];
  mail?: (changed: VendorDetail) => OwnersMail;
  /** Sellers are not to notice it, so `updatedAt` moves only if their requirements change too. */
  isForStaff?: true;
  /** It is one of many, so any check that it causes goes after those of applicants. */
  isBulk?: true;
}

async function store(
  tx: Db,
  locked: LockedVendor,
  { fields, isForStaff }: Pick<VendorChange, 'fields' | 'isForStaff'>,
): Promise<VendorDetail> {
  const { vendor, review, keyring, now } = locked;
  const businessName = String(review.inForce[businessNameKey]);
  const renamed = businessName !== vendor.businessName && businessRow({ ...vendor, businessName });
  const answers = answersRow(locked);
  if (renamed) await renameOrganization(tx, vendor.id, businessName);
  const standing = standingFields(review, now);
  const keepsUpdatedAt = isForStaff && JSON.stringify(standing.requirements) === JSON.stringify(vendor.requirements);
  const stored = await updateVendor(tx, vendor, { ...standing, ...answers, ...renamed, ...fields }, { keepsUpdatedAt });
  if (answers) await rematchAnswers(tx, vendor.applicationId, keyring);
  return stored;
}

/** The events that follow from the difference, whatever caused it. */
function eventsOf({ vendor, before, review }: LockedVendor, stored: VendorDetail): Omit<VendorEvent, 'actor'>[] {
  const keys = Object.keys({ ...before.inForce, ...review.inForce });
  const changed = keys.filter((key) => !isDeepStrictEqual(before.inForce[key], review.inForce[key]));
  const data = {
    changes: changedFields(vendor, { businessName: stored.businessName }),
    answerChanges: describeChanges(
      changed.filter((key) => key !== businessNameKey),
      before,
      review,
    ),
  };
  const standing = { from: vendor.standing, to: stored.standing };
  return [
    ...(changed.length > 0 ? [{ type: 'vendor.updated', data } as const] : []),
    ...(standing.from === standing.to ? [] : [{ type: 'vendor.standing_changed', data: { standing } } as const]),
  ];
}

async function tellOwners(tx: Db, vendor: VendorDetail, notices: Set<Notice>, suspends: boolean): Promise<void> {
  const problems = dueIn(vendor.requirements);
  const data = { text: problems.map(({ label }) => label).join(', ') };
  if (notices.has('due') || notices.has('reminder')) {
    const isFirst = notices.has('due');
    await recordVendorEvent(tx, vendor, {
      type: isFirst ? 'vendor.requirements_due' : 'vendor.reminded',
      actor: null,
      data,
    });
    await mailOwners(tx, vendor, { kind: isFirst ? 'requirements_due' : 'requirements_reminder', problems, suspends });
  } else if (notices.has('lapse')) await mailOwners(tx, vendor, { kind: 'past_due', problems, suspends });
}

async function suspendForLapse(tx: Db, vendor: VendorDetail, reason: string): Promise<VendorDetail> {
  const fields = { status: 'suspended', suspensionReason: reason, suspendedForLapse: true } as const;
  await mailSuspension(tx, vendor, { reason, isForLapse: true });
  return changeVendor(tx, vendor, fields, { type: 'vendor.suspended', actor: null, data: { text: reason } });
}

export const reinstatedFields = { status: 'active', suspensionReason: null, suspendedForLapse: false } as const;

async function endSuspension(tx: Db, vendor: VendorDetail): Promise<VendorDetail> {
  await mailOwners(tx, vendor, { kind: 'reinstated' });
  return changeVendor(tx, vendor, reinstatedFields, { type: 'vendor.reinstated', actor: null });
}

/**
 * Every change to a review ends here. It is brought up to the present and stored, and all that follows from it happens in
 * the same transaction: checks, events, mail, a suspension or its end, and the run's next deadline.
 */
export async function saveReview(
  tx: Db,
  locked: LockedVendor,
  { actor, fields, events = [], mail, isForStaff, isBulk }: VendorChange,
): Promise<VendorDetail> {
  const { review, now } = locked;
  const isClosed = fields?.status === 'closed';
  const checks = await updateChecks(tx, locked, { isClosed, isBulk });
  const notices = isClosed ? new Set<Notice>() : advanceDeadlines(review, now);
  const vendor = await store(tx, locked, { fields: { ...checks, ...fields }, isForStaff });
  for (const event of [...events, ...eventsOf(locked, vendor)])
    await recordVendorEvent(tx, vendor, { ...event, actor });
  if (mail) await mailOwners(tx, vendor, mail(vendor));
  await announceChecks(tx, locked, vendor, actor);
  await storeDeadline(tx, vendor.id, isClosed ? null : nextDeadline(review, await closingTimeOf(tx, vendor), now));

  const suspends = review.policy.vendors.onLapse === 'suspend';
  const suspendsNow = vendor.status === 'active' && isToBeSuspended(review, vendor.requirements);
  // The suspension's own mail says what has lapsed.
  if (suspendsNow) notices.delete('lapse');
  await tellOwners(tx, vendor, notices, suspends);
  const reason = describeLapses(vendor.requirements);
  if (suspendsNow) return suspendForLapse(tx, vendor, reason);
  if (!vendor.suspendedForLapse || (suspends && reason === vendor.suspensionReason)) return vendor;
  return suspends && reason ? updateVendor(tx, vendor, { suspensionReason: reason }) : endSuspension(tx, vendor);
}
