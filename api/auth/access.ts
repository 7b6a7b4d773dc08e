import { createAccessControl, type Role } from 'better-auth/plugins/access';
import { defaultStatements } from 'better-auth/plugins/admin/access';
import { grants, type StaffRole, statements } from '../../domain/accounts/permissions.js';

export const accessControl = createAccessControl({ ...defaultStatements, ...statements });

/** No role may impersonate a user, or list their sessions: that list shows tokens, and a token signs in. */
const accountManagement = {
  user: ['create', 'list', 'get', 'update', 'set-role', 'set-password', 'set-email', 'ban', 'delete'],
  session: ['revoke', 'delete'],
} as const;

/** Without a prototype, because Better-Auth takes any name that it finds here, such as `constructor`, for a role. */
export const roles: Record<StaffRole | 'user', Role> = Object.assign(Object.create(null) as object, {
  user: accessControl.newRole({}),
  viewer: accessControl.newRole(grants.viewer),
  reviewer: accessControl.newRole(grants.reviewer),
  admin: accessControl.newRole(grants.admin),
  superAdmin: accessControl.newRole({ ...grants.superAdmin, ...accountManagement }),
});
