import { maxOldSecrets, type Webhook, webhookSchema } from '../../domain/webhooks/webhook.js';
import type { NewRow } from '../columns.js';
import { anyRows, type Db, iso, query, queryById, queryOne, queryUnprepared } from '../database.js';
import { insertion, tableOf, update } from '../table.js';
import { type OldSecret, webhookEntity } from './entities.js';

const table = tableOf(webhookEntity, 'w', {
  enabled: '(w.disabled_reason IS NULL)',
  pausedUntil: `CASE WHEN w.paused_until > now() THEN ${iso('w.paused_until')} END`,
});
const existing = `SELECT ${table.select(Object.keys(webhookSchema.shape))} FROM webhook w WHERE deleted_at IS NULL`;

export function findWebhook(db: Db, id: string, { locks = false } = {}): Promise<Webhook | undefined> {
  return queryById(db, `${existing} AND id = $1 ${locks ? 'FOR NO KEY UPDATE' : ''}`, id);
}

export function listWebhooks(db: Db): Promise<Webhook[]> {
  return query(db, `${existing} ORDER BY created_at DESC, id`);
}

type NewWebhook = NewRow<typeof webhookEntity>;

export async function insertWebhook(tx: Db, row: NewWebhook): Promise<string> {
  return (await queryOne<{ id: string }>(tx, ...insertion(table, row, 'RETURNING id'))).id;
}

export async function updateWebhook(tx: Db, id: string, changes: Partial<NewWebhook>): Promise<void> {
  await queryUnprepared(tx, ...update(table, id, changes));
}

/** Ends a pause, and wakes the webhook's run. Handing over any one delivery does that, and the run sends the rest. */
export async function resumeWebhook(tx: Db, id: string): Promise<void> {
  await query(tx, `UPDATE webhook SET paused_until = NULL WHERE id = $1`, [id]);
  await query(
    tx,
    `UPDATE webhook_delivery SET next_handover_at = now() WHERE id = (
       SELECT id FROM webhook_delivery WHERE webhook_id = $1 AND state = 'queued' LIMIT 1 FOR NO KEY UPDATE)`,
    [id],
  );
}

/** The URL that answered. If the webhook has another by now, the answer does not apply to it. */
interface Receiver {
  webhookId: string;
  url: string;
}

/** Gives false if the webhook was disabled already, or has moved. */
export function disableAsGone(db: Db, { webhookId, url }: Receiver): Promise<boolean> {
  return anyRows(
    db,
    `UPDATE webhook SET disabled_reason = 'gone', updated_at = now()
     WHERE id = $1 AND url = $2 AND disabled_reason IS NULL RETURNING id`,
    [webhookId, url],
  );
}

export async function pauseWebhook(db: Db, { webhookId, url }: Receiver, seconds: number): Promise<void> {
  await query(
    db,
    `UPDATE webhook SET paused_until = greatest(paused_until, now() + $3 * interval '1 s') WHERE id = $1 AND url = $2`,
    [webhookId, url, seconds],
  );
}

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
