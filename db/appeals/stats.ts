import { appealKinds, appealStates } from '../../domain/appeals/appeal.js';
import type { AppealStats } from '../../domain/appeals/stats.js';
import { boundsOf } from '../../domain/calendar.js';
import { type Db, queryOne } from '../database.js';

const figuresWhere = (condition: string): string => `(SELECT json_build_object('total', count(*),
  ${appealStates.map((state) => `'${state}', count(*) FILTER (WHERE state = '${state}')`).join()},
  'averageSeconds', avg(seconds), 'medianSeconds', percentile_cont(0.5) WITHIN GROUP (ORDER BY seconds))
  FROM lodged WHERE ${condition})`;

const statement = `
  WITH lodged AS (
    SELECT against, state, CASE WHEN state <> 'withdrawn' THEN date_part('epoch', ended_at - created_at) END AS seconds
    FROM vendor_appeal WHERE created_at >= $1 AND created_at < $2)
  SELECT ${figuresWhere('true')} AS "all",
    json_build_object(${appealKinds.map((kind) => `'${kind}', ${figuresWhere(`against = '${kind}'`)}`).join()}) AS "byKind"`;

/** An appeal counts in the year in which it was opened, whenever it ends. */
export async function readAppealStats(db: Db, year: number, timeZone: string): Promise<AppealStats> {
  const bounds = [boundsOf(`${year}-01-01`, timeZone).from, boundsOf(`${year}-12-31`, timeZone).until];
  return { year, timeZone, ...(await queryOne<Pick<AppealStats, 'all' | 'byKind'>>(db, statement, bounds)) };
}
