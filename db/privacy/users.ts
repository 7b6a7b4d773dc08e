import { parseStaffRoles } from '../../domain/accounts/permissions.js';
import { spellingsOf } from '../../domain/email.js';
import { blockersOf, type FoundUser, type Team } from '../../domain/privacy/erasure.js';
import { type Db, iso, query } from '../database.js';
import { memberIs } from '../vendors/memberships.js';

export interface UserRow extends Omit<FoundUser, 'blockers'> {
  role: string | null;
}

export const userColumns = `id, name, email, "emailVerified", ${iso('"createdAt"')} AS "createdAt", role`;

export const isStaff = ({ role }: Pick<UserRow, 'role'>): boolean => parseStaffRoles(role).length > 0;

export function teamsOf(db: Db, userId: string): Promise<Team[]> {
  return query(
    db,
    `SELECT v.organization_id AS "vendorId", v.application_id AS "applicationId", v.business_name AS "businessName",
       v.status = 'closed' AS "isClosed",
       ARRAY(SELECT "userId" FROM member WHERE "organizationId" = v.organization_id AND ${memberIs('owner')})
         = ARRAY[$1] AS "isLastOwner"
     FROM vendor_profile v WHERE organization_id IN (SELECT "organizationId" FROM member WHERE "userId" = $1)
     ORDER BY v.organization_id`,
    [userId],
  );
}

/** One at most, unless an international address has an account under each of its spellings. */
export async function findUsers(db: Db, email: string): Promise<FoundUser[]> {
  const sql = `SELECT ${userColumns} FROM "user" WHERE email = ANY ($1) ORDER BY email`;
  const found: FoundUser[] = [];
  for (const { role, ...user } of await query<UserRow>(db, sql, [spellingsOf(email)])) {
    found.push({ ...user, blockers: blockersOf(isStaff({ role }), await teamsOf(db, user.id)) });
  }
  return found;
}
