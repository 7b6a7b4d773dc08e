import { maxOldSecrets } from '../../domain/webhooks/webhook.js';
import { type Db, query, queryOne } from '../database.js';
import type { OldSecret } from './entities.js';

/** The old secrets of `w` that are still in their overlap, newest first. The newest has columns of its own. */
export const oldSecrets = `ARRAY(
  SELECT secret FROM jsonb_array_elements(
    jsonb_build_object('sealed', w.previous_sealed_secret, 'expiresAt', w.previous_secret_expires_at) || w.older_secrets
  ) secret WHERE (secret ->> 'expiresAt')::timestamptz > now())`;

/** Earlier secrets keep the overlap that they were given. An overlap of 0 is for a leak, and ends them all. */
export async function replaceSecret(tx: Db, id: string, sealedSecret: string, overlapSeconds: number): Promise<void> {
  const locking = `SELECT ${oldSecrets} AS old FROM webhook w WHERE id = $1 FOR NO KEY UPDATE`;
  const { old } = await queryOne<{ old: OldSecret[] }>(tx, locking, [id]);
  const older = overlapSeconds > 0 ? old.slice(0, maxOldSecrets - 1) : [];
  await query(
    tx,
    `UPDATE webhook SET sealed_secret = $2, older_secrets = $3, updated_at = statement_timestamp(),
       previous_sealed_secret = CASE WHEN $4::int > 0 THEN sealed_secret END,
       previous_secret_expires_at = now() + nullif($4, 0) * interval '1 s'
     WHERE id = $1`,
    [id, sealedSecret, JSON.stringify(older), overlapSeconds],
  );
}
