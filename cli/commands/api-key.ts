import { listApiKeys } from '../../db/accounts/api-keys.js';
import { newApiKeySchema } from '../../domain/accounts/api-key.js';
import { parseOrRefuse } from '../../domain/errors.js';
import { duration } from '../../runtime/settings/formats.js';
import { createApiKey, revokeApiKey } from '../../services/accounts/api-keys.js';
import { withConfiguredDatabase } from '../database.js';
import { Failure } from '../failure.js';
import { table } from '../terminal/table.js';

function expiryAfter(text: string): string {
  const format = duration('1s', '3650d');
  const length = format.parse(text);
  if (length === undefined) throw new Failure(`--expires-in: expected ${format.expected}, such as 90d.`);
  return new Date(Date.now() + length).toISOString();
}

export function create({ name, role, expiresIn }: { name: string; role: string; expiresIn?: string }): Promise<void> {
  const wanted = parseOrRefuse(newApiKeySchema, {
    name,
    role,
    expiresAt: expiresIn === undefined ? null : expiryAfter(expiresIn),
  });
  return withConfiguredDatabase(async (db) => {
    const { id, key } = await createApiKey(db, wanted);
    // Only the key goes to standard output, so that a script can capture it.
    console.error(`Created API key ${id}. It is shown only this once:`);
    console.log(key);
  });
}

export function list(): Promise<void> {
  return withConfiguredDatabase(async (db) => {
    const rows = (await listApiKeys(db)).map(({ id, name, role, hint, expiresAt, revokedAt }) => {
      const expiry = expiresAt ? new Date(expiresAt) : null;
      const state = revokedAt ? 'revoked' : expiry && expiry <= new Date() ? 'expired' : 'active';
      return [id, role, hint, state, expiry?.toISOString() ?? 'never', name];
    });
    console.log(
      rows.length > 0 ? table(['ID', 'ROLE', 'KEY', 'STATE', 'EXPIRES', 'NAME'], rows) : 'There are no API keys.',
    );
  });
}

export function revoke(id: string): Promise<void> {
  return withConfiguredDatabase(async (db) => {
    await revokeApiKey(db, id);
    console.log(`Revoked API key ${id}.`);
  });
}
