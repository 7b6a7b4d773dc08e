import { findAddress, knownSpelling } from '../../db/accounts/addresses.js';
import { unlinkSubjects } from '../../services/accounts/credentials.js';
import { withConfiguredDatabase } from '../database.js';
import { Failure } from '../failure.js';

export async function unlink({ email, all }: { email?: string; all?: boolean }): Promise<void> {
  if (!email && !all) throw new Failure('Say whose link to remove: --email <address>, or --all.');
  await withConfiguredDatabase(async (db) => {
    if (!email) {
      const count = await unlinkSubjects(db, 'all');
      return console.log(`Unlinked ${count} account${count === 1 ? '' : 's'}, and ended those users' sessions.`);
    }
    const account = await findAddress(db, { email: await knownSpelling(db, email) });
    if (!account) throw new Failure(`${email} has no account.`);
    console.log(
      (await unlinkSubjects(db, account)) > 0
        ? `Unlinked ${email}, and ended their sessions. Whoever next proves that address at the provider gets the account.`
        : `${email} is not linked to the provider. Nothing was changed.`,
    );
  });
}
