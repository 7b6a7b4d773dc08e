import { countUnverifiedWithPassword } from '../../../db/accounts/credentials.js';
import { sharedAccounts } from '../../../db/accounts/provider-links.js';
import { type Check, ok, warning } from '../check.js';
import { schema } from './schema.js';

/** Accounts that the provider opens to two people, or to nobody. */
export const accounts: Check = {
  name: 'accounts',
  needs: schema,
  ifItFails: 'See whether a session holds a lock, and whether Postgres is overloaded.',
  async run({ database, settings: { signIn } }) {
    if (!signIn.oidc) return ok('No account needs linking to a provider.');
    const shared = await sharedAccounts(await database());
    if (shared.length > 0) {
      return warning(
        `Accounts that several users of the provider can sign in to: ${shared.join(', ')}.`,
        'Find out whose each is, give it their address, and run `vendor-onboarding oidc unlink --email <address>`.',
      );
    }
    const count = await countUnverifiedWithPassword(await database());
    const found = `Accounts that have only a password, and an unverified address: ${count}. The provider cannot sign them in.`;
    return signIn.password || count === 0
      ? ok(found)
      : warning(found, 'They are locked out. Set PASSWORD_SIGN_IN=on until they have verified their addresses.');
  },
};
