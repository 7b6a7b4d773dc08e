import { lockUser, storeRoles, type UserRef } from '../../db/accounts/staff.js';
import type { Db } from '../../db/database.js';
import { parseStaffRoles, type StaffRole, staffRoles } from '../../domain/accounts/permissions.js';
import { staffMustBeVerified } from '../../domain/accounts/sign-in.js';
import type { StaffMember } from '../../domain/accounts/staff.js';
import { englishConflict, found, invalid, notFound } from '../../domain/errors.js';
import { erasedUserMessage } from '../../domain/privacy/erasure.js';

export const lastSuperAdminMessage = 'The last super admin must stay. Make someone else a super admin first.';

export async function setStaffRoles(
  db: Db,
  who: UserRef,
  roles: StaffRole[],
  { requireVerifiedEmail, replaces }: { requireVerifiedEmail?: boolean; replaces?: StaffRole[] } = {},
): Promise<StaffMember> {
  requireKnownRoles(roles);
  return changeRoles(db, who, (held, { emailVerified }) => {
    if (replaces && staffRoles.some((role) => replaces.includes(role) !== held.includes(role)))
      throw englishConflict(
        'Someone else has changed their roles meanwhile. Read them first, so that this change is not lost.',
      );
    const gains = roles.some((role) => !held.includes(role));
    if (gains && requireVerifiedEmail && !emailVerified) throw englishConflict(staffMustBeVerified);
    return roles;
  });
}

export async function grantStaffRole(db: Db, who: UserRef, ...roles: StaffRole[]): Promise<StaffMember> {
  requireKnownRoles(roles);
  return changeRoles(db, who, (held) => [...held, ...roles]);
}

/** Takes away one role, or all of them. The account stays. */
export async function removeStaff(db: Db, who: UserRef, role?: StaffRole): Promise<StaffMember> {
  if (role !== undefined) requireKnownRoles([role]);
  return changeRoles(db, who, (held) => {
    if (held.length === 0) throw notFound('staff member');
    if (role === undefined) return [];
    if (!held.includes(role)) throw notFound(`staff member with the role ${role}`);
    return held.filter((other) => other !== role);
  });
}

function requireKnownRoles(roles: StaffRole[]): void {
  if (roles.every((role) => staffRoles.includes(role))) return;
  throw invalid([{ path: ['role'], code: 'invalid_value', message: `Expected one of ${staffRoles.join(', ')}.` }]);
}

/** Inside a caller's transaction this is a savepoint, so a refusal leaves that transaction usable. */
function changeRoles(
  db: Db,
  who: UserRef,
  change: (held: StaffRole[], user: StaffMember) => StaffRole[],
): Promise<StaffMember> {
  return db.transaction(async (tx) => {
    const user = found(await lockUser(tx, who), 'user');
    const roles = parseStaffRoles(change(user.roles, user).join(','));
    try {
      await storeRoles(tx, user.id, roles);
    } catch (error) {
      const { constraint } = error as { constraint?: string };
      if (constraint === 'user_is_erased') throw englishConflict(erasedUserMessage);
      throw constraint === 'last_super_admin' ? englishConflict(lastSuperAdminMessage) : error;
    }
    return { ...user, roles };
  });
}
