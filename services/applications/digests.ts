import { listStaff } from '../../db/accounts/staff.js';
import { takeAppealNotices } from '../../db/appeals/notices.js';
import { type Notice, takeNotices, takeSellerNotices } from '../../db/applications/notices.js';
import type { Db } from '../../db/database.js';
import { queueMail } from '../../db/mail/mail.js';
import { policyInForce } from '../../db/policy/versions.js';
import { takeFailureNotices } from '../../db/vendors/checks.js';
import { rolesThatMay, type StaffRole } from '../../domain/accounts/permissions.js';
import { whyNotDecider } from '../../domain/appeals/terms.js';

const maxFailuresListed = 50;

/** Turns all notices into one digest a person, and one mail about failed checks. Gives how many mails that made. */
export function queueDigests(db: Db): Promise<number> {
  return db.transaction(async (tx) => {
    const notices = [...(await takeNotices(tx)), ...(await takeSellerNotices(tx))];
    const staff = await listStaff(tx);
    const holding = (roles: StaffRole[]): Set<string> =>
      new Set(staff.filter((person) => person.roles.some((role) => roles.includes(role))).map(({ id }) => id));
    const approvers = holding(rolesThatMay('approve'));
    const admins = holding(['admin', 'superAdmin']);

    const concerns = (personId: string, { overdue, assigneeId }: Notice): boolean => {
      if (overdue) return admins.has(personId);
      // An assignee who can no longer approve, has given the first of two approvals, or is an API key, counts as none.
      return assigneeId !== null && approvers.has(assigneeId) ? assigneeId === personId : approvers.has(personId);
    };

    const policy = await policyInForce(tx);
    const appeals = (await takeAppealNotices(tx)).map(({ entry, appeal }) => {
      const deciders = staff.filter((person) => !whyNotDecider(appeal, { ...person, type: 'user' }, policy));
      // Where nobody may decide it, admins must find a colleague or change the policy.
      const needsAdmins = entry.overdue || deciders.length === 0;
      return { entry, readers: new Set([...deciders.map(({ id }) => id), ...(needsAdmins ? admins : [])]) };
    });

    const failures = await takeFailureNotices(tx);
    let mails = 0;
    for (const person of staff) {
      if (failures.length > 0 && approvers.has(person.id)) {
        const content = {
          kind: 'checks_failed',
          entries: failures.slice(0, maxFailuresListed),
          total: failures.length,
        } as const;
        await queueMail(tx, { recipient: person.email, userId: person.id, content });
        mails += 1;
      }
      const theirs = notices.filter((notice) => concerns(person.id, notice));
      // A seller with several notices on one topic is named once, by the latest.
      const latest = new Map(
        theirs.map(({ assigneeId, ...entry }) => [`${entry.topic} ${entry.applicationId}`, entry]),
      );
      const entries = [
        ...latest.values(),
        ...appeals.flatMap(({ entry, readers }) => (readers.has(person.id) ? entry : [])),
      ];
      if (entries.length === 0) continue;
      await queueMail(tx, { recipient: person.email, userId: person.id, content: { kind: 'staff_digest', entries } });
      mails += 1;
    }
    return mails;
  });
}
