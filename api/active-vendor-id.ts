import type { Db } from '../db/database.js';
import { membershipsOf } from '../db/vendors/vendors.js';
import { Refusal } from '../domain/errors.js';
import { requireActive } from '../domain/vendors/vendor.js';
import type { SignedIn } from './auth/session.js';

/**
 * The vendor that a session acts for, or a 403. A session keeps its `activeOrganizationId` after the member is removed
 * or the vendor suspended, so both are checked on every request.
 */
export async function resolveActiveVendorId(
  db: Db,
  { user, activeOrganizationId }: SignedIn,
  { manages = false }: { manages?: boolean } = {},
): Promise<string> {
  if (!activeOrganizationId) {
    throw new Refusal(
      'FORBIDDEN',
      'This session has no active vendor. After an approval, call /api/auth/session/refresh.',
    );
  }
  const membership = (await membershipsOf(db, user.id)).find(({ vendorId }) => vendorId === activeOrganizationId);
  if (!membership) throw new Refusal('FORBIDDEN', "You are not a member of this session's active vendor.");
  requireActive(membership);
  if (manages && !membership.role.split(',').some((role) => role === 'owner' || role === 'admin')) {
    throw new Refusal('FORBIDDEN', "Only the vendor's owners and admins may do this.");
  }
  return membership.vendorId;
}
