import type { OAuth2Tokens } from 'better-auth/oauth2';
import { knownSpelling } from '../../../db/accounts/addresses.js';
import type { Subject } from '../../../db/accounts/provider-links.js';
import type { Db } from '../../../db/database.js';
import { accountEmailSchema } from '../../../domain/accounts/staff.js';
import { line } from '../../../domain/text.js';
import type { OidcSettings } from '../../../runtime/settings/sign-in.js';
import { mergeProfiles, type Profile, profileIn } from './claims.js';
import { OidcFailure } from './failure.js';
import { askUserinfo, claimsInIdToken, type Discovery, issuerOf } from './provider.js';

/** All that is taken from the provider. */
export interface Identity {
  subject: Subject;
  /** The address, or why there is none. The failure is reported only if the person has no linked account yet. */
  email: string | OidcFailure;
  emailVerified: boolean;
  name?: string;
  /** It is reported only if what the userinfo endpoint could have said would have let the person in. */
  userinfoFailure?: OidcFailure;
}

function missingAddress({ email }: Profile): OidcFailure {
  const fault = email ? 'an email claim that is no address' : 'no email claim';
  return new OidcFailure('email_missing', `The provider sent ${fault}. Let this client have the scope "email".`);
}

/** Many providers keep the address for their userinfo endpoint, so that is asked for whatever the ID token lacks. */
export async function identityOf(
  db: Db,
  { trustsEmail }: OidcSettings,
  discovery: Discovery,
  tokens: OAuth2Tokens,
): Promise<Identity> {
  const claims = claimsInIdToken(tokens);
  let profile = profileIn(claims);
  let userinfoFailure: OidcFailure | undefined;
  if (!profile.email || profile.isVerified === undefined) {
    try {
      profile = mergeProfiles(profile, profileIn(await askUserinfo(discovery, tokens, claims.sub)));
    } catch (error) {
      if (!(error instanceof OidcFailure)) throw error;
      userinfoFailure = error;
    }
  }
  const address = accountEmailSchema.safeParse(profile.email).data;
  return {
    subject: { issuer: issuerOf(discovery), sub: String(claims.sub) },
    email: address ? await knownSpelling(db, address) : (userinfoFailure ?? missingAddress(profile)),
    // If the userinfo endpoint failed, it might have said that the address is unverified.
    emailVerified: profile.isVerified ?? (trustsEmail && !userinfoFailure),
    name: line(255).safeParse(profile.name).data,
    userinfoFailure,
  };
}
