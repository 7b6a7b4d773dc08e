import type { Db } from '../../db/database.js';
import { englishConflict } from '../../domain/errors.js';
import type { Actor } from '../../domain/fields.js';
import { graceAfterReinstatement } from '../../domain/vendors/deadlines.js';
import { noteRulesAreDue } from '../../domain/vendors/proposal-rules.js';
import { refuseIfClosed, type Undoing, type VendorDetail } from '../../domain/vendors/vendor.js';
import type { Context } from '../context.js';
import { reinstatedFields, saveReview } from './save-review.js';
import { lockVendor } from './stored-review.js';
import { changeVendor, lockProfile, mailSuspension } from './vendors.js';

/** It takes the place of a suspension for a lapse, so it stays when the vendor sends what was due. */
export async function suspendVendor(tx: Db, id: string, actor: Actor, reason: string): Promise<VendorDetail> {
  const vendor = await lockProfile(tx, id);
  refuseIfClosed(vendor);
  if (vendor.status === 'suspended' && !vendor.suspendedForLapse)
    throw englishConflict('This vendor is already suspended.');
  await mailSuspension(tx, vendor, { reason });
  const fields = { status: 'suspended', suspensionReason: reason, suspendedForLapse: false } as const;
  return changeVendor(tx, vendor, fields, { type: 'vendor.suspended', actor, data: { text: reason } });
}

/** The policy would suspend a vendor that is past due again at once, so it gets another grace first. */
export async function reinstateVendor(
  tx: Db,
  id: string,
  actor: Actor,
  context: Context,
  { reason, seen, isOnAppeal }: Undoing = {},
): Promise<VendorDetail> {
  const locked = await lockVendor(tx, id, context);
  const { vendor, review, now } = locked;
  refuseIfClosed(vendor);
  if (vendor.status === 'active') throw englishConflict('This vendor is already active.');
  if (seen !== undefined && seen !== vendor.suspensionReason)
    throw englishConflict('This vendor has since been suspended for another reason. Read that first.');
  if (review.policy.vendors.onLapse === 'suspend') review.reinstatedUntil = now + graceAfterReinstatement(review);
  noteRulesAreDue(review, now);
  return saveReview(tx, locked, {
    actor,
    fields: reinstatedFields,
    events: [{ type: 'vendor.reinstated', data: { text: reason } }],
    mail: () => ({
      kind: 'reinstated',
      ...(isOnAppeal && { reason }),
      ...(review.reinstatedUntil && { suspendedAgainAt: new Date(review.reinstatedUntil).toISOString() }),
    }),
  });
}
