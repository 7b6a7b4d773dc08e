import { IsNull } from 'typeorm';
import { readApiKey } from '../../db/accounts/api-keys.js';
import { apiKeyEntity } from '../../db/accounts/entities.js';
import type { Db } from '../../db/database.js';
import type { ApiKey } from '../../domain/accounts/api-key.js';

export async function revokeApiKey(db: Db, id: string): Promise<ApiKey> {
  await db.update(apiKeyEntity, { id, revokedAt: IsNull() }, { revokedAt: () => 'now()' });
  return readApiKey(db, id);
}
