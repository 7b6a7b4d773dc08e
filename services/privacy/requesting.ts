import { revokeInvitations } from '../../db/accounts/credentials.js';
import { closedFields, lockIfPending } from '../../db/applications/applications.js';
import { nextTurn } from '../../db/applications/turns.js';
import { afterGrace } from '../../db/columns.js';
import { lockNotAvailable } from '../../db/connection/time-limits.js';
import { type Db, query, queryOne, queryUnprepared } from '../../db/database.js';
import { rememberErased } from '../../db/imports/erased-sellers.js';
import { rematchBusiness } from '../../db/matching/backlog.js';
import type { Subject } from '../../db/personal-data.js';
import { addressesOf } from '../../db/privacy/addresses.js';
import { eraseRows, partsOf } from '../../db/privacy/erase-rows.js';
import { erasureColumns, erasures, findErasure } from '../../db/privacy/erasures.js';
import { isStaff, teamsOf, userColumns, type UserRow } from '../../db/privacy/users.js';
import { insertion } from '../../db/table.js';
import { conflict, notFound, Refusal } from '../../domain/errors.js';
import type { Actor } from '../../domain/fields.js';
import { blockersOf, endingAmong, type Erasure, type Team } from '../../domain/privacy/erasure.js';
import type { SecretBox } from '../../domain/secrets.js';
import { changeApplication, requireNoOpenDecision } from '../applications/applications.js';

/** What a rate limit may have counted a user by. */
export interface Identity {
  id: string;
  email: string;
  ipAddresses: string[];
  /** Those that invited them. */
  vendorIds: string[];
}

/** What needs the service's secret. */
export interface Hashing {
  secrets: SecretBox;
  rateLimitKeysOf(identity: Identity): string[];
}

interface ErasureTerms extends Hashing {
  /** How many vendors the caller was told would go with the user. */
  seenVendors?: number;
}

export interface RequestedErasure {
  erasure: Erasure;
  withdrawnId?: string;
}

/**
 * A user's own request locks the user and then their application, and an approval does the reverse. So no order avoids a
 * deadlock, and this gives way instead: it lets go of its locks well before Postgres would end either transaction.
 */
const patienceMs = 200;
const attempts = 25;

/** Of two owners who are erased at once, the second waits here, and then finds that they are the last. */
async function lockTeams(tx: Db, userId: string): Promise<Team[]> {
  const theirs = `ANY (ARRAY(SELECT "organizationId" FROM member WHERE "userId" = $1))`;
  for (const [table, id] of Object.entries({ vendor_profile: 'organization_id', organization: 'id' })) {
    await query(tx, `SELECT FROM ${table} WHERE ${id} = ${theirs} ORDER BY ${id} FOR NO KEY UPDATE`, [userId]);
  }
  return teamsOf(tx, userId);
}

async function withdrawPending(tx: Db, userId: string, actor: Actor): Promise<string | undefined> {
  const sql = `SELECT id FROM vendor_application WHERE user_id = $1 AND status = 'pending'`;
  const [pending] = await query<{ id: string }>(tx, sql, [userId]);
  if (!pending || !(await lockIfPending(tx, pending.id))) return undefined;
  await requireNoOpenDecision(tx, pending.id);
  const withdrawal = nextTurn({ status: 'withdrawn', ...closedFields });
  await changeApplication(tx, pending.id, { type: 'vendor.application.withdrawn', actor, ...withdrawal });
  return pending.id;
}

/** Marks the user's applications, and the vendors that go with them. Gives the ids of the applications of both. */
async function markErased(tx: Db, userId: string, ending: Team[]): Promise<string[]> {
  const marked = await query<{ id: string }>(
    tx,
    `WITH vendors AS (UPDATE vendor_profile SET erased_at = coalesce(erased_at, now()) WHERE application_id = ANY ($2))
     UPDATE vendor_application SET erased_at = coalesce(erased_at, now()) WHERE user_id = $1 OR id = ANY ($2) RETURNING id`,
    [userId, ending.map(({ applicationId }) => applicationId)],
  );
  return marked.map(({ id }) => id);
}

