import type { Db } from '../../db/database.js';
import { keysInUse } from '../../db/files/keys.js';
import { rekeyAll } from '../../db/files/rekeying.js';
import type { Keyring } from '../../domain/keyring.js';
import { announcementSeconds, processesOnOtherKeys } from '../../files/key-announcement.js';
import { requireKeys } from '../../services/files/keys.js';
import { withDatabaseAndKeys } from '../database.js';
import { Failure } from '../failure.js';

async function requireSameFirstKey(db: Db, keyring: Keyring): Promise<void> {
  const findings = await processesOnOtherKeys(db, keyring);
  if (findings.length === 0) return;
  const advice =
    'Restart each with the same ENCRYPTION_KEYS as this command, and run this again. ' +
    `A process that was killed is listed for up to ${announcementSeconds} s.`;
  throw new Failure([...findings, advice].join('\n'));
}

export function rekey(): Promise<void> {
  return withDatabaseAndKeys(async (db, keyring) => {
    await requireKeys(db, keyring);
    if (keyring.isEmpty) throw new Failure('ENCRYPTION_KEYS: not set, so there is no key to move to.');
    await requireSameFirstKey(db, keyring);
    console.log(`Moving to the key with the id ${keyring.currentId}:`);
    for await (const { kind, moved } of rekeyAll(db, keyring)) console.log(`  ${kind}: ${moved}`);

    // Checked again, since a process with other keys may have started meanwhile.
    await requireSameFirstKey(db, keyring);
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
