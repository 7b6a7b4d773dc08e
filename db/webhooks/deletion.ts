import { type Db, query } from '../database.js';

const batchSize = 1_000;

/** Only marks it. Deleting the row would hold its lock, which every change needs, until all its deliveries were gone. */
export async function markWebhookDeleted(tx: Db, id: string): Promise<void> {
  await query(tx, `UPDATE webhook SET deleted_at = now() WHERE id = $1`, [id]);
}

/** Removes one batch of a deleted webhook's deliveries, and with the last of them the webhook. */
export async function purgeWebhook(db: Db, id: string): Promise<void> {
  const removed = await query(
    db,
    `DELETE FROM webhook_delivery WHERE id = ANY (ARRAY(
       SELECT id FROM webhook_delivery WHERE webhook_id = $1 ORDER BY event_serial LIMIT ${batchSize} FOR UPDATE SKIP LOCKED))
     RETURNING id`,
    [id],
  );
  if (removed.length < batchSize) await query(db, `DELETE FROM webhook WHERE id = $1`, [id]);
}

/** One batch for each deleted webhook. Says whether there may be more. */
export async function purgeDeletedWebhooks(db: Db): Promise<boolean> {
  const deleted = await query<{ id: string }>(db, `SELECT id FROM webhook WHERE deleted_at IS NOT NULL`);
  for (const { id } of deleted) await purgeWebhook(db, id);
  return deleted.length > 0;
}
