import { personBehind } from '../../db/accounts/api-keys.js';
import { readFlags } from '../../db/applications/flags.js';
import { readApplicationReview } from '../../db/applications/reviews.js';
import { openedFileIds } from '../../db/applications/timeline.js';
import type { Db } from '../../db/database.js';
import { findUndismissedHit } from '../../db/sanctions/hits.js';
import type { StaffApplication } from '../../domain/applications/application.js';
import { type AnswerHistory, type ApprovalPreview, concernsAbout } from '../../domain/applications/approval-preview.js';
import { englishRefusal, Refusal } from '../../domain/errors.js';
import type { Actor } from '../../domain/fields.js';
import type { Keyring } from '../../domain/keyring.js';
import { flagMessages } from '../../domain/policy/flags.js';
import { proposedFileIds } from '../../domain/review/review.js';
import { readApplication, requireNoOpenDecision } from './applications.js';
import { whyNotInBulk } from './approval-gate.js';
import { requireDecidable } from './deciding.js';

async function readAnswerHistory(db: Db, application: StaffApplication): Promise<AnswerHistory> {
  const review = await readApplicationReview(db, application);
  const { applicable, verdicts, repliedTo } = review;
  const opened = await openedFileIds(db, application.id);
  const unopened = applicable
    .filter((requirement) => proposedFileIds(review, requirement).some((id) => !opened.includes(id)))
    .map(({ key }) => key);
  const waivedAfterRejection = Object.keys(verdicts).filter((key) => verdicts[key]?.wasRejected);
  return { unopened, repliedTo, waivedAfterRejection };
}

/** What `actor`'s approval would do just now, by the checks that the approval itself makes. It changes nothing. */
export async function previewApproval(
  db: Db,
  { id, revision }: { id: string; revision?: number },
  actor: Actor,
  keyring: Keyring,
): Promise<ApprovalPreview> {
  const application = await readApplication(db, id);
  const readerId = await personBehind(db, actor);
  const flags = (await readFlags(db, [application.id], { readerId })).get(application.id) ?? [];
  const history = await readAnswerHistory(db, application);
  const concerns = concernsAbout(application, { flags, history, hit: await findUndismissedHit(db, application.id) });
  const preview = {
    application: { ...application, flags },
    concerns,
    bulkRefusal: await whyNotInBulk(db, application),
  };
  try {
    const { firstOfTwo } = await requireDecidable(db, application, { kind: 'approve', revision }, actor, keyring);
    await requireNoOpenDecision(db, application.id);
    if (flags.some(({ code }) => code === 'slug_taken'))
      throw englishRefusal('UNIQUE_VIOLATION', flagMessages.slug_taken);
    return { ...preview, refusal: null, isFinal: !firstOfTwo };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { ...preview, refusal: error.message, isFinal: false };
  }
}
