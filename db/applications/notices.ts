import type { DigestEntry } from '../../domain/mail/kinds/staff.js';
import { type Db, query, queryOne } from '../database.js';
import { insertion, tableOf } from '../table.js';
import type { TurnRef } from './deadlines.js';
import { staffNoticeEntity } from './entities.js';

// A notice says that staff should hear of an application. Notices are gathered into one digest mail a person.

export async function noticeStaff(tx: Db, { applicationId, turn }: TurnRef, overdue: boolean): Promise<void> {
  await query(tx, ...insertion(tableOf(staffNoticeEntity, 'n'), { applicationId, turn, overdue }));
}

/** Only for the reviewer's first turn. That is the application's first, or its second if it began with answers due. */
export async function noticeStaffOfNew(tx: Db, applicationId: string): Promise<void> {
  const sql = `INSERT INTO staff_notice (application_id, turn, overdue, is_new)
    SELECT id, turn, false, true FROM vendor_application WHERE id = $1 AND turn <= 2`;
  await query(tx, sql, [applicationId]);
}

export async function countNotices(db: Db): Promise<number> {
  return (await queryOne<{ total: number }>(db, `SELECT count(*)::int AS total FROM staff_notice`)).total;
}

/** Deletes all notices about applications, and gives those whose application has not been dealt with in the meantime. */
export function takeNotices(tx: Db): Promise<(DigestEntry & { assigneeId: string | null })[]> {
  return query(
    tx,
    `WITH taken AS (DELETE FROM staff_notice WHERE NOT is_failed_check RETURNING *)
     SELECT a.id AS "applicationId", a.business_name AS "businessName", taken.overdue, taken.is_new AS "isNew",
       nullif(a.assignee_id, a.approvals -> 0 ->> 'by') AS "assigneeId"
     FROM taken JOIN vendor_application a ON a.id = taken.application_id
     WHERE a.turn = taken.turn AND a.status = 'pending' ORDER BY a.due_at, a.id, taken.overdue, taken.is_new DESC`,
  );
}
