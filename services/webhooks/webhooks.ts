import { isDeepStrictEqual } from 'node:util';
import { inThisTrace } from '../../db/columns.js';
import { type Db, query, queryOne, queryUnprepared } from '../../db/database.js';
import { update } from '../../db/table.js';
import { columns } from '../../db/webhooks/deliveries.js';
import { type OldSecret, webhookEntity } from '../../db/webhooks/entities.js';
import { oldSecrets } from '../../db/webhooks/secrets.js';
import { listWebhooks, readWebhook, resumeWebhook, table, type Target } from '../../db/webhooks/webhooks.js';
import { conflict, notFound } from '../../domain/errors.js';
import { isUuid } from '../../domain/uuid.js';
import { type Delivery, maxOldSecrets, type Webhook, type WebhookEdit } from '../../domain/webhooks/webhook.js';

/** Each webhook may keep one activity busy, and every change writes a delivery for each. */
const maxWebhooks = 50;

export async function createWebhook(tx: Db, target: Target, sealedSecret: string): Promise<Webhook> {
  if ((await listWebhooks(tx)).length >= maxWebhooks) {
    throw conflict(`There are already ${maxWebhooks} webhooks, which is the limit. Delete one first.`);
  }
  const { identifiers } = await tx.insert(webhookEntity, { ...target, sealedSecret });
  return readWebhook(tx, String(identifiers[0]?.id));
}

function requireAsSeen(webhook: Webhook, { url = webhook.url, events = webhook.events }: Partial<Target>): void {
  const [seen, present] = [events, webhook.events].map((types) => types && new Set(types));
  if (url !== webhook.url || !isDeepStrictEqual(seen, present))
    throw conflict('Someone else has changed this webhook meanwhile. Read it first, so that their change is not lost.');
}

export async function editWebhook(tx: Db, id: string, { enabled, replaces, ...target }: WebhookEdit): Promise<Webhook> {
  const before = await readWebhook(tx, id, 'FOR NO KEY UPDATE');
  if (replaces) requireAsSeen(before, replaces);
  const hasMoved = Boolean(target.url) && target.url !== before.url;
  // A 410 spoke for the former URL alone.
  const wanted = enabled ?? (hasMoved && before.disabledReason === 'gone' ? true : undefined);
  const switched = wanted === undefined ? {} : { disabledReason: wanted ? null : (before.disabledReason ?? 'admin') };
  const { sql, values } = update(table, id, { ...target, ...switched });
  await queryUnprepared(tx, sql, values);
  if (wanted || hasMoved) await resumeWebhook(tx, id);
  return readWebhook(tx, id);
}

/** Only marks it. Deleting the row would hold its lock, which every change needs, until all its deliveries were gone. */
export async function deleteWebhook(tx: Db, id: string): Promise<Webhook> {
  const webhook = await readWebhook(tx, id);
  await query(tx, `UPDATE webhook SET deleted_at = now() WHERE id = $1`, [id]);
  return webhook;
}

/** Earlier secrets keep the overlap that they were given. An overlap of 0 is for a leak, and ends them all. */
export async function rotateSecret(tx: Db, id: string, sealedSecret: string, overlapSeconds: number): Promise<Webhook> {
  await readWebhook(tx, id);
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
  return readWebhook(tx, id);
}

export async function replayDelivery(tx: Db, webhookId: string, id: string): Promise<Delivery> {
  await readWebhook(tx, webhookId);
  await resumeWebhook(tx, webhookId);
  const sql = `
    UPDATE webhook_delivery d
    SET state = 'queued', failures = 0, next_attempt_at = now(), next_handover_at = now(), handovers = 0, ${inThisTrace}
    FROM vendor_event e WHERE e.serial = d.event_serial AND d.webhook_id = $1 AND d.id = $2 RETURNING ${columns}`;
  const [delivery] = isUuid(id) ? await query<Delivery>(tx, sql, [webhookId, id]) : [];
  if (!delivery) throw notFound('delivery');
  return delivery;
}
