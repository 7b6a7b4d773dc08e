import { type AppealRow, lockAppealRow, markEnded, openAppealIds } from '../../db/appeals/appeals.js';
import { finishDecision } from '../../db/applications/decisions.js';
import type { Db } from '../../db/database.js';
import { recordEvent } from '../../db/events/events.js';
import { type AppealKind, appealSummarySchema } from '../../domain/appeals/appeal.js';
import type { EventType } from '../../domain/events/events.js';
import type { Actor } from '../../domain/fields.js';

// This part of appeals stands before `vendors/`, because a change to a vendor can end one.

export async function recordAppealEvent(
  tx: Db,
  type: Extract<EventType, `vendor.appeal_${string}`>,
  actor: Actor | null,
  appeal: AppealRow,
  text?: string,
): Promise<void> {
  const ids = { applicationId: appeal.applicationId, vendorId: appeal.vendorId ?? undefined };
  await recordEvent(tx, type, actor, { ...ids, appeal: appealSummarySchema.parse(appeal), text });
}

/** Ends a locked appeal undecided. Its run ends with it, so a decision that waits for that run is refused here. */
export async function markWithdrawn(tx: Db, appeal: AppealRow, actor: Actor | null): Promise<void> {
  await markEnded(tx, appeal.id, { state: 'withdrawn' });
  await recordAppealEvent(tx, 'vendor.appeal_withdrawn', actor, { ...appeal, state: 'withdrawn' });
  const refusal = 'The appeal ended meanwhile, since the decision that it was against no longer stands.';
  if (appeal.openDecisionId) await finishDecision(tx, appeal.openDecisionId, { outcome: 'refused', refusal });
}

/** For decisions that no longer stand. Gives whether there was an open appeal. */
export async function endAppealsAgainst(tx: Db, applicationId: string, kinds: AppealKind[]): Promise<boolean> {
  const ids = await openAppealIds(tx, applicationId, kinds);
  for (const id of ids) {
    const appeal = await lockAppealRow(tx, id);
    if (appeal?.state === 'open') await markWithdrawn(tx, appeal, null);
  }
  return ids.length > 0;
}
