import { addressesOf } from '../../db/accounts/addresses.js';
import { revokeInvitations } from '../../db/accounts/credentials.js';
import { lockIfPending, pendingApplicationIdOf } from '../../db/applications/applications.js';
import { lockNotAvailable } from '../../db/connection/time-limits.js';
import { type Db, limitLockWaits } from '../../db/database.js';
import { rememberErased } from '../../db/imports/erased-sellers.js';
import { rematchBusiness } from '../../db/matching/backlog.js';
import type { Subject } from '../../db/personal-data.js';
import { eraseRows, partsOf } from '../../db/privacy/erase-rows.js';
import { findErasure, insertErasure, markErased } from '../../db/privacy/erasures.js';
import {
  type Identity,
  identityOf,
  isUserErased,
  lockTeams,
  lockUserForErasure,
  readBlockers,
  type UserRow,
} from '../../db/privacy/users.js';
import { englishConflict, englishRefusal, notFound } from '../../domain/errors.js';
import type { Actor } from '../../domain/fields.js';
import { endingAmong, type Erasure } from '../../domain/privacy/erasure.js';
import type { SecretBox } from '../../domain/secrets.js';
import { withdraw } from '../applications/applying.js';
import { endAppealsAgainst } from '../review/appeal-ending.js';

/** The hashing that an erasure needs, which depends on the service's secret. */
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
 * A user's own request locks the user and then their application, and an approval does the reverse, so no lock order
 * avoids a deadlock. An erasure therefore gives up its locks after this long, and tries again.
 */
const lockWaitMs = 200;
const attempts = 25;

async function withdrawPending(tx: Db, userId: string, actor: Actor): Promise<string | undefined> {
  const id = await pendingApplicationIdOf(tx, userId);
  if (!id || !(await lockIfPending(tx, id))) return undefined;
  await withdraw(tx, id, actor);
  return id;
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
  const user = await lockUserForErasure(tx, userId);
  const earlier = await findErasure(tx, userId);
  if (earlier) return { erasure: earlier };
  if (!user) throw notFound('user');

  await limitLockWaits(tx, lockWaitMs);
  const teams = await lockTeams(tx, userId);
  const blockers = await readBlockers(tx, user, teams);
  if (blockers.length > 0) throw englishConflict(blockers.map(({ message }) => message).join(' '));
  const ending = endingAmong(teams);
  if ((terms.seenVendors ?? ending.length) !== ending.length)
    throw englishConflict('The vendors that would be erased with them have changed meanwhile. Look at those first.');

  const withdrawnId = await withdrawPending(tx, userId, actor);
  const applicationIds = await markErased(tx, userId, ending);
  for (const id of applicationIds) await endAppealsAgainst(tx, id, ['rejection']);
  await endAccess(tx, user, terms);
  for (const { applicationId } of teams) await rematchBusiness(tx, applicationId);

  // Last, since from here on the user's row cannot change.
  const { email, name } = user;
  const erasure = await insertErasure(tx, {
    cause: 'request',
    userId,
    email,
    name,
    requestedBy: actor.id,
    applicationIds,
  });
  return { erasure, withdrawnId };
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

/** A request is authenticated before its body arrives, so this checks again. It also blocks an erasure until the commit. */
export async function requireUnerased(tx: Db, { type, id }: Actor): Promise<void> {
  if (type === 'user' && id && (await isUserErased(tx, id)))
    throw englishRefusal('UNAUTHORIZED', 'This account has been erased.');
}
