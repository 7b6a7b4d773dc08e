import type { RetentionCounts } from '../../domain/policy/impact.js';
import { periodsSetIn, type RetentionPeriod } from '../../domain/privacy/retention.js';
import { type Db, query, queryOne } from '../database.js';
import { policyInForce } from '../policy/versions.js';

const batchSize = 100;

/** Otherwise a short period could cancel the very mail that tells of the rejection or the closing. */
const mailHasGone = (applicationId: string): string =>
  `NOT EXISTS (SELECT FROM mail WHERE mail.application_id = ${applicationId} AND state = 'queued')`;

/** The rows that each period is about, from an index that holds nothing else, and the time that it counts from. */
const retained: Record<RetentionPeriod, { id: string; rows: string; since: string }> = {
  drafts: { id: 'user_id', rows: 'vendor_draft WHERE true', since: 'updated_at' },
  unsuccessful: {
    id: 'a.id',
    rows: `vendor_application a WHERE status IN ('rejected', 'withdrawn') AND erased_at IS NULL
      AND NOT EXISTS (SELECT FROM vendor_appeal WHERE application_id = a.id AND state = 'open')`,
    since: 'updated_at',
  },
  closed: {
    id: 'v.application_id',
    rows: `vendor_profile v WHERE status = 'closed' AND erased_at IS NULL AND hold IS NULL`,
    since: 'closed_at',
  },
};

/** SQL for the `id` of each row whose period began before `$2`. */
function due(period: RetentionPeriod): string {
  const { id, rows, since } = retained[period];
  const isReady = period === 'drafts' ? 'true' : mailHasGone(id);
  return `SELECT ${id} AS id FROM ${rows} AND ${since} <= $2 AND ${isReady} ORDER BY ${since}`;
}

/** What a period of this length would erase. A row that only waits for its mail counts as erased at once. */
export function countRetained(db: Db, period: RetentionPeriod, periodMs: number): Promise<RetentionCounts> {
  const { rows, since } = retained[period];
  return queryOne(
    db,
    `SELECT count(*) FILTER (WHERE ${since} <= $1)::int AS "atOnce", count(*) FILTER (WHERE ${since} > $1)::int AS later
     FROM ${rows}`,
    [new Date(Date.now() - periodMs)],
  );
}

/** A unique index allows one open erasure a period, however many workers sweep. A backlog thus goes one batch at a time. */
function sweep(period: RetentionPeriod): string {
  const marked = (table: string, id: string): string =>
    `UPDATE ${table} SET erased_at = coalesce(erased_at, now()) WHERE ${id} = ANY ((SELECT application_ids FROM opened)::uuid[])`;
  const [columns, values] =
    period === 'drafts' ? ['draft_user_ids, saved_before', 'ids, $2'] : ['application_ids', 'ids'];
  return `
    WITH opened AS (
      INSERT INTO erasure (cause, ${columns})
      SELECT $1, ${values} FROM (
        SELECT array_agg(id) AS ids FROM (${due(period)} LIMIT ${batchSize} FOR NO KEY UPDATE SKIP LOCKED) batch
        WHERE NOT EXISTS (SELECT FROM erasure WHERE cause = $1 AND user_id IS NULL AND finished_at IS NULL)) found
      WHERE ids IS NOT NULL ON CONFLICT DO NOTHING RETURNING id, application_ids),
    vendors AS (${marked('vendor_profile', 'application_id')}),
    applications AS (${marked('vendor_application', 'id')})
    SELECT id FROM opened`;
}

/** Opens an erasure for one batch of each period that the policy in force sets, and gives those erasures. */
export async function sweepRetention(db: Db, now = Date.now()): Promise<{ id: string }[]> {
  const { retention } = await policyInForce(db);
  const opened: { id: string }[] = [];
  for (const period of periodsSetIn(retention)) {
    opened.push(...(await query<{ id: string }>(db, sweep(period), [period, new Date(now - retention[period])])));
  }
  return opened;
}
