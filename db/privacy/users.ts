import { parseStaffRoles } from '../../domain/accounts/permissions.js';
import { spellingsOf } from '../../domain/email.js';
import { type Blocker, blockersOf, endingAmong, type FoundUser, type Team } from '../../domain/privacy/erasure.js';
import { memberIs } from '../accounts/members.js';
import { vendorsAppealedBy } from '../appeals/appeals.js';
import { type Db, iso, query, queryFirst, queryOne } from '../database.js';
import { countUndismissedHits } from '../sanctions/hits.js';
import { heldVendorsOf } from '../vendors/checks.js';

export interface UserRow extends Omit<FoundUser, 'blockers' | 'erases'> {
  role: string | null;
}

export const userColumns = `id, name, email, "emailVerified", ${iso('"createdAt"')} AS "createdAt", role`;

const isStaff = ({ role }: Pick<UserRow, 'role'>): boolean => parseStaffRoles(role).length > 0;

export function lockUserForErasure(tx: Db, id: string): Promise<UserRow | undefined> {
  return queryFirst(tx, `SELECT ${userColumns} FROM "user" WHERE id = $1 FOR UPDATE`, [id]);
}

export async function isUserErased(tx: Db, id: string): Promise<boolean> {
  return (await queryOne<{ erased: boolean }>(tx, `SELECT is_erased($1) AS erased`, [id])).erased;
}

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

async function whatGoesWith(db: Db, userId: string, teams: Team[]): Promise<FoundUser['erases']> {
  const own = await queryOne<{ applications: number; hasPendingApplication: boolean }>(
    db,
    `SELECT count(*)::int AS applications, bool_or(status = 'pending') IS TRUE AS "hasPendingApplication"
     FROM vendor_application WHERE user_id = $1 AND erased_at IS NULL`,
    [userId],
  );
  const ending = endingAmong(teams);
  const vendors = ending.map(({ vendorId, businessName }) => ({ vendorId, businessName }));
  const hits = await countUndismissedHits(
    db,
    userId,
    ending.map(({ applicationId }) => applicationId),
  );
  return { ...own, vendors, hits, otherTeams: teams.length - vendors.length };
}

export async function readBlockers(db: Db, user: UserRow, teams: Team[]): Promise<Blocker[]> {
  return blockersOf(isStaff(user), teams, await heldVendorsOf(db, user.id), await vendorsAppealedBy(db, user.id));
}

/** One at most, unless an international address has an account under each of its spellings. */
export async function findUsers(db: Db, email: string): Promise<FoundUser[]> {
  const sql = `SELECT ${userColumns} FROM "user" WHERE email = ANY ($1) ORDER BY email`;
  const found: FoundUser[] = [];
  for (const { role, ...user } of await query<UserRow>(db, sql, [spellingsOf(email)])) {
    const teams = await teamsOf(db, user.id);
    const blockers = await readBlockers(db, { ...user, role }, teams);
    found.push({ ...user, blockers, erases: await whatGoesWith(db, user.id, teams) });
  }
  return found;
}

/** What a rate limit may have counted a user by. */
export interface Identity {
  id: string;
  email: string;
  ipAddresses: string[];
  /** The vendors that have invited the user. */
  vendorIds: string[];
}

/** Of two owners who are erased at once, the second waits here, and then finds that they are the last. */
export async function lockTeams(tx: Db, userId: string): Promise<Team[]> {
  const theirs = `ANY (ARRAY(SELECT "organizationId" FROM member WHERE "userId" = $1))`;
  for (const [table, id] of Object.entries({ vendor_profile: 'organization_id', organization: 'id' })) {
    await query(tx, `SELECT FROM ${table} WHERE ${id} = ${theirs} ORDER BY ${id} FOR NO KEY UPDATE`, [userId]);
  }
  return teamsOf(tx, userId);
}

export async function identityOf(db: Db, { id, email }: UserRow): Promise<Identity> {
  const found = await queryOne<Pick<Identity, 'ipAddresses' | 'vendorIds'>>(
    db,
    `SELECT ARRAY(SELECT DISTINCT "ipAddress" FROM session WHERE "userId" = $1 AND "ipAddress" <> '') AS "ipAddresses",
       ARRAY(SELECT DISTINCT "organizationId" FROM invitation WHERE email = $2) AS "vendorIds"`,
    [id, email],
  );
  return { id, email, ...found };
}
