import { markOnce, type TurnRef } from '../../db/applications/deadlines.js';
import { noticeStaff } from '../../db/applications/notices.js';
import type { Db } from '../../db/database.js';
import { recordEvent } from '../../db/events/events.js';
import { mailApplicant } from '../../db/mail/mail.js';
import { withoutStaffFields } from '../../domain/applications/application.js';
import { problemsIn } from '../../domain/policy/requirement.js';

/** Reminds whichever party is awaited, once a turn. */
export function remind(db: Db, ref: TurnRef): Promise<void> {
  return db.transaction(async (tx) => {
    const application = await markOnce(tx, ref, 'reminded');
    if (!application) return;
    const { id, awaiting, businessName, changeRequest, requirements } = application;
    await recordEvent(tx, 'vendor.application.reminded', null, { applicationId: id, text: awaiting ?? undefined });
    if (awaiting === 'reviewer') return noticeStaff(tx, ref, false);
    const request = { message: changeRequest ?? undefined, problems: problemsIn(requirements) };
    await mailApplicant(tx, application, { kind: 'applicant_reminder', businessName, ...request });
  });
}

/** Tells the admins that the review is overdue, once a turn. */
export function escalate(db: Db, ref: TurnRef): Promise<void> {
  return db.transaction(async (tx) => {
    const application = await markOnce(tx, ref, 'escalated');
    if (!application) return;
    const data = { applicationId: application.id, application: withoutStaffFields(application) };
    await recordEvent(tx, 'vendor.application.overdue', null, data);
    await noticeStaff(tx, ref, true);
  });
}
