import { IsNull } from 'typeorm';
import type { ApiKey } from '../../domain/accounts/api-key.js';
import type { Actor } from '../../domain/fields.js';
import { sha256 } from '../../domain/secrets.js';
import type { NewRow } from '../columns.js';
import { type Db, query } from '../database.js';
import { insertion, tableOf } from '../table.js';
import { apiKeyEntity } from './entities.js';

export async function insertApiKey(db: Db, row: NewRow<typeof apiKeyEntity>): Promise<ApiKey> {
  await query(db, ...insertion(tableOf(apiKeyEntity, 'k'), row));
  return db.findOneByOrFail(apiKeyEntity, { id: row.id });
}

export async function markRevoked(db: Db, id: string): Promise<ApiKey | null> {
  await db.update(apiKeyEntity, { id, revokedAt: IsNull() }, { revokedAt: () => 'now()' });
  return db.findOneBy(apiKeyEntity, { id });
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
