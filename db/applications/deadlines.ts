import type { ApplicationStatus, Party, StaffApplication } from '../../domain/applications/application.js';
import { type Check, isPending, nextTimeOut } from '../../domain/policy/checks.js';
import { type Db, query, queryFirst } from '../database.js';
import { staffColumns } from './applications.js';

/** All that a run knows of its application. Times are epoch milliseconds, and null once they have been acted on. */
export interface RunState {
  status: ApplicationStatus | 'unknown';
  awaiting: Party | null;
  turn: number;
  remindAt: number | null;
  escalateAt: number | null;
  overdue: boolean;
  // The fields below are missing from the histories of older releases.
  /** When a document next expires. */
  expiresAt?: number | null;
  /** When a check next times out. */
  timeOutAt?: number | null;
  pendingChecks?: number;
  rulesAreDue?: boolean;
}

export interface TurnRef {
  applicationId: string;
  turn: number;
}

export interface Moment {
  applicationId: string;
  /** The time that the workflow has waited for. It counts as the present if this process's clock is behind it. */
  at: number;
}

export const epochMs = (column: string): string => `(extract(epoch FROM ${column}) * 1000)::float8`;
// Temporal refuses a timer of more than 100 years, and a document may be good until 9999.
const stateColumns = `status, awaiting, turn, escalated AS overdue, ${epochMs('remind_at')} AS "remindAt",
  CASE WHEN NOT escalated THEN ${epochMs('due_at')} END AS "escalateAt",
  CASE WHEN expires_at < now() + interval '50 years' THEN ${epochMs('expires_at')} END AS "expiresAt",
  checks, rules_are_due AS "rulesAreDue"`;

/** Reads the row for its run, and notes that the run is up to date. */
export async function readRunState(db: Db, applicationId: string): Promise<RunState> {
  const [row] = await query<RunState & { checks: Check[] }>(
    db,
    `WITH told AS (
       UPDATE vendor_application
       SET run_is_stale = false, next_handover_at = CASE WHEN status = 'pending' THEN next_handover_at END
       WHERE id = $1 AND run_is_stale RETURNING ${stateColumns})
     SELECT * FROM told
     UNION ALL SELECT ${stateColumns} FROM vendor_application WHERE id = $1 AND NOT EXISTS (SELECT FROM told)`,
    [applicationId],
  );
  if (!row) return { status: 'unknown', awaiting: null, turn: 0, remindAt: null, escalateAt: null, overdue: false };
  const { checks, ...state } = row;
  return { ...state, timeOutAt: nextTimeOut(checks), pendingChecks: checks.filter(isPending).length };
}

export const marks = {
  reminded: { set: 'remind_at = NULL', unless: 'remind_at IS NULL' },
  escalated: { set: 'escalated = true', unless: 'escalated' },
};

/** Notes that a deadline has been acted on. Gives nothing if it had been already, or if its turn is over. */
export function markOnce(
  tx: Db,
  { applicationId, turn }: TurnRef,
  mark: keyof typeof marks,
): Promise<StaffApplication | undefined> {
  return queryFirst(
    tx,
    `UPDATE vendor_application a SET ${marks[mark].set}
     WHERE id = $1 AND turn = $2 AND status = 'pending' AND NOT (${marks[mark].unless}) RETURNING ${staffColumns}`,
    [applicationId, turn],
  );
}
