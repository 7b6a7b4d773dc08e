import type { Application, StaffApplication } from '../../domain/applications/application.js';
import { detailNames, type TimelineEntry } from '../../domain/events/events.js';
import type { Actor } from '../../domain/fields.js';
import { personBehind } from '../accounts/api-keys.js';
import { anyRows, type Db, iso, query } from '../database.js';
import { mailColumns } from '../mail/mail.js';

/** A member of staff who is the applicant sees no note but their own, and nor does a key that they made. */
export async function timelineOf(
  db: Db,
  { id: applicationId, userId }: Application,
  reader: Actor,
): Promise<TimelineEntry[]> {
  const rows = await query<TimelineEntry & { details: object | null }>(
    db,
    `SELECT id, type, ${iso('at')} AS timestamp, actor, revision, text, changes, mail, details FROM (
       SELECT id, type, created_at AS at, serial, actor, (data #>> '{application,revision}')::int AS revision,
         data ->> 'text' AS text, data -> 'changes' AS changes, NULL::json AS mail,
         (SELECT jsonb_object_agg(key, value) FROM jsonb_each(data)
          WHERE key = ANY ($4)) AS details
       FROM vendor_event
       WHERE application_id = $1 AND NOT ($2 AND type = 'vendor.application.note_added' AND actor ->> 'id' <> $3)
       UNION ALL
       SELECT id, 'mail', created_at, NULL, NULL, NULL, NULL, NULL,
         (SELECT to_json(shown) FROM (SELECT ${mailColumns}) shown), NULL
       FROM mail m WHERE application_id = $1
     ) entry ORDER BY at, serial NULLS LAST, id`,
    [applicationId, (await personBehind(db, reader)) === userId, reader.id, detailNames],
  );
  return rows.map(({ details, ...entry }) => ({ ...entry, ...details }));
}

/** The ids of the files that staff have opened from this application. */
export async function openedFileIds(db: Db, applicationId: string): Promise<string[]> {
  const sql = `SELECT DISTINCT data #>> '{file,id}' AS id FROM vendor_event
    WHERE application_id = $1 AND type = 'vendor.application.file_opened'`;
  return (await query<{ id: string }>(db, sql, [applicationId])).map(({ id }) => id);
}

export function hadFirstApproval(tx: Db, { id, revision }: StaffApplication): Promise<boolean> {
  const sql = `SELECT FROM vendor_event WHERE application_id = $1 AND type = 'vendor.application.first_approval_given'
    AND (data #>> '{application,revision}')::int = $2`;
  return anyRows(tx, sql, [id, revision]);
}
