import { maxQueuedWhileDisabled } from '../../domain/webhooks/webhook.js';
import { type Db, query } from '../database.js';

// A disabled webhook may never come back, so its queue must not grow for ever. Events are kept for good, however. The
// webhook therefore notes only between which two events it is owed more, and gets their deliveries once it is enabled.

const batchSize = 1_000;

/** A delivery that has been attempted keeps its row, for the sake of its history. None is attempted while disabled. */
const deferBatch = `
  WITH removed AS (
    DELETE FROM webhook_delivery WHERE attempts = '[]' AND id = ANY (ARRAY(
      SELECT id FROM webhook_delivery WHERE webhook_id = $1 AND state = 'queued' AND attempts = '[]'
      ORDER BY next_attempt_at, event_serial OFFSET ${maxQueuedWhileDisabled} LIMIT ${batchSize}))
    RETURNING event_serial),
  batch AS (SELECT count(*)::int AS size, min(event_serial) AS first, max(event_serial) AS last FROM removed)
  UPDATE webhook SET deferred_events = deferred_events + size,
    first_deferred_serial = least(first_deferred_serial, first), last_deferred_serial = greatest(last_deferred_serial, last)
  FROM batch WHERE id = $1 AND size > 0 RETURNING size = ${batchSize} AS "hasMore"`;

const queueBatch = `
  WITH owed AS (
    SELECT serial FROM webhook w, LATERAL (
      SELECT serial FROM vendor_event WHERE serial BETWEEN first_deferred_serial AND last_deferred_serial
        AND published AND (w.events IS NULL OR type = ANY (w.events))
      ORDER BY serial LIMIT ${batchSize}) event
    WHERE w.id = $1),
  queued AS (
    INSERT INTO webhook_delivery (webhook_id, event_serial) SELECT $1, serial FROM owed ON CONFLICT DO NOTHING RETURNING 1),
  batch AS (SELECT count(*) = ${batchSize} AS has_more, max(serial) AS last FROM owed)
  UPDATE webhook SET
    deferred_events = CASE WHEN has_more THEN greatest(deferred_events - (SELECT count(*) FROM queued), 0) ELSE 0 END,
    first_deferred_serial = CASE WHEN has_more THEN last + 1 END,
    last_deferred_serial = CASE WHEN has_more THEN last_deferred_serial END
  FROM batch WHERE id = $1 RETURNING has_more AS "hasMore"`;

const hasLongQueue = `EXISTS (
  SELECT FROM webhook_delivery WHERE webhook_id = w.id AND state = 'queued' OFFSET ${maxQueuedWhileDisabled})`;

/** Runs the statement for each such webhook, unless another worker is at it. Says whether there may be more to do. */
async function forEachWebhook(db: Db, where: string, statement: string): Promise<boolean> {
  const select = `SELECT id FROM webhook w WHERE deleted_at IS NULL AND ${where}`;
  let hasMore = false;
  for (const { id } of await query<{ id: string }>(db, select)) {
    const [result] = await db.transaction(async (tx) => {
      const locked = await query(tx, `${select} AND id = $1 FOR NO KEY UPDATE SKIP LOCKED`, [id]);
      return locked.length > 0 ? query<{ hasMore: boolean }>(tx, statement, [id]) : [];
    });
    hasMore ||= result?.hasMore ?? false;
  }
  return hasMore;
}

/** Shortens the queue of each disabled webhook by one batch. Says whether there may be more. */
export function deferExcessDeliveries(db: Db): Promise<boolean> {
  return forEachWebhook(db, `disabled_reason IS NOT NULL AND ${hasLongQueue}`, deferBatch);
}

/**
 * Queues one batch of deferred events for each webhook that is enabled again and whose queue is short, so no faster than
 * its receiver takes them. Says whether there may be more.
 */
export function queueDeferredEvents(db: Db): Promise<boolean> {
  const isReady = `disabled_reason IS NULL AND first_deferred_serial IS NOT NULL AND NOT ${hasLongQueue}`;
  return forEachWebhook(db, isReady, queueBatch);
}
