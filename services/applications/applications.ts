import { findApplication, staffColumns, table } from '../../db/applications/applications.js';
import { type Db, query, queryOne } from '../../db/database.js';
import { recordEvent } from '../../db/events/events.js';
import { update } from '../../db/table.js';
import { type StaffApplication, withoutStaffFields } from '../../domain/applications/application.js';
import { DecisionInProgress } from '../../domain/applications/lifecycle.js';
import type { EventData, EventType } from '../../domain/events/events.js';
import type { Actor } from '../../domain/fields.js';

export function readApplication(db: Db, id: string): Promise<StaffApplication> {
  return findApplication(db, id);
}

/** Every change to an application starts here, so changes to one application happen one after another. */
export function lockApplication(tx: Db, id: string): Promise<StaffApplication> {
  return findApplication(tx, id, 'FOR NO KEY UPDATE');
}

/** Call it with the application locked. */
export async function requireNoOpenDecision(tx: Db, applicationId: string): Promise<void> {
  const [open] = await query<{ id: string; ageMs: number }>(
    tx,
    `SELECT id, extract(epoch FROM clock_timestamp() - created_at)::float8 * 1000 AS "ageMs"
     FROM vendor_decision WHERE application_id = $1 AND outcome IS NULL`,
    [applicationId],
  );
  if (open) throw new DecisionInProgress(open);
}

export interface ApplicationChange {
  type: EventType;
  actor: Actor | null;
  fields: Record<string, unknown>;
  /** Assignments that are SQL rather than values. */
  also?: string[];
  data?: Omit<EventData, 'applicationId' | 'application'>;
}

/** Changes a locked application and records the event with it. */
export async function changeApplication(tx: Db, id: string, change: ApplicationChange): Promise<StaffApplication> {
  const { sql, values } = update(table, id, change.fields, ...(change.also ?? []));
  const changed = await queryOne<StaffApplication>(tx, `${sql} RETURNING ${staffColumns}`, values);
  const data = { applicationId: changed.id, application: withoutStaffFields(changed), ...change.data };
  await recordEvent(tx, change.type, change.actor, data);
  return changed;
}
