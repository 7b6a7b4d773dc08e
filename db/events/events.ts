import {
  type Event,
  type EventData,
  type EventType,
  type PublishedEventType,
  publishedEvents,
} from '../../domain/events/events.js';
import type { Actor } from '../../domain/fields.js';
import { noApplication } from '../../domain/privacy/erasure.js';
import { unaskedVendor } from '../../domain/vendors/vendor.js';
import { type Db, iso, query, queryOne } from '../database.js';

export interface NewEvent {
  type: EventType;
  actor: Actor | null;
  data: EventData;
}

/** FOR KEY SHARE skips a webhook that is deleted meanwhile, where its foreign key would fail the whole change. */
const withDeliveries = (rows: string): string => `
  WITH event AS (
    INSERT INTO vendor_event (type, application_id, actor, data, published) ${rows}
    RETURNING serial, id, type, published, created_at),
  deliveries AS (
    INSERT INTO webhook_delivery (webhook_id, event_serial)
    SELECT w.id, event.serial FROM webhook w, event
    WHERE published AND w.deleted_at IS NULL AND (w.events IS NULL OR event.type = ANY (w.events))
    FOR KEY SHARE OF w)`;

const recordOne = `${withDeliveries('VALUES ($1, $2, $3, $4, $5)')} SELECT id, ${iso('created_at')} AS timestamp FROM event`;
const recordMany = `${withDeliveries(
  'SELECT * FROM json_to_recordset($1) AS given (type text, "applicationId" uuid, actor jsonb, data jsonb, published boolean)',
)} SELECT`;

/** Writes the event and, if it is a published one, a delivery for each webhook that wants it. */
export function recordEvent(
  tx: Db,
  type: EventType,
  actor: Actor | null,
  data: EventData,
): Promise<{ id: string; timestamp: string }> {
  const applicationId = data.applicationId === noApplication ? null : data.applicationId;
  return queryOne(tx, recordOne, [type, applicationId, actor, data, type in publishedEvents]);
}

/** Likewise, for many about applications, in their order. */
export async function recordEvents(tx: Db, events: NewEvent[]): Promise<void> {
  const rows = events.map((event) => ({
    ...event,
    applicationId: event.data.applicationId,
    published: event.type in publishedEvents,
  }));
  await query(tx, recordMany, [JSON.stringify(rows)]);
}

/** An event that was written before there were policies gets the fields that an application and a vendor have now. */
const withDefaults = (subject: string, defaults: object): string =>
  `WHEN NOT e.data -> '${subject}' ? 'requirements'
   THEN jsonb_set(e.data, '{${subject}}', '${JSON.stringify(defaults)}' || (e.data -> '${subject}'))`;
const dataJson = `CASE
  ${withDefaults('application', { policyVersion: 0, answers: {}, requirements: [] })}
  ${withDefaults('vendor', unaskedVendor)}
  WHEN NOT e.data -> 'vendor' ? 'externalId' THEN jsonb_set(e.data, '{vendor,externalId}', 'null')
  ELSE e.data END`;

export const eventJson = `json_build_object('id', e.id, 'type', e.type, 'timestamp', ${iso('e.created_at')}, 'data', ${dataJson})`;

const batchSize = 2_000;

/**
 * Gives committed events their position in the feed. A serial is drawn before its commit, so a reader who followed serials
 * would miss one that commits late. Positions are handed out afterwards, by one transaction at a time.
 * Says whether more may be left.
 */
export async function assignFeedPositions(db: Db): Promise<boolean> {
  const withoutPosition = `SELECT serial FROM vendor_event WHERE published AND position IS NULL ORDER BY serial`;
  if ((await query(db, `${withoutPosition} LIMIT 1`)).length === 0) return false;
  return db.transaction(async (tx) => {
    await query(tx, `SELECT pg_advisory_xact_lock(hashtext('vendor_event position'))`);
    const placed = await query(
      tx,
      `UPDATE vendor_event e SET position = (SELECT coalesce(max(position), 0) FROM vendor_event) + next.rank
       FROM (SELECT serial, row_number() OVER (ORDER BY serial) AS rank FROM (${withoutPosition} LIMIT ${batchSize}) batch) next
       WHERE e.serial = next.serial RETURNING 1`,
    );
    return placed.length === batchSize;
  });
}

export interface FeedPage {
  events: Event[];
  next: number;
  hasMore: boolean;
  /** The newest position. A cursor beyond it was never given out by this feed. */
  end: number;
}

/** How far one read looks for events of a rare type. */
const maxPassedOver = 100_000;

export async function readFeed(db: Db, after: number, limit: number, types?: PublishedEventType[]): Promise<FeedPage> {
  const hasUnplaced = await assignFeedPositions(db);
  const until = after + (types ? maxPassedOver : limit);
  const { events, last, end } = await queryOne<{ events: Event[]; last: number; end: number }>(
    db,
    `SELECT (SELECT coalesce(max(position), 0) FROM vendor_event)::float8 AS "end",
       coalesce(json_agg(${eventJson} ORDER BY position), '[]') AS events, max(position)::float8 AS last
     FROM (SELECT * FROM vendor_event WHERE position > $1 AND position <= $2 AND ($3::text[] IS NULL OR type = ANY ($3))
       ORDER BY position LIMIT $4) e`,
    [after, until, types, limit],
  );
  const next = events.length === limit ? last : Math.min(until, end);
  return { events, next, hasMore: next < end || hasUnplaced, end };
}
