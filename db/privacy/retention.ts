import { type RetentionPeriod, retentionPeriods } from '../../domain/privacy/retention.js';
import { type Db, query } from '../database.js';
import { policyInForce } from '../policy/versions.js';

const batchSize = 100;

/** Otherwise a short period could cancel the very mail that tells of the rejection or the closing. */
const mailHasGone = (applicationId: string): string =>
  `NOT EXISTS (SELECT FROM mail WHERE mail.application_id = ${applicationId} AND state = 'queued')`;

/** Each gives the `id` of what has been over since `$2`, from an index that holds nothing else. */
const due: Record<RetentionPeriod, string> = {
  drafts: `SELECT user_id AS id FROM vendor_draft WHERE updated_at <= $2 ORDER BY updated_at`,
  unsuccessful: `SELECT id FROM vendor_application a
    WHERE status IN ('rejected', 'withdrawn') AND erased_at IS NULL AND updated_at <= $2 AND ${mailHasGone('a.id')}
    ORDER BY updated_at`,
  closed: `SELECT application_id AS id FROM vendor_profile v
    WHERE status = 'closed' AND erased_at IS NULL AND closed_at <= $2 AND ${mailHasGone('v.application_id')}
    ORDER BY closed_at`,
};

/** The unique index allows one open erasure a period, however many workers sweep. That paces a backlog. */
function sweep(period: RetentionPeriod): string {
  const marked = (table: string, id: string): string =>
    `UPDATE ${table} SET erased_at = coalesce(erased_at, now()) WHERE ${id} = ANY ((SELECT application_ids FROM opened)::uuid[])`;
  const [columns, values] =
    period === 'drafts' ? ['draft_user_ids, saved_before', 'ids, $2'] : ['application_ids', 'ids'];
  return `
    WITH opened AS (
      INSERT INTO erasure (cause, ${columns})
      SELECT $1, ${values} FROM (
        SELECT array_agg(id) AS ids FROM (${due[period]} LIMIT ${batchSize} FOR NO KEY UPDATE SKIP LOCKED) batch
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
  for (const period of retentionPeriods.filter((each) => retention[each] > 0)) {
    opened.push(...(await query<{ id: string }>(db, sweep(period), [period, new Date(now - retention[period])])));
  }
  return opened;
}
