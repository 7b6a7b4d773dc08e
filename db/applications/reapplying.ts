import type { ReviewSettings } from '../../domain/policy/compile.js';
import { type Db, iso, query } from '../database.js';

const statement = `
  SELECT ${iso('until')} AS "reapplyAt" FROM (
    SELECT a.reviewed_at + interval '1 ms' * nullif(coalesce(
      (SELECT reapply_after_ms FROM vendor_decision WHERE application_id = a.id AND outcome = 'applied'), $2), 0) AS until
    FROM vendor_application a WHERE user_id = $1 AND status = 'rejected'
      AND NOT EXISTS (SELECT FROM vendor_appeal WHERE application_id = a.id AND state = 'granted')
    ORDER BY created_at DESC LIMIT 1) latest
  WHERE until > $3`;

/** When the user may apply again after their latest rejection that no appeal has overturned, or null if they may now. */
export async function readReapplyTime(
  db: Db,
  userId: string,
  review: ReviewSettings,
  now = Date.now(),
): Promise<string | null> {
  const [wait] = await query<{ reapplyAt: string }>(db, statement, [userId, review.reapplyAfterMs, new Date(now)]);
  return wait?.reapplyAt ?? null;
}
