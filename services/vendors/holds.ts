import type { Db } from '../../db/database.js';
import { isVendorErased, updateVendor } from '../../db/vendors/vendors.js';
import { englishConflict } from '../../domain/errors.js';
import type { Actor } from '../../domain/fields.js';
import type { Hold } from '../../domain/vendors/hold.js';
import type { Reversal } from '../../domain/vendors/vendor.js';
import type { Context } from '../context.js';
import { refuseSelfApproval } from '../review/self-approval.js';
import { consultRulesAgain } from './proposal-rules.js';
import { type LockedVendor, lockVendor } from './stored-review.js';
import { recordVendorEvent, teamsInterest, type VendorEvent } from './vendors.js';

/** Nothing that the seller can read changes, not even `updatedAt`. */
async function storeHold(tx: Db, { vendor }: LockedVendor, hold: Hold | null, event: VendorEvent): Promise<void> {
  await updateVendor(tx, vendor, { hold }, { keepsUpdatedAt: true });
  await recordVendorEvent(tx, vendor, event);
}

/** A closed vendor can be held too, since it may still be owed money. */
export async function holdVendor(tx: Db, id: string, actor: Actor, reason: string, context: Context): Promise<void> {
  const locked = await lockVendor(tx, id, context);
  if (locked.hold) throw englishConflict('This vendor is already on hold.');
  if (await isVendorErased(tx, id)) throw englishConflict('This vendor has been erased.');
  const hold = { reason, at: new Date(locked.now).toISOString(), by: actor };
  await storeHold(tx, locked, hold, { type: 'vendor.held', actor, data: { text: reason } });
}

export async function releaseVendor(
  tx: Db,
  id: string,
  actor: Actor,
  { reason, seen }: Reversal,
  context: Context,
): Promise<void> {
  const locked = await lockVendor(tx, id, context);
  await refuseSelfApproval(tx, teamsInterest(locked.vendor), actor);
  if (!locked.hold) throw englishConflict('This vendor is not on hold.');
  if (seen !== undefined && seen !== locked.hold.reason)
    throw englishConflict('This vendor has since been held for another reason. Read that first.');
  await storeHold(tx, locked, null, { type: 'vendor.released', actor, data: { text: reason } });
  await consultRulesAgain(tx, id, context);
}
