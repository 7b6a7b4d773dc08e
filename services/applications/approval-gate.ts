import { isApplicantBanned } from '../../db/applications/applications.js';
import { readApplicationReview } from '../../db/applications/reviews.js';
import type { Db } from '../../db/database.js';
import { policyAt } from '../../db/policy/versions.js';
import type { Application, StaffApplication } from '../../domain/applications/application.js';
import type { FieldError } from '../../domain/errors.js';
import type { Actor } from '../../domain/fields.js';
import { flagMessages } from '../../domain/policy/flags.js';
import { blocksApproval } from '../../domain/policy/requirement.js';
import { assess } from '../../domain/review/assess.js';
import { type ApprovedReview, approveReview } from '../../domain/review/verdicts.js';
import { screeningDoubts } from '../checks/screening-doubts.js';
import { errorAbout, scanErrors } from '../review/files.js';

export interface ApprovalRefused {
  message: string;
  errors?: FieldError[];
}

/** Whether the locked application can be approved, but for its slug. The answer holds until the commit. */
export async function checkApproval(
  tx: Db,
  application: Application,
  reviewer: Actor,
): Promise<ApprovalRefused | ApprovedReview> {
  if (await isApplicantBanned(tx, application)) return { message: flagMessages.applicant_banned };

  const now = Date.now();
  const review = await readApplicationReview(tx, application);
  const requirements = assess(review, now);
  const provided = requirements.filter(({ state }) => state === 'provided').map(({ key }) => key);
  const errors = [
    ...requirements.filter(blocksApproval).map(({ key, label, state }) => errorAbout(key, label, state)),
    ...(await scanErrors(tx, review, provided)),
  ];
  const stored = { answers: application.answers, sealedAnswers: review.sealedAnswers };
  if (errors.length === 0) return approveReview(review, stored, reviewer, now);
  return {
    message: ['This application cannot be approved yet.', ...errors.map(({ message }) => message)].join(' '),
    errors,
  };
}

/** Whether a seller may trade despite its screening is for a person to decide, one application at a time. */
export async function whyNotInBulk(tx: Db, { id, policyVersion, checks }: StaffApplication): Promise<string | null> {
  const states = Object.fromEntries(checks.map(({ key, state }) => [key, state]));
  const doubts = await screeningDoubts(
    tx,
    { subject: 'application', applicationId: id },
    await policyAt(tx, policyVersion),
    { checks: states },
  );
  return doubts.length > 0 ? [...doubts, 'Open it, and decide it by itself.'].join(' ') : null;
}
