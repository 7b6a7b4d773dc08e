import { randomBytes } from 'node:crypto';
import { insertApiKey, markRevoked } from '../../db/accounts/api-keys.js';
import type { Db } from '../../db/database.js';
import { type ApiKey, apiKeyPrefix, type NewApiKey } from '../../domain/accounts/api-key.js';
import { found } from '../../domain/errors.js';
import { sha256 } from '../../domain/secrets.js';

/** A key is 256 random bits, so a plain hash is as hard to reverse as a slow one. */
export async function createApiKey(
  db: Db,
  { name, role, expiresAt }: NewApiKey,
  createdBy?: string,
): Promise<ApiKey & { key: string }> {
  const id = `key_${randomBytes(10).toString('hex')}`;
  const key = apiKeyPrefix + randomBytes(32).toString('base64url');
  const row = { id, name, role, expiresAt, createdBy, hint: key.slice(0, 8), hash: sha256(key) };
  return { ...(await insertApiKey(db, row)), key };
}

export async function revokeApiKey(db: Db, id: string): Promise<ApiKey> {
  return found(await markRevoked(db, id), 'API key');
}
