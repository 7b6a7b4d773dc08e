import type { Db } from '../../db/database.js';
import { keysInUse, policyNeedsKeys } from '../../db/files/keys.js';
import { englishRefusal } from '../../domain/errors.js';
import type { Keyring } from '../../domain/keyring.js';

/** Refuses keys that cannot open all that is stored, and having none where a policy needs one. */
export async function requireKeys(db: Db, keyring: Keyring, inUse?: Map<string, number>): Promise<void> {
  const missing = [...(inUse ?? (await keysInUse(db))).keys()].filter((id) => !keyring.ids.includes(id));
  if (missing.length > 0) {
    const given = keyring.isEmpty ? 'not set' : `holds ${named(keyring.ids)}`;
    throw englishRefusal(
      'CONFLICT',
      `ENCRYPTION_KEYS: ${given}, but stored data is encrypted with ${named(missing)}. ` +
        'List every such key, and keep an old one until `rekey` has finished. ' +
        'A key that `start` generated is in secrets.json in its DATA_DIR.',
    );
  }
  if (keyring.isEmpty && (await policyNeedsKeys(db))) {
    throw englishRefusal(
      'CONFLICT',
      'ENCRYPTION_KEYS: not set, but the policy has documents or sensitive answers. Make a key with: openssl rand -hex 32',
    );
  }
}

function named(ids: string[]): string {
  return `${ids.length === 1 ? 'the key with the id' : 'the keys with the ids'} ${ids.join(', ')}`;
}
