import { listStaff } from '../../db/accounts/staff.js';
import { type Db, query, queryOne } from '../../db/database.js';
import { queueMail } from '../../db/mail/mail.js';
import { rolesThatMay, type StaffRole } from '../../domain/accounts/permissions.js';
import type { DigestEntry } from '../../domain/mail/kinds/staff.js';

export async function countNotices(db: Db): Promise<number> {
  return (await queryOne<{ total: number }>(db, `SELECT count(*)::int AS total FROM staff_notice`)).total;
}

/** Turns all notices into one mail a person. Applications that were dealt with in the meantime are left out. */
export function queueDigests(db: Db): Promise<number> {
  return db.transaction(async (tx) => {
    const notices = await query<DigestEntry & { assigneeId: string | null }>(
      tx,
      `WITH taken AS (DELETE FROM staff_notice RETURNING *)
       SELECT a.id AS "applicationId", a.business_name AS "businessName", taken.overdue, taken.is_new AS "isNew",
         nullif(a.assignee_id, a.approvals -> 0 ->> 'by') AS "assigneeId"
       FROM taken JOIN vendor_application a ON a.id = taken.application_id
       WHERE a.turn = taken.turn AND a.status = 'pending' ORDER BY a.due_at, a.id, taken.overdue, taken.is_new DESC`,
    );
    const staff = await listStaff(tx);
    const holding = (roles: StaffRole[]): Set<string> =>
      new Set(staff.filter((person) => person.roles.some((role) => roles.includes(role))).map(({ id }) => id));
    const approvers = holding(rolesThatMay('approve'));
    const admins = holding(['admin', 'superAdmin']);

    const concerns = (personId: string, { overdue, assigneeId }: (typeof notices)[number]): boolean => {
      if (overdue) return admins.has(personId);
      // An assignee who can no longer approve, has given the first of two approvals, or is an API key, counts as none.
      return assigneeId !== null && approvers.has(assigneeId) ? assigneeId === personId : approvers.has(personId);
    };

    let mails = 0;
    for (const person of staff) {
      const theirs = notices.filter((notice) => concerns(person.id, notice));
      // An application with several notices is named once, by the latest.
      const entries = [...new Map(theirs.map(({ assigneeId, ...entry }) => [entry.applicationId, entry])).values()];
      if (entries.length === 0) continue;
      await queueMail(tx, { recipient: person.email, userId: person.id, content: { kind: 'staff_digest', entries } });
      mails += 1;
    }
    return mails;
  });
}
