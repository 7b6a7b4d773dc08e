import { z } from 'zod';
import type { Db } from '../db/database.js';
import { membershipsOf } from '../db/vendors/vendors.js';
import { englishRefusal, parseOrRefuse, Refusal, roleForbids } from '../domain/errors.js';
import { idFilter } from '../domain/fields.js';
import { sentence } from '../domain/languages/message.js';
import { type Membership, requireActive, requireActiveOrLapsed, requireOpen } from '../domain/vendors/vendor.js';
import type { SignedIn } from './auth/session.js';
import { readQuery } from './routing/query.js';

interface Rule {
  needs: string;
  /** Unset for any member. */
  only?: { roles: string[]; named: string };
  /** The query's `vendorId` may name another of the caller's vendors, so that two tabs need not take turns. */
  mayBeNamed?: true;
  requireState?(vendor: Membership): void;
}

export const namedVendorSchema = z.object({
  vendorId: idFilter.describe('One of your vendors, in place of the active one.'),
});

const managers = { roles: ['owner', 'admin'], named: 'owners and admins' };

export const vendorAccess = {
  vendorMember: { needs: "a member of the session's active vendor", requireState: requireActive },
  vendorManager: {
    needs: "an owner or admin of the session's active vendor",
    only: managers,
    requireState: requireActive,
  },
  vendorManagerEvenIfSuspended: {
    needs: "an owner or admin of the session's active vendor, which may be suspended",
    only: managers,
    requireState: requireOpen,
  },
  vendorManagerEvenIfClosed: {
    needs: "an owner or admin of the session's active vendor, whatever its status",
    only: managers,
    mayBeNamed: true,
  },
  vendorOwner: {
    needs: "an owner of the session's active vendor, unless staff have suspended it",
    only: { roles: ['owner'], named: 'owners' },
    requireState: requireActiveOrLapsed,
  },
} satisfies Record<string, Rule>;

export type VendorAccess = keyof typeof vendorAccess;

export const isVendorAccess = (access: unknown): access is VendorAccess =>
  typeof access === 'string' && access in vendorAccess;

/**
 * The vendor that a session acts for, or a 403. A session keeps its `activeOrganizationId` after the member is removed
 * or the vendor suspended, so both are checked on every request.
 */
export async function resolveActiveVendorId(
  db: Db,
  { user, activeOrganizationId }: SignedIn,
  access: VendorAccess = 'vendorMember',
  url = '',
): Promise<string> {
  const { only, mayBeNamed, requireState }: Rule = vendorAccess[access];
  const meant =
    (mayBeNamed && parseOrRefuse(namedVendorSchema, readQuery(url)).vendorId?.toLowerCase()) || activeOrganizationId;
  if (!meant) {
    throw englishRefusal(
      'FORBIDDEN',
      'This session has no active vendor. After an approval, call /api/auth/session/refresh.',
    );
  }
  const membership = (await membershipsOf(db, user.id)).find(({ vendorId }) => vendorId === meant);
  if (!membership) throw new Refusal('FORBIDDEN', sentence('server.vendor.notMember'));
  requireState?.(membership);
  if (only && !membership.role.split(',').some((role) => only.roles.includes(role))) {
    throw roleForbids(`Only the vendor's ${only.named} may do this.`);
  }
  return membership.vendorId;
}
