import type { AppealState } from '../../domain/appeals/appeal.js';
import { epochMs, marks, type RunState } from '../applications/deadlines.js';
import { anyRows, type Db, queryFirst } from '../database.js';

/** All that a run knows of its appeal. */
export type AppealRunState = Pick<RunState, 'remindAt' | 'escalateAt' | 'overdue'> & { state: AppealState | 'unknown' };

/** Reads the row for its run. Once the run knows that the appeal has ended, the outbox has nothing left to tell it. */
export async function readAppealRunState(db: Db, id: string): Promise<AppealRunState> {
  const row = await queryFirst<AppealRunState>(
    db,
    `WITH told AS (UPDATE vendor_appeal SET next_handover_at = NULL WHERE id = $1 AND state <> 'open')
     SELECT state, escalated AS overdue, ${epochMs('remind_at')} AS "remindAt",
       CASE WHEN NOT escalated THEN ${epochMs('due_at')} END AS "escalateAt"
     FROM vendor_appeal WHERE id = $1`,
    [id],
  );
  return row ?? { state: 'unknown', remindAt: null, escalateAt: null, overdue: false };
}

/** Notes that a deadline has been acted on. Gives false if it had been already, or if the appeal has ended. */
export function markAppealOnce(tx: Db, id: string, mark: keyof typeof marks): Promise<boolean> {
  const { set, unless } = marks[mark];
  return anyRows(
    tx,
    `UPDATE vendor_appeal SET ${set} WHERE id = $1 AND state = 'open' AND NOT (${unless}) RETURNING id`,
    [id],
  );
}
