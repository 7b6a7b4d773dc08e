import { moveToAddress, storePendingAddress, takePendingAddress } from '../../../db/accounts/addresses.js';
import type { LinkedUser } from '../../../db/accounts/provider-links.js';
import type { Db } from '../../../db/database.js';
import type { Logger } from '../../../runtime/logger.js';
import type { Identity } from './identity.js';

// The account takes a new verified address from the provider, but only once the sign-in has succeeded.

async function moveOrWarn(db: Db, logger: Logger, userId: string, email: string): Promise<boolean> {
  if (await moveToAddress(db, userId, email)) return true;
  logger.warn({ userId }, "A user's new address at the OIDC provider has another account, so the old one stays");
  return false;
}

/** Gives the address that the account has afterwards. With a second factor, a new one waits for the code. */
export async function followAddress(db: Db, logger: Logger, user: LinkedUser, identity: Identity): Promise<string> {
  const { email, emailVerified } = identity;
  const isNews = typeof email === 'string' && emailVerified && !(email === user.email && user.emailVerified);
  if (user.hasFactor) await storePendingAddress(db, user.id, isNews ? email : null);
  if (!isNews || user.hasFactor || user.isBanned) return user.email;
  return (await moveOrWarn(db, logger, user.id, email)) ? email : user.email;
}

export async function followAddressAfterCode(db: Db, logger: Logger, userId: string): Promise<void> {
  const email = await takePendingAddress(db, userId);
  if (email) await moveOrWarn(db, logger, userId, email);
}
