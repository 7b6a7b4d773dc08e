import { findAddress, knownSpelling, proveAddress } from '../../../db/accounts/addresses.js';
import { hasWayIn, isLinked } from '../../../db/accounts/ways-in.js';
import type { Db } from '../../../db/database.js';
import { accountEmailSchema } from '../../../domain/accounts/staff.js';
import { splitEmail } from '../../../domain/email.js';
import { line } from '../../../domain/text.js';
import { providerId } from './addresses.js';
import { OidcFailure } from './failure.js';

/** All that is taken from the provider. */
export interface Identity {
  id: string;
  email: string;
  emailVerified: boolean;
  name: string;
}

export async function identityOf(db: Db, issuer: string, claims: Record<string, unknown>): Promise<Identity> {
  const { data: address } = accountEmailSchema.safeParse(claims.email);
  if (!address) {
    const fault = claims.email ? 'an email claim that is no address' : 'no email claim';
    throw new OidcFailure('email_missing', `The provider sent ${fault}. Let this client have the scope "email".`);
  }
  const email = await knownSpelling(db, address);
  return {
    // A subject is unique only at its issuer, and OIDC_ISSUER can change.
    id: `${issuer} ${encodeURIComponent(String(claims.sub))}`,
    email,
    emailVerified: String(claims.email_verified) === 'true',
    name: line(255).safeParse(claims.name).data ?? splitEmail(email).local,
  };
}

/**
 * Better-Auth links an account only when both sides have proved its address. This says which side has not, and lets the
 * provider's proof serve for an account that nobody holds.
 */
export async function prepareLink(db: Db, { id, email, emailVerified }: Identity): Promise<void> {
  if (await isLinked(db, providerId, id)) return;
  await db.transaction(async (tx) => {
    const account = await findAddress(tx, { email });
    if (!account) return;
    if (!emailVerified) {
      throw new OidcFailure(
        'provider_email_unverified',
        'The address has an account, and the provider has not verified it.',
      );
    }
    if (account.emailVerified) return;
    if (await hasWayIn(tx, account.id)) {
      throw new OidcFailure(
        'account_email_unverified',
        'The address has an account, whose holder has not verified it.',
      );
    }
    await proveAddress(tx, account.id);
  });
}
