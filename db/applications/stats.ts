import type { Stats } from '../../domain/applications/stats.js';
import { lastDays } from '../../domain/calendar.js';
import { type Db, queryOne } from '../database.js';
import { isDecidedByRule, isImported } from './applications.js';

function tallies(subject: string, column: string, values: string[]): string {
  const sums = values.map((value) => `'${value}', coalesce(sum(total) FILTER (WHERE ${column} = '${value}'), 0)`);
  return `(SELECT json_build_object(${sums.join()}) FROM tally WHERE subject = '${subject}')`;
}

const percentile = (fraction: number): string => `percentile_cont(${fraction}) WITHIN GROUP (ORDER BY seconds)`;

/** Each day's start is computed in Node and passed in, since Postgres may not know the same time zones. */
const statement = `
  WITH decided AS MATERIALIZED (
    SELECT width_bucket(reviewed_at, $1::timestamptz[]) AS day, status, date_part('epoch', reviewed_at - created_at) AS seconds,
      ${isDecidedByRule} AS by_rule
    FROM vendor_application WHERE reviewed_at >= ($1::timestamptz[])[1] AND NOT ${isImported}),
  daily AS (
    SELECT day, count(*) FILTER (WHERE status = 'approved') AS approved,
      count(*) FILTER (WHERE status = 'rejected') AS rejected, ${percentile(0.5)} AS median
    FROM decided GROUP BY day)
  SELECT
    ${tallies('vendor_application', 'status', ['pending', 'approved', 'rejected', 'withdrawn'])} AS "byStatus",
    ${tallies('vendor_application', 'awaiting', ['reviewer', 'applicant'])} AS awaiting,
    (SELECT count(*)::int FROM vendor_application WHERE due_at <= now()) AS overdue,
    (SELECT count(*)::int FROM vendor_application WHERE assignee_id = $2 AND status = 'pending') AS mine,
    ${tallies('vendor_profile', 'status', ['active', 'suspended'])} AS vendors,
    (SELECT coalesce(sum(total), 0)::int FROM tally WHERE subject = 'vendor_profile' AND status = 'closed') AS "closedVendors",
    (SELECT count(*)::int FROM vendor_profile WHERE proposed_at IS NOT NULL) AS "vendorsWithProposals",
    (SELECT count(*)::int FROM vendor_profile WHERE standing = 'past_due') AS "vendorsPastDue",
    (SELECT json_build_object('applications', count(*) FILTER (WHERE status <> 'approved'),
       'vendors', count(*) FILTER (WHERE status = 'approved'))
     FROM vendor_application WHERE id = ANY (ARRAY(SELECT application_id FROM vendor_message WHERE is_unanswered))) AS unanswered,
    (SELECT count(*)::int FROM vendor_appeal WHERE state = 'open') AS "openAppeals",
    (SELECT count(*)::int FROM mail WHERE state = 'failed') AS "failedMail",
    (SELECT json_agg(json_build_object('date', date, 'approved', coalesce(approved, 0),
       'rejected', coalesce(rejected, 0), 'medianSeconds', median) ORDER BY day)
     FROM unnest($3::text[]) WITH ORDINALITY AS period (date, day) LEFT JOIN daily USING (day)) AS "decisionsPerDay",
    (SELECT json_build_object('approved', count(*) FILTER (WHERE by_rule AND status = 'approved'),
       'rejected', count(*) FILTER (WHERE by_rule AND status = 'rejected'), 'share', avg(by_rule::int)::float8)
     FROM decided) AS "decidedByRules",
    (SELECT json_build_object('medianSeconds', ${percentile(0.5)}, 'p90Seconds', ${percentile(0.9)})
     FROM decided) AS "timeToDecision"`;

export function readStats(
  db: Db,
  readerId: string,
  { days = 30, timeZone = 'UTC' }: { days?: number; timeZone?: string },
): Promise<Stats> {
  const period = lastDays(days, timeZone);
  return queryOne(db, statement, [period.map(({ from }) => from), readerId, period.map(({ date }) => date)]);
}
