import { lockIfPending, noteOnApplication } from '../../db/applications/applications.js';
import type { Moment } from '../../db/applications/deadlines.js';
import { assessedFields, readApplicationReview } from '../../db/applications/reviews.js';
import { sameTurn } from '../../db/applications/turns.js';
import type { Db } from '../../db/database.js';
import type { StaffApplication } from '../../domain/applications/application.js';
import type { DeadlineSettings } from '../../domain/applications/lifecycle.js';
import type { RequirementStatus } from '../../domain/policy/requirement.js';
import { assess, nextExpiry } from '../../domain/review/assess.js';
import type { TurnContext } from '../context.js';
import { type ApplicationChange, changeApplication, mailWhatIsDue, turnOf } from './applications.js';

// A lapse is an answer that expires, or that the virus scanner rejects, without any person acting.

interface Lapse extends Pick<ApplicationChange, 'type' | 'fields'> {
  lapsed: RequirementStatus[];
}

/** Records an event for each lapsed answer, and hands the application to its applicant if one of them is required. */
export async function recordLapse(
  tx: Db,
  application: StaffApplication,
  { type, fields, lapsed }: Lapse,
  context: Omit<TurnContext, 'keyring'>,
): Promise<void> {
  const blocks = lapsed.some(({ required }) => required);
  let changed = application;
  for (const { key, label, problem } of lapsed) {
    changed = await changeApplication(tx, application.id, {
      type,
      actor: null,
      ...(blocks && changed.awaiting === 'reviewer' ? turnOf('applicant', context, fields) : sameTurn(fields)),
      data: { requirement: { key, label, code: problem?.code }, text: problem?.message },
    });
  }
  if (blocks) await mailWhatIsDue(tx, changed);
}

export function expireDocuments(db: Db, { applicationId, at }: Moment, settings: DeadlineSettings): Promise<void> {
  return db.transaction(async (tx) => {
    const application = await lockIfPending(tx, applicationId);
    if (!application) return;
    const review = await readApplicationReview(tx, application);
    const now = Math.max(Date.now(), at);
    if (!review.expiresAt || review.expiresAt.getTime() > now) return;

    const before = assess(review, review.expiresAt.getTime() - 1);
    const fields = assessedFields(review, now);
    const lapsed = fields.requirements.filter(({ state }, index) => state !== before[index]?.state);
    await noteOnApplication(tx, applicationId, { expiresAt: nextExpiry(review, now) });
    const type = 'vendor.application.requirement_expired';
    await recordLapse(tx, application, { type, fields, lapsed }, { settings, now });
  });
}
