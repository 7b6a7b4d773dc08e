import { markAddressVerified } from '../../db/accounts/addresses.js';
import { deleteSignInMethods, revokeAccess, revokeInvitations } from '../../db/accounts/credentials.js';
import { deleteLinks } from '../../db/accounts/provider-links.js';
import { storePassword } from '../../db/accounts/staff.js';
import { turnOffFactors } from '../../db/accounts/two-factor.js';
import type { Db } from '../../db/database.js';
import { queueMail } from '../../db/mail/mail.js';
import type { FactorRemovalCause } from '../../domain/mail/kinds/accounts.js';

/**
 * Takes the second factor of these users, or of everyone, and mails each one who had it turned on. Gives their ids.
 * Only its holder's own turning off removes a factor in another way.
 */
export async function removeFactors(tx: Db, whose: string[] | 'all', cause: FactorRemovalCause): Promise<string[]> {
  const users = await turnOffFactors(tx, whose);
  for (const { id, email } of users) {
    await queueMail(tx, { recipient: email, userId: id, content: { kind: 'factor_removed', cause } });
  }
  return users.map(({ id }) => id);
}

/**
 * Leaves whoever held these accounts with no password, provider link, second factor, session, reset link or invitation.
 * A new session waits for the lock on its user, so it is either ended here, or finds that its credential has gone.
 */
export async function removeCredentials(
  tx: Db,
  userIds: string[],
  cause: FactorRemovalCause = 'takeover',
): Promise<void> {
  if (userIds.length === 0) return;
  await deleteSignInMethods(tx, userIds);
  await removeFactors(tx, userIds, cause);
  await revokeAccess(tx, userIds);
  await revokeInvitations(tx, userIds);
}

interface NewHolder {
  passwordHash?: string;
  name?: string;
}

/** Gives an unverified account to whoever its address belongs to, and leaves its former holder no way back in. */
export async function takeOver(
  tx: Db,
  userId: string,
  { passwordHash, name }: NewHolder,
  cause?: FactorRemovalCause,
): Promise<void> {
  await removeCredentials(tx, [userId], cause);
  if (passwordHash) await storePassword(tx, userId, passwordHash);
  await markAddressVerified(tx, userId, name);
}

/** Takes the factor and the sessions of one user, or of everyone who has a factor. Gives how many had one. */
export function resetTwoFactor(db: Db, whose: { id: string } | 'all'): Promise<number> {
  return db.transaction(async (tx) => {
    const ids = await removeFactors(tx, whose === 'all' ? whose : [whose.id], 'operator');
    await revokeAccess(tx, ids);
    return ids.length;
  });
}

/** Takes the provider links and the sessions of one user, or of everyone who has a link. Gives how many had one. */
export function unlinkSubjects(db: Db, whose: { id: string } | 'all'): Promise<number> {
  return db.transaction(async (tx) => {
    const ids = await deleteLinks(tx, whose);
    await revokeAccess(tx, ids);
    return ids.length;
  });
}
