import { findAddress, knownSpelling } from '../../db/accounts/addresses.js';
import { resetTwoFactor } from '../../services/accounts/credentials.js';
import { withConfiguredDatabase } from '../database.js';
import { Failure } from '../failure.js';

export async function reset({ email, all }: { email?: string; all?: boolean }): Promise<void> {
  if (!email && !all) throw new Failure('Say whose factor to reset: --email <address>, or --all.');
  await withConfiguredDatabase(async (db) => {
    if (!email) {
      const count = await resetTwoFactor(db, 'all');
      return console.log(`Removed ${count} second factor${count === 1 ? '' : 's'}, and ended those users' sessions.`);
    }
    const account = await findAddress(db, { email: await knownSpelling(db, email) });
    if (!account) throw new Failure(`${email} has no account.`);
    console.log(
      (await resetTwoFactor(db, account)) > 0
        ? `Removed the second factor of ${email}, and ended their sessions.`
        : `${email} has no second factor. Nothing was changed.`,
    );
  });
}
