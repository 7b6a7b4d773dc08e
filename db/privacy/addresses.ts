import { spellingsOf } from '../../domain/email.js';
import { type Db, query } from '../database.js';

/** Every spelling of the user's address, and of each earlier one that has not passed to another account. */
export async function addressesOf(db: Db, userId: string, present: string): Promise<string[]> {
  const former = await query<{ address: string }>(
    db,
    `SELECT address FROM former_address theirs WHERE user_id = $1
       AND NOT EXISTS (SELECT FROM "user" WHERE email = theirs.address AND id <> $1)
       AND NOT EXISTS (SELECT FROM former_address WHERE address = theirs.address AND held_until > theirs.held_until)`,
    [userId],
  );
  const addresses = [present, ...former.map(({ address }) => address)];
  return [...new Set(addresses.flatMap((address) => [address, ...spellingsOf(address)]))];
}
