import { parseStaffRoles, type StaffRole, staffRoles } from '../../domain/accounts/permissions.js';
import { staffMustBeVerified } from '../../domain/accounts/sign-in.js';
import type { StaffMember, StaffMemberDetail } from '../../domain/accounts/staff.js';
import { conflict, invalid, notFound } from '../../domain/errors.js';
import { erasedUserMessage } from '../../domain/privacy/erasure.js';
import { type Db, query } from '../database.js';
import { knownSpelling } from './addresses.js';

export type UserRef = { id: string } | { email: string };

type UserRow = Omit<StaffMember, 'roles'> & { role: string | null };

const columns = `id, name, email, "emailVerified", "twoFactorEnabled" IS TRUE AS "twoFactorEnabled", role`;

export const lastSuperAdminMessage = 'The last super admin must stay. Make someone else a super admin first.';

function toStaffMember<Row extends UserRow>({ role, ...user }: Row): Omit<Row, 'role'> & Pick<StaffMember, 'roles'> {
  return { ...user, roles: parseStaffRoles(role) };
}

export async function listStaff(db: Db): Promise<StaffMember[]> {
  const rows = await query<UserRow>(
    db,
    `SELECT ${columns} FROM "user" person WHERE role <> 'user' AND NOT is_banned(person) ORDER BY email`,
  );
  return rows.map(toStaffMember).filter(({ roles }) => roles.length > 0);
}

/** With all that taking their roles away would touch. */
export async function readStaffMember(db: Db, id: string): Promise<StaffMemberDetail> {
  const [row] = await query<UserRow & Omit<StaffMemberDetail, keyof StaffMember>>(
    db,
    `SELECT ${columns},
       (SELECT count(*)::int FROM staff_invitation WHERE inviter_id = $1 AND expires_at > now()) AS "sentInvitations",
       (SELECT count(*)::int FROM api_key
        WHERE created_by = $1 AND revoked_at IS NULL AND (expires_at > now()) IS NOT FALSE) AS "apiKeys",
       (SELECT count(*)::int FROM vendor_application WHERE assignee_id = $1 AND status = 'pending') AS claims
     FROM "user" WHERE id = $1`,
    [id],
  );
  const member = row && toStaffMember(row);
  if (!member?.roles.length) throw notFound('staff member');
  return member;
}

export async function setStaffRoles(
  db: Db,
  who: UserRef,
  roles: StaffRole[],
  { requireVerifiedEmail, replaces }: { requireVerifiedEmail?: boolean; replaces?: StaffRole[] } = {},
): Promise<StaffMember> {
  requireKnownRoles(roles);
  return changeRoles(db, who, (held, { emailVerified }) => {
    if (replaces && staffRoles.some((role) => replaces.includes(role) !== held.includes(role)))
      throw conflict(
        'Someone else has changed their roles meanwhile. Read them first, so that this change is not lost.',
      );
    const gains = roles.some((role) => !held.includes(role));
    if (gains && requireVerifiedEmail && !emailVerified) throw conflict(staffMustBeVerified);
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
    const user = await lockUser(tx, who);
    const roles = parseStaffRoles(change(user.roles, user).join(','));
    try {
      await query(tx, `UPDATE "user" SET role = $2, "updatedAt" = now() WHERE id = $1`, [
        user.id,
        roles.join(',') || 'user',
      ]);
    } catch (error) {
      const { constraint } = error as { constraint?: string };
      if (constraint === 'user_is_erased') throw conflict(erasedUserMessage);
      throw constraint === 'last_super_admin' ? conflict(lastSuperAdminMessage) : error;
    }
    return { ...user, roles };
  });
}

async function lockUser(tx: Db, who: UserRef): Promise<StaffMember> {
  const [column, value] = 'id' in who ? ['id', who.id] : ['email', await knownSpelling(tx, who.email)];
  if (value.includes('\0')) throw notFound('user');
  const [row] = await query<UserRow>(tx, `SELECT ${columns} FROM "user" WHERE ${column} = $1 FOR NO KEY UPDATE`, [
    value,
  ]);
  if (!row) throw notFound('user');
  return toStaffMember(row);
}

/** Gives false if the address already has an account. */
export async function insertUser(
  db: Db,
  { id, name, email }: Pick<StaffMember, 'id' | 'name' | 'email'>,
): Promise<boolean> {
  const inserted = await query(
    db,
    `INSERT INTO "user" (id, name, email, role, banned) VALUES ($1, $2, $3, 'user', false)
     ON CONFLICT (email) DO NOTHING RETURNING id`,
    [id, name, email],
  );
  return inserted.length > 0;
}

export async function storePassword(db: Db, userId: string, passwordHash: string): Promise<void> {
  await query(
    db,
    `INSERT INTO account (id, "accountId", "providerId", "userId", password)
     VALUES (gen_random_uuid(), $1, 'credential', $1, $2)
     ON CONFLICT ("providerId", "accountId") DO UPDATE SET password = excluded.password, "updatedAt" = now()`,
    [userId, passwordHash],
  );
}
