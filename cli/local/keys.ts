import type { Configuration } from '../../runtime/settings/settings.js';
import { generatedKeys, publishedAddresses } from './data-dir.js';

/** ENCRYPTION_KEYS, else the key that `start` generated, unless DATA_DIR may belong to another database. */
export async function configuredKeys({ encryptionKeys, databaseUrl, dataDir }: Configuration): Promise<string[]> {
  if (encryptionKeys.length > 0) return encryptionKeys;
  return !databaseUrl || (await publishedAddresses(dataDir)) ? generatedKeys(dataDir) : [];
}