async function identityOf(db: Db, { id, email }: UserRow): Promise<Identity> {
  const found = await queryOne<Pick<Identity, 'ipAddresses' | 'vendorIds'>>(
    db,
    `SELECT ARRAY(SELECT DISTINCT "ipAddress" FROM session WHERE "userId" = $1 AND "ipAddress" <> '') AS "ipAddresses",
       ARRAY(SELECT DISTINCT "organizationId" FROM invitation WHERE email = $2) AS "vendorIds"`,
    [id, email],
  );
  return { id, email, ...found };
}

async function endAccess(tx: Db, user: UserRow, hashing: Hashing): Promise<void> {
  const { id, name, email } = user;
  const emails = await addressesOf(tx, id, email);
  const rateLimitKeys = hashing.rateLimitKeysOf(await identityOf(tx, user));
  const subject = { userId: id, name, emails, rateLimitKeys, requestedAt: 'infinity' } as Subject;
  // The address is free from this commit on, so an import must already know that it was erased.
  await rememberErased(tx, { emails, endedIds: [] }, hashing.secrets);
  await revokeInvitations(tx, [id]);
  for (const part of partsOf(['access'])) {
    let after: string | null = null;
    do after = await eraseRows(tx, part, subject, after);
    while (after !== null);
  }
}

async function attemptRequest(tx: Db, userId: string, actor: Actor, terms: ErasureTerms): Promise<RequestedErasure> {
  const [user] = await query<UserRow>(tx, `SELECT ${userColumns} FROM "user" WHERE id = $1 FOR UPDATE`, [userId]);
  const earlier = await findErasure(tx, userId);
  if (earlier) return { erasure: earlier };
  if (!user) throw notFound('user');

  await queryUnprepared(tx, `SET LOCAL lock_timeout = '${patienceMs}ms'`);
  const teams = await lockTeams(tx, userId);
  const blockers = blockersOf(isStaff(user), teams);
  if (blockers.length > 0) throw conflict(blockers.map(({ message }) => message).join(' '));
  const ending = endingAmong(teams);
  if ((terms.seenVendors ?? ending.length) !== ending.length)
    throw conflict('The vendors that would be erased with them have changed meanwhile. Look at those first.');

  const withdrawnId = await withdrawPending(tx, userId, actor);
  const applicationIds = await markErased(tx, userId, ending);
  await endAccess(tx, user, terms);
  for (const { applicationId } of teams) await rematchBusiness(tx, applicationId);

  // Last, since from here on the user's row cannot change.
  const { sql, values } = insertion(erasures, {
    ...{ cause: 'request', userId, email: user.email, name: user.name, requestedBy: actor.id, applicationIds },
    nextHandoverAt: afterGrace({ seconds: 5 }),
  });
  return { erasure: await queryOne<Erasure>(tx, `${sql} RETURNING ${erasureColumns}`, values), withdrawnId };
}

/** Ends the user's access, and stores the rest for the workflow. A repeat gives the first erasure. */
export async function requestErasure(
  tx: Db,
  userId: string,
  actor: Actor,
  terms: ErasureTerms,
): Promise<RequestedErasure> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await tx.transaction((savepoint) => attemptRequest(savepoint, userId, actor, terms));
    } catch (error) {
      if ((error as { code?: string }).code !== lockNotAvailable || attempt === attempts) throw error;
    }
  }
}

export async function readErasure(db: Db, userId: string): Promise<Erasure> {
  const erasure = await findErasure(db, userId);
  if (!erasure) throw notFound('erasure');
  return erasure;
}

/** A request is let in before its body has come. From here to its commit, its caller cannot be erased. */
export async function requireUnerased(tx: Db, { type, id }: Actor): Promise<void> {
  if (type !== 'user' || !id) return;
  const { erased } = await queryOne<{ erased: boolean }>(tx, `SELECT is_erased($1) AS erased`, [id]);
  if (erased) throw new Refusal('UNAUTHORIZED', 'This account has been erased.');
}
