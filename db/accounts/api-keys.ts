import { randomBytes } from 'node:crypto';
import { type ApiKey, apiKeyPrefix, type NewApiKey } from '../../domain/accounts/api-key.js';
import { notFound } from '../../domain/errors.js';
import type { Actor } from '../../domain/fields.js';
import { sha256 } from '../../domain/secrets.js';
import { type Db, query } from '../database.js';
import { apiKeyEntity } from './entities.js';

export async function readApiKey(db: Db, id: string): Promise<ApiKey> {
  const found = await db.findOneBy(apiKeyEntity, { id });
  if (!found) throw notFound('API key');
  return found;
}

/** A key is 256 random bits, so a plain hash is as hard to reverse as a slow one. */
export async function createApiKey(
  db: Db,
  { name, role, expiresAt }: NewApiKey,
  createdBy?: string,
): Promise<ApiKey & { key: string }> {
  const id = `key_${randomBytes(10).toString('hex')}`;
  const key = apiKeyPrefix + randomBytes(32).toString('base64url');
  await db.insert(apiKeyEntity, { id, name, role, expiresAt, createdBy, hint: key.slice(0, 8), hash: sha256(key) });
  return { ...(await readApiKey(db, id)), key };
}

export function listApiKeys(db: Db): Promise<ApiKey[]> {
  return db.find(apiKeyEntity, { order: { createdAt: 'DESC', id: 'ASC' } });
}

export function findApiKey(db: Db, key: string): Promise<ApiKey | null> {
  return db.findOneBy(apiKeyEntity, { hash: sha256(key) });
}

/** The user whose conflicts of interest bind an actor. For an API key that is its maker, where one is known. */
export async function personBehind(db: Db, { type, id }: Actor): Promise<string> {
  if (type !== 'apiKey') return id;
  const [key] = await query<{ maker: string | null }>(db, `SELECT created_by AS maker FROM api_key WHERE id = $1`, [
    id,
  ]);
  return key?.maker ?? id;
}
