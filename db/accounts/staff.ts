import { parseStaffRoles, type StaffRole } from '../../domain/accounts/permissions.js';
import type { StaffMember, StaffMemberDetail } from '../../domain/accounts/staff.js';
import { anyRows, type Db, query, queryFirst } from '../database.js';
import { knownSpelling } from './addresses.js';

export type UserRef = { id: string } | { email: string };

type UserRow = Omit<StaffMember, 'roles'> & { role: string | null };

const columns = `id, name, email, "emailVerified", "twoFactorEnabled" IS TRUE AS "twoFactorEnabled", role`;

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

/** With counts of the invitations, API keys and claims that removing their roles would affect. */
export async function findStaffMember(db: Db, id: string): Promise<StaffMemberDetail | undefined> {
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
  return member?.roles.length ? member : undefined;
}

export async function lockUser(tx: Db, who: UserRef): Promise<StaffMember | undefined> {
  const [column, value] = 'id' in who ? ['id', who.id] : ['email', await knownSpelling(tx, who.email)];
  if (value.includes('\0')) return undefined;
  const sql = `SELECT ${columns} FROM "user" WHERE ${column} = $1 FOR NO KEY UPDATE`;
  const row = await queryFirst<UserRow>(tx, sql, [value]);
  return row && toStaffMember(row);
}

export async function storeRoles(tx: Db, userId: string, roles: StaffRole[]): Promise<void> {
  await query(tx, `UPDATE "user" SET role = $2, "updatedAt" = now() WHERE id = $1`, [
    userId,
    roles.join(',') || 'user',
  ]);
}

/** It waits for a change of the user's roles that is under way, and holds off any other until the commit. */
export function staysSuperAdmin(tx: Db, userId: string): Promise<boolean> {
  const sql = `SELECT FROM "user" person WHERE id = $1 AND is_super_admin(person) FOR SHARE`;
  return anyRows(tx, sql, [userId]);
}

/** Gives false if the address already has an account. */
export function insertUser(db: Db, { id, name, email }: Pick<StaffMember, 'id' | 'name' | 'email'>): Promise<boolean> {
  return anyRows(
    db,
    `INSERT INTO "user" (id, name, email, role, banned) VALUES ($1, $2, $3, 'user', false)
     ON CONFLICT (email) DO NOTHING RETURNING id`,
    [id, name, email],
  );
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
