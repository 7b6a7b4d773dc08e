import type { Event } from '../../domain/events/events.js';
import type { Page, Window } from '../../domain/lists.js';
import type { AfterAttempt } from '../../domain/webhooks/retries.js';
import { type Attempt, type Delivery, deliverySchema } from '../../domain/webhooks/webhook.js';
import { inThisTrace } from '../columns.js';
import { type Db, iso, query, queryById, queryOne } from '../database.js';
import { eventJson } from '../events/events.js';
import { tableOf } from '../table.js';
import { deliveryEntity } from './entities.js';
import { oldSecrets } from './webhooks.js';

const active = 'w.disabled_reason IS NULL AND w.deleted_at IS NULL';

/** SQL for when a delivery that is due at `time` can go: not before its webhook's pause ends, and null if that is disabled. */
const sendable = (time: string): string =>
  `CASE WHEN ${time} IS NOT NULL AND ${active} THEN greatest(${time}, w.paused_until) END`;

const columns = tableOf(deliveryEntity, 'd', {
  eventId: 'e.id',
  eventType: 'e.type',
  applicationId: 'e.application_id',
  vendorId: `e.data ->> 'vendorId'`,
  businessName: `coalesce(e.data #>> '{vendor,businessName}', e.data #>> '{application,businessName}')`,
  nextAttemptAt: `(SELECT ${iso(sendable('d.next_attempt_at'))} FROM webhook w WHERE w.id = d.webhook_id)`,
}).select(Object.keys(deliverySchema.shape));

export function listDeliveries(
  db: Db,
  webhookId: string,
  state: Delivery['state'] | undefined,
  { limit, offset }: Window,
): Promise<Page<Delivery>> {
  const matching = `d.webhook_id = $1 AND ($2::text IS NULL OR d.state = $2)`;
  // Before the join, so that the events of skipped rows are never read.
  const page = `SELECT * FROM webhook_delivery d WHERE ${matching} ORDER BY event_serial DESC LIMIT $3 OFFSET $4`;
  return queryOne(
    db,
    `SELECT (SELECT count(*)::int FROM webhook_delivery d WHERE ${matching}) AS total,
       (SELECT coalesce(json_agg(item), '[]') FROM (
          SELECT ${columns} FROM (${page}) d JOIN vendor_event e ON e.serial = d.event_serial
          ORDER BY d.event_serial DESC) item) AS items`,
    [webhookId, state, limit, offset],
  );
}

export function requeueDelivery(tx: Db, webhookId: string, id: string): Promise<Delivery | undefined> {
  const sql = `
    UPDATE webhook_delivery d
    SET state = 'queued', failures = 0, next_attempt_at = now(), next_handover_at = now(), handovers = 0, ${inThisTrace}
    FROM vendor_event e WHERE e.serial = d.event_serial AND d.id = $1 AND d.webhook_id = $2 RETURNING ${columns}`;
  return queryById(tx, sql, id, webhookId);
}

export interface DueDelivery {
  id: string;
  webhookId: string;
  url: string;
  /** The current secret, and then those that are still in their overlap. */
  sealedSecrets: string[];
  failures: number;
  event: Event;
  traceParent: string | null;
}

/** Leases due deliveries for longer than an attempt can last. If the worker dies, they fall due again. */
export function takeDueDeliveries(db: Db, webhookId: string, limit: number): Promise<DueDelivery[]> {
  return query(
    db,
    `UPDATE webhook_delivery d
     SET next_attempt_at = now() + interval '20 s', next_handover_at = now() + interval '40 s'
     FROM webhook w, vendor_event e
     WHERE w.id = d.webhook_id AND ${sendable('now()')} <= now() AND e.serial = d.event_serial AND d.id = ANY (ARRAY(
       SELECT id FROM webhook_delivery WHERE webhook_id = $1 AND state = 'queued' AND next_attempt_at <= now()
       ORDER BY next_attempt_at LIMIT $2 FOR NO KEY UPDATE SKIP LOCKED))
     RETURNING d.id, d.failures, d.trace_parent AS "traceParent", w.id AS "webhookId", w.url, ${eventJson} AS event,
       w.sealed_secret || ARRAY(SELECT kept ->> 'sealed' FROM unnest(${oldSecrets}) kept) AS "sealedSecrets"`,
    [webhookId, limit],
  );
}

/** Drops the receiver's response if the event was erased during the attempt, since the response may quote it. */
const withoutLateQuote = `coalesce((
  SELECT '{"response": null}'::jsonb FROM vendor_event e JOIN vendor_application a ON a.id = e.application_id
  LEFT JOIN vendor_profile v ON v.application_id = a.id
  WHERE e.serial = event_serial AND greatest(a.erased_at, v.erased_at) > now() - interval '1 hour'), '{}')`;

export async function recordAttempt(db: Db, id: string, attempt: Attempt, after: AfterAttempt): Promise<void> {
  await query(
    db,
    `UPDATE webhook_delivery SET attempts = attempts || ($2::jsonb || ${withoutLateQuote}), state = $3, failures = failures + ($3 <> 'delivered')::int,
       next_attempt_at = now() + $4::float8 * interval '1 s', next_handover_at = now() + ($4 + 20) * interval '1 s'
     WHERE id = $1`,
    [id, attempt, after.state, after.state === 'queued' ? after.retryInSeconds : null],
  );
}

/** Null when nothing is queued for this webhook, or it is disabled or deleted. */
export async function msUntilNextDelivery(db: Db, webhookId: string): Promise<number | null> {
  const [next] = await query<{ ms: number | null }>(
    db,
    `SELECT ceil(extract(epoch FROM ${sendable('earliest')} - now()) * 1000)::float8 AS ms
     FROM webhook w,
       (SELECT min(next_attempt_at) AS earliest FROM webhook_delivery WHERE webhook_id = $1 AND state = 'queued') queued
     WHERE w.id = $1`,
    [webhookId],
  );
  return next?.ms ?? null;
}
