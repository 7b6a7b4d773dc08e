import { lockIfPending } from '../../db/applications/applications.js';
import type { Moment } from '../../db/applications/deadlines.js';
import { assessedRow, readEvidence } from '../../db/applications/reviews.js';
import { sameTurn } from '../../db/applications/turns.js';
import { type Db, query } from '../../db/database.js';
import type { StaffApplication } from '../../domain/applications/application.js';
import type { DeadlineSettings } from '../../domain/applications/lifecycle.js';
import { type FailedFile, scanProblems } from '../../domain/files/file.js';
import { documentsIn } from '../../domain/policy/answers.js';
import type { RequirementStatus } from '../../domain/policy/requirement.js';
import { assess, nextExpiry } from '../../domain/review/assess.js';
import { type ApplicationChange, changeApplication } from './applications.js';
import { type Clock, mailWhatIsDue, turnOf } from './turns.js';

// An answer that was good stops being so, and no person has acted.

interface Lapse extends Pick<ApplicationChange, 'type' | 'fields'> {
  lapsed: RequirementStatus[];
}

/** Records each, and gives the application back to its applicant if a required one is among them. */
async function recordLapse(
  tx: Db,
  application: StaffApplication,
  { type, fields, lapsed }: Lapse,
  clock: Clock,
): Promise<void> {
  const blocks = lapsed.some(({ required }) => required);
  let changed = application;
  for (const { key, label, problem } of lapsed) {
    changed = await changeApplication(tx, application.id, {
      type,
      actor: null,
      ...(blocks && changed.awaiting === 'reviewer' ? turnOf('applicant', clock, fields) : sameTurn(fields)),
      data: { requirement: { key, label, code: problem?.code }, text: problem?.message },
    });
  }
  if (blocks) await mailWhatIsDue(tx, changed);
}

export function expireDocuments(db: Db, { applicationId, at }: Moment, settings: DeadlineSettings): Promise<void> {
  return db.transaction(async (tx) => {
    const application = await lockIfPending(tx, applicationId);
    if (!application) return;
    const evidence = await readEvidence(tx, application);
    const now = Math.max(Date.now(), at);
    if (!evidence.expiresAt || evidence.expiresAt.getTime() > now) return;

    const before = assess(evidence, evidence.expiresAt.getTime() - 1);
    const requirements = assess(evidence, now);
    const lapsed = requirements.filter(({ state }, index) => state !== before[index]?.state);
    await query(tx, `UPDATE vendor_application SET expires_at = $2 WHERE id = $1`, [
      applicationId,
      nextExpiry(evidence, now),
    ]);
    const fields = assessedRow(evidence, requirements);
    await recordLapse(
      tx,
      application,
      { type: 'vendor.application.requirement_expired', fields, lapsed },
      { settings, now },
    );
  });
}

/** For a file that was scanned only after it was sent in. A repeat changes nothing. */
export function rejectAnswersWithFile(
  db: Db,
  { id: fileId, scan }: FailedFile,
  settings: DeadlineSettings,
): Promise<void> {
  return db.transaction(async (tx) => {
    const [pending] = await query<{ id: string }>(
      tx,
      `SELECT a.id FROM vendor_application a JOIN vendor_file_attachment ON application_id = a.id
       WHERE file_id = $1 AND a.status = 'pending'`,
      [fileId],
    );
    const application = pending && (await lockIfPending(tx, pending.id));
    if (!application) return;
    const now = Date.now();
    const evidence = await readEvidence(tx, application);
    const keys = evidence.applicable
      .filter((each) => documentsIn(each, evidence.answers).some(({ fileIds }) => fileIds.includes(fileId)))
      .map(({ key }) => key)
      .filter((key) => !['rejected', 'waived'].includes(evidence.judgements[key]?.state ?? ''));
    const rejection = { state: 'rejected', ...scanProblems[scan], by: null, at: new Date(now).toISOString() } as const;
    const rejections = keys.map((key) => [key, rejection] as const);
    const judged = { ...evidence, judgements: { ...evidence.judgements, ...Object.fromEntries(rejections) } };
    const requirements = assess(judged, now);
    const lapsed = requirements.filter(({ key }) => keys.includes(key));
    const fields = assessedRow(judged, requirements);
    await recordLapse(
      tx,
      application,
      { type: 'vendor.application.requirement_rejected', fields, lapsed },
      { settings, now },
    );
  });
}
