import { lockIfPending, noteOnApplication } from '../../db/applications/applications.js';
import { assessedFields, readApplicationReview } from '../../db/applications/reviews.js';
import { sameTurn } from '../../db/applications/turns.js';
import type { Db } from '../../db/database.js';
import { repeatsEarlierFile } from '../../db/files/attachments.js';
import type { StaffApplication } from '../../domain/applications/application.js';
import { type Check, checkAsActor } from '../../domain/policy/checks.js';
import { type ApplicationReview, proposedFileIds } from '../../domain/review/review.js';
import { withoutAcceptance, withVerdict } from '../../domain/review/verdicts.js';
import { scanErrors } from '../review/files.js';
import { eventAbout } from '../review/judging.js';
import { type ApplicationChange, changeApplication } from './applications.js';

// A check with `accepts` stands in for a reviewer, for as long as it has passed.

function saveVerdicts(
  tx: Db,
  id: string,
  review: ApplicationReview,
  event: Omit<ApplicationChange, 'fields'>,
): Promise<StaffApplication> {
  return changeApplication(tx, id, {
    ...event,
    ...sameTurn({ ...assessedFields(review, Date.now()), rulesAreDue: true }),
  });
}

/** It leaves to a person what a person has judged or the applicant has disputed, and waits for a virus scan. */
export async function acceptByChecks(
  tx: Db,
  application: StaffApplication,
  { checks, fileId }: { checks: Check[]; fileId?: string },
): Promise<StaffApplication> {
  let changed = application;
  for (const check of checks.filter(({ state }) => state === 'passed')) {
    for (const key of check.accepts ?? []) {
      const review = await readApplicationReview(tx, changed);
      const requirement = review.applicable.find((each) => each.key === key);
      const isOpen = changed.requirements.some((each) => each.key === key && each.state === 'provided');
      if (!requirement || !isOpen || review.repliedTo.includes(key)) continue;
      const fileIds = proposedFileIds(review, requirement);
      if (fileId && !fileIds.includes(fileId)) continue;
      // A rejected file that is uploaded again has a new id, so its rejection does not come back by itself.
      if (review.pastRejections.length > 0 && (await repeatsEarlierFile(tx, application.id, fileIds))) continue;
      if ((await scanErrors(tx, review, [key])).length > 0) continue;
      const actor = checkAsActor(check);
      const accepted = withVerdict(review, [key], { state: 'accepted' }, actor, Date.now());
      const type = 'vendor.application.requirement_accepted';
      changed = await saveVerdicts(tx, application.id, accepted, { type, ...eventAbout(requirement, actor) });
    }
  }
  return changed;
}

/** For a file whose virus scan ended only after a check had passed. */
export async function acceptScannedFile(tx: Db, applicationId: string, fileId: string): Promise<void> {
  const application = await lockIfPending(tx, applicationId);
  if (!application) return;
  const changed = await acceptByChecks(tx, application, { checks: application.checks, fileId });
  if (changed !== application) await noteOnApplication(tx, applicationId, { nextHandoverAt: new Date() });
}

/** Takes back what a check accepted, once that check has failed, is asked again or no longer applies. */
export async function withdrawStaleAcceptances(tx: Db, application: StaffApplication): Promise<StaffApplication> {
  if (application.requirements.every(({ state }) => state !== 'accepted')) return application;
  const passed = application.checks.filter(({ state }) => state === 'passed').map((check) => checkAsActor(check).id);
  let review: ApplicationReview = await readApplicationReview(tx, application);
  let changed = application;
  for (const requirement of review.applicable) {
    const by = review.verdicts[requirement.key]?.by;
    if (by?.type !== 'check' || passed.includes(by.id)) continue;
    review = withoutAcceptance(review, requirement.key);
    const type = 'vendor.application.acceptance_withdrawn';
    changed = await saveVerdicts(tx, application.id, review, { type, ...eventAbout(requirement, by) });
  }
  return changed;
}
