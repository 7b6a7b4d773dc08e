import { staffColumns } from '../../db/applications/applications.js';
import { noticeStaff, type TurnRef } from '../../db/applications/deadlines.js';
import { type Db, query } from '../../db/database.js';
import { recordEvent } from '../../db/events/events.js';
import { mailApplicant } from '../../db/mail/mail.js';
import { type StaffApplication, withoutStaffFields } from '../../domain/applications/application.js';
import { problemsIn } from '../../domain/policy/requirement.js';

/** Acts on a deadline once, and only if its turn still runs. */
function onceThisTurn(
  db: Db,
  { applicationId, turn }: TurnRef,
  mark: { set: string; unless: string },
  act: (tx: Db, application: StaffApplication) => Promise<unknown>,
): Promise<void> {
  return db.transaction(async (tx) => {
    const [application] = await query<StaffApplication>(
      tx,
      `UPDATE vendor_application a SET ${mark.set}
       WHERE id = $1 AND turn = $2 AND status = 'pending' AND NOT (${mark.unless}) RETURNING ${staffColumns}`,
      [applicationId, turn],
    );
    if (application) await act(tx, application);
  });
}

export function remind(db: Db, ref: TurnRef): Promise<void> {
  return onceThisTurn(db, ref, { set: 'remind_at = NULL', unless: 'remind_at IS NULL' }, async (tx, application) => {
    const { id, awaiting, businessName, changeRequest, requirements } = application;
    await recordEvent(tx, 'vendor.application.reminded', null, { applicationId: id, text: awaiting ?? undefined });
    if (awaiting === 'reviewer') return noticeStaff(tx, ref, false);
    const request = { message: changeRequest ?? undefined, problems: problemsIn(requirements) };
    return mailApplicant(tx, application, { kind: 'applicant_reminder', businessName, ...request });
  });
}

export function escalate(db: Db, ref: TurnRef): Promise<void> {
  return onceThisTurn(db, ref, { set: 'escalated = true', unless: 'escalated' }, async (tx, application) => {
    const data = { applicationId: application.id, application: withoutStaffFields(application) };
    await recordEvent(tx, 'vendor.application.overdue', null, data);
    return noticeStaff(tx, ref, true);
  });
}
