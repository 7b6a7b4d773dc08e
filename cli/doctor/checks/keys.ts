import { keysInUse } from '../../../db/files/keys.js';
import { createKeyring } from '../../../domain/keyring.js';
import { processesOnOtherKeys } from '../../../files/key-announcement.js';
import { requireKeys } from '../../../services/files/keys.js';
import { type Check, ok, warning } from '../check.js';
import { schema } from './schema.js';

const sameKeys = 'Give this command, `api` and `worker` the same ENCRYPTION_KEYS.';

export const keys: Check = {
  name: 'keys',
  needs: schema,
  ifItFails: sameKeys,
  async run({ database, settings }) {
    const [db, keyring] = [await database(), createKeyring(settings.encryptionKeys)];
    const inUse = await keysInUse(db);
    await requireKeys(db, keyring, inUse);
    if (keyring.isEmpty) return ok('ENCRYPTION_KEYS is not set, and nothing needs it.');
    const found = `Files, drafts and answers by key: ${keyring.ids.map((id) => `${inUse.get(id) ?? 0} under ${id}`).join(', ')}.`;
    const others = await processesOnOtherKeys(db, keyring);
    if (others.length > 0) return warning([found, ...others].join(' '), sameKeys);
    return keyring.ids.slice(1).some((id) => inUse.has(id))
      ? warning(found, 'Run `vendor-onboarding rekey` before you remove a key.')
      : ok(found);
  },
};
