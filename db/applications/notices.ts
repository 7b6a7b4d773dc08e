import type { DigestEntry, DigestTopic } from '../../domain/mail/kinds/staff.js';
import { type Db, query, queryOne } from '../database.js';
import { insertion, tableOf } from '../table.js';
import { hasUnansweredMessage } from './applications.js';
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

type Topical = { topic: DigestTopic; applicationId: string; appealId?: string; overdue?: boolean };

/** For an appeal, a seller's message or a vendor's proposal. */
export async function noticeStaffOf(tx: Db, notice: Topical): Promise<void> {
  await query(tx, ...insertion(tableOf(staffNoticeEntity, 'n'), { turn: 0, overdue: false, ...notice }));
}

export async function countNotices(db: Db): Promise<number> {
  return (await queryOne<{ total: number }>(db, `SELECT count(*)::int AS total FROM staff_notice`)).total;
}

export type Notice = DigestEntry & { assigneeId: string | null };

/** Deletes all notices about applications, and gives those whose application has not been dealt with in the meantime. */
export function takeNotices(tx: Db): Promise<Notice[]> {
  return query(
    tx,
    `WITH taken AS (DELETE FROM staff_notice WHERE NOT is_failed_check AND topic IS NULL RETURNING *)
     SELECT a.id AS "applicationId", a.business_name AS "businessName", taken.overdue, taken.is_new AS "isNew",
       nullif(a.assignee_id, a.approvals -> 0 ->> 'by') AS "assigneeId"
     FROM taken JOIN vendor_application a ON a.id = taken.application_id
     WHERE a.turn = taken.turn AND a.status = 'pending' ORDER BY a.due_at, a.id, taken.overdue, taken.is_new DESC`,
  );
}

/** Likewise, for messages that are still unanswered, and proposals that are still under review. */
export function takeSellerNotices(tx: Db): Promise<Notice[]> {
  return query(
    tx,
    `WITH taken AS (DELETE FROM staff_notice WHERE topic IN ('message', 'proposal') RETURNING application_id, topic)
     SELECT DISTINCT topic, a.id AS "applicationId", v.organization_id AS "vendorId", false AS overdue,
       coalesce(v.business_name, a.business_name) AS "businessName",
       CASE WHEN a.status = 'pending' THEN a.assignee_id END AS "assigneeId"
     FROM taken JOIN vendor_application a ON a.id = taken.application_id LEFT JOIN vendor_profile v ON v.application_id = a.id
     WHERE CASE topic WHEN 'message' THEN ${hasUnansweredMessage('a.id')} ELSE v.proposed_at IS NOT NULL END
     ORDER BY "businessName", "applicationId"`,
  );
}
