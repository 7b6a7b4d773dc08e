import { type Db, query, queryOne } from '../database.js';

export interface LiveSession {
  user: {
    id: string;
    name: string;
    email: string;
    emailVerified: boolean;
    twoFactorEnabled?: boolean | null;
    role?: string | null;
    banned?: boolean | null;
    banExpires?: Date | null;
  };
  session: { activeOrganizationId?: string | null };
}

export async function findLiveSession(db: Db, token: string): Promise<LiveSession | undefined> {
  const [row] = await query<LiveSession['user'] & LiveSession['session']>(
    db,
    `SELECT person.id, name, email, "emailVerified", "twoFactorEnabled", role, banned, "banExpires", "activeOrganizationId"
     FROM session JOIN "user" person ON person.id = "userId" WHERE token = $1 AND "expiresAt" > $2`,
    [token, new Date()],
  );
  if (!row) return undefined;
  const { activeOrganizationId, ...user } = row;
  return { user, session: { activeOrganizationId } };
}

/** Whether this is the first secret that the database has seen. */
export async function isFirstSecret(db: Db, fingerprint: string): Promise<boolean> {
  await query(db, `INSERT INTO first_auth_secret (fingerprint) VALUES ($1) ON CONFLICT DO NOTHING`, [fingerprint]);
  const sql = `SELECT fingerprint = $1 AS first FROM first_auth_secret`;
  return (await queryOne<{ first: boolean }>(db, sql, [fingerprint])).first;
}

/** Empty if there is none. It waits for a change of password that is under way. */
export async function passwordHashOf(db: Db, email: string): Promise<string> {
  const [account] = await query<{ password: string }>(
    db,
    `SELECT password FROM account JOIN "user" person ON person.id = account."userId"
     WHERE person.email = $1 AND "providerId" = 'credential' FOR SHARE OF account`,
    [email],
  );
  return account?.password ?? '';
}
