import type { Vendor } from '../../domain/vendors/vendor.js';
import { type Db, query, queryFirst } from '../database.js';

export interface Membership {
  roles: string[];
  name: string;
  slug: string;
  status: Vendor['status'] | null;
  /** Whether the member's account is banned. */
  banned: boolean;
}

export function findMembership(db: Db, userId: string, organizationId: string): Promise<Membership | undefined> {
  return queryFirst(
    db,
    `SELECT string_to_array(member.role, ',') AS roles, organization.name, organization.slug,
       profile.status, is_banned(person) AS banned
     FROM member
     JOIN "user" person ON person.id = member."userId"
     JOIN organization ON organization.id = member."organizationId"
     LEFT JOIN vendor_profile profile ON profile.organization_id = organization.id
     WHERE member."userId" = $1 AND member."organizationId" = $2`,
    [userId, organizationId],
  );
}

/** Of the user's memberships: the session's own, else the one last chosen, else the newest, active vendors first. */
export async function pickActiveOrganization(db: Db, userId: string, current: string | null): Promise<string | null> {
  const [picked] = await query<{ id: string }>(
    db,
    `SELECT member."organizationId" AS id
     FROM member
     LEFT JOIN vendor_choice choice ON choice.user_id = member."userId"
     LEFT JOIN vendor_profile profile ON profile.organization_id = member."organizationId"
     WHERE member."userId" = $1
     ORDER BY (member."organizationId" = $2) IS TRUE DESC,
       (member."organizationId" = choice.organization_id) IS TRUE DESC,
       (profile.status = 'active') IS TRUE DESC,
       (profile.status = 'closed') IS TRUE,
       member."createdAt" DESC, member.id DESC
     LIMIT 1`,
    [userId, current],
  );
  return picked?.id ?? null;
}

export async function rememberChoice(db: Db, userId: string, organizationId: string): Promise<void> {
  await query(
    db,
    `INSERT INTO vendor_choice (user_id, organization_id) VALUES ($1, $2)
     ON CONFLICT (user_id) DO UPDATE SET organization_id = excluded.organization_id`,
    [userId, organizationId],
  );
}

export async function forgetChoice(db: Db, userId: string): Promise<void> {
  await query(db, `DELETE FROM vendor_choice WHERE user_id = $1`, [userId]);
}
