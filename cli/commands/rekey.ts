import { keysInUse, requireKeys } from '../../db/files/keys.js';
import { rekeyAll } from '../../db/files/rekeying.js';
import { withDatabaseAndKeys } from '../database.js';
import { Failure } from '../failure.js';

export function rekey(): Promise<void> {
  return withDatabaseAndKeys(async (db, keyring) => {
    await requireKeys(db, keyring);
    if (keyring.isEmpty) throw new Failure('ENCRYPTION_KEYS: not set, so there is no key to move to.');
    console.log(`Moving to the key with the id ${keyring.currentId}:`);
    for await (const { kind, moved } of rekeyAll(db, keyring)) console.log(`  ${kind}: ${moved}`);

    const others = [...(await keysInUse(db)).keys()].filter((id) => id !== keyring.currentId);
    if (others.length > 0) {
      throw new Failure(
        `Meanwhile, more was stored under ${others.join(', ')}. ` +
          'See that every API has the same first key in ENCRYPTION_KEYS, and run this again.',
      );
    }
    console.log(
      'Everything is under the first key. Every API and worker must have it, and only backups still need the others.',
    );
  });
}
