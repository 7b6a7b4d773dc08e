import { type Address, findAddress, markAddressVerified } from '../../../db/accounts/addresses.js';
import { hasCredentials } from '../../../db/accounts/credentials.js';
import { accountIdOf, findLinkedUser, hasOtherSubject, linkSubject } from '../../../db/accounts/provider-links.js';
import type { Db } from '../../../db/database.js';
import { splitEmail } from '../../../domain/email.js';
import type { Logger } from '../../../runtime/logger.js';
import { OidcFailure } from './failure.js';
import { followAddress } from './following.js';
import type { Identity } from './identity.js';

/** What Better-Auth gets. It signs in the account that is linked to `id`, or else opens a new one. It links none itself. */
export interface SigningIn {
  id: string;
  email: string;
  emailVerified: boolean;
  name: string;
}

/** An account is linked only when both sides have proved its address, and only to one person at the provider. */
async function requireLinkable(tx: Db, account: Address, identity: Identity): Promise<void> {
  if (!identity.emailVerified) {
    const message =
      'The address has an account, and the provider has not verified it. If it never says, see OIDC_TRUST_EMAIL.';
    throw identity.userinfoFailure ?? new OidcFailure('provider_email_unverified', message);
  }
  if (!account.emailVerified && (await hasCredentials(tx, account.id))) {
    throw new OidcFailure('account_email_unverified', 'The address has an account, whose holder has not verified it.');
  }
  if (await hasOtherSubject(tx, account.id, identity.subject)) {
    throw new OidcFailure(
      'account_taken',
      'The address has an account that is linked to another user of the provider. If both are one person, run `oidc unlink`.',
    );
  }
}

/** An address that the provider verified also links an account that nobody has used yet, such as an imported owner's. */
async function linkByAddress(tx: Db, email: string, identity: Identity): Promise<void> {
  const account = await findAddress(tx, { email });
  if (!account) return;
  await requireLinkable(tx, account, identity);
  if (!account.emailVerified) await markAddressVerified(tx, account.id);
  await linkSubject(tx, account.id, identity.subject);
}

/** Chooses a person's account: the one that is linked to them, else the one with their address, else a new one. */
export async function chooseAccount(db: Db, logger: Logger, identity: Identity): Promise<SigningIn> {
  const { subject, email, emailVerified, name } = identity;
  const id = accountIdOf(subject);
  const linked = await findLinkedUser(db, subject);
  // Of a linked account Better-Auth would only mark the address as verified, which `followAddress` has decided.
  if (linked) return { id, email: await followAddress(db, logger, linked, identity), emailVerified: false, name: '' };

  if (email instanceof OidcFailure) throw email;
  await db.transaction((tx) => linkByAddress(tx, email, identity));
  return { id, email, emailVerified, name: name ?? splitEmail(email).local };
}
