import DataLoader from 'dataloader';
import { withoutCancellation } from '../connection/cancellation.js';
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

/**
 * One index lookup for each token, for the reason given at `eachApplication`. The subquery hides their number from
 * Postgres.
 */
const liveSessions = `
  SELECT live.* FROM unnest((SELECT $1::text[])) given, LATERAL (
    SELECT token, person.id, name, email, "emailVerified", "twoFactorEnabled", role, banned, "banExpires", "activeOrganizationId"
    FROM session JOIN "user" person ON person.id = "userId" WHERE token = given AND "expiresAt" > $2 LIMIT 1) live`;

async function findLiveSessions(db: Db, tokens: readonly string[]): Promise<(LiveSession | undefined)[]> {
  type Row = LiveSession['user'] & LiveSession['session'] & { token: string };
  const rows = await query<Row>(db, liveSessions, [[...new Set(tokens)], new Date()]);
  const found = new Map(
    rows.map(({ token, activeOrganizationId, ...user }) => [token, { user, session: { activeOrganizationId } }]),
  );
  return tokens.map((token) => found.get(token));
}

/**
 * Requests that arrive in one turn of the event loop share a statement, which none of them may then stop. Nothing is
 * cached: each is judged by a statement that began after it arrived.
 */
export function liveSessionFinder(db: Db): (token: string) => Promise<LiveSession | undefined> {
  const loader = new DataLoader<string, LiveSession | undefined>(
    (tokens) =>
      tokens.length > 1 ? withoutCancellation(() => findLiveSessions(db, tokens)) : findLiveSessions(db, tokens),
    { cache: false, batchScheduleFn: setImmediate },
  );
  return (token) => loader.load(token);
}

/** Whether this is the first `BETTER_AUTH_SECRET` that this database was used with. */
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
