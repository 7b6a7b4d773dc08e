import type { Contested } from '../../domain/appeals/terms.js';
import type { DigestEntry } from '../../domain/mail/kinds/staff.js';
import { type Db, query } from '../database.js';
import { findAppeal } from './appeals.js';

/** Deletes the notices about appeals, and gives those that are still open. */
export async function takeAppealNotices(tx: Db): Promise<{ entry: DigestEntry; appeal: Contested }[]> {
  const notices = await query<{ id: string; overdue: boolean }>(
    tx,
    `WITH taken AS (DELETE FROM staff_notice WHERE topic = 'appeal' RETURNING appeal_id, overdue)
     SELECT id, bool_or(overdue) AS overdue FROM taken JOIN vendor_appeal ON id = appeal_id
     WHERE state = 'open' GROUP BY id ORDER BY due_at, id`,
  );
  const taken = [];
  for (const { id, overdue } of notices) {
    const appeal = await findAppeal(tx, id);
    if (!appeal) continue;
    const { applicationId, vendorId, businessName } = appeal;
    taken.push({ entry: { topic: 'appeal', applicationId, vendorId, businessName, overdue } as const, appeal });
  }
  return taken;
}
