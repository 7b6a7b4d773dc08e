import { markAppealOnce } from '../../db/appeals/deadlines.js';
import { noticeStaffOf } from '../../db/applications/notices.js';
import type { Db } from '../../db/database.js';
import { recordAppealEvent } from '../review/appeal-ending.js';
import { readAppeal } from './appeals.js';

/** Reminds those who may decide the appeal. If it is overdue, all admins are told too. Each happens once. */
export function remindOfAppeal(db: Db, appealId: string, overdue: boolean): Promise<void> {
  return db.transaction(async (tx) => {
    if (!(await markAppealOnce(tx, appealId, overdue ? 'escalated' : 'reminded'))) return;
    const appeal = await readAppeal(tx, appealId);
    await recordAppealEvent(tx, overdue ? 'vendor.appeal_overdue' : 'vendor.appeal_reminded', null, appeal);
    await noticeStaffOf(tx, { topic: 'appeal', applicationId: appeal.applicationId, appealId, overdue });
  });
}
