import { businessRow } from '../../db/applications/applications.js';
import { type Db, queryOne } from '../../db/database.js';
import { isNoted } from '../../db/matching/backlog.js';
import { matchLikeApplication } from '../../db/matching/businesses.js';
import { policyAt } from '../../db/policy/versions.js';
import { insertion } from '../../db/table.js';
import { storeDeadline } from '../../db/vendors/deadlines.js';
import { vendorTable } from '../../db/vendors/vendors.js';
import type { Application } from '../../domain/applications/application.js';
import type { Keyring } from '../../domain/keyring.js';
import { type Deadline, nextDeadline } from '../../domain/vendors/deadlines.js';
import { firstVerification, withName } from '../../domain/vendors/review.js';
import type { ApprovalAllowed } from '../applications/approval-gate.js';
import { saveReview } from './save-review.js';
import { assessedRow, lockReview } from './stored-review.js';

/** The application and its applicant must be locked. Gives the vendor's first deadline. No sealed answer is opened for that. */
export async function insertVendorProfile(
  tx: Db,
  id: string,
  application: Application,
  { vendorAnswers, requirements }: ApprovalAllowed,
): Promise<Deadline | null> {
  const { id: applicationId, policyVersion } = application;
  const now = Date.now();
  const review = {
    ...firstVerification(requirements, vendorAnswers.answers, now),
    policy: withName(await policyAt(tx, policyVersion)),
    answers: vendorAnswers.answers,
    proposed: {},
    revision: 1,
  };
  const row = { id, applicationId, ...businessRow(application), ...vendorAnswers, ...assessedRow(review, now) };
  const { sql, values } = insertion(vendorTable, row);
  const inserting = `${sql} RETURNING ${isNoted('v.application_id')} AS "wasBehind"`;
  const { wasBehind } = await queryOne<{ wasBehind: boolean }>(tx, inserting, values);
  // Otherwise it was in the backlog already, and stays there.
  if (!wasBehind) await matchLikeApplication(tx, applicationId);
  return nextDeadline(review, null, now);
}

/** It follows the approval's own event and mail, since a document that expires soon falls due at once. */
export async function startVerification(tx: Db, id: string, first: Deadline | null, keyring: Keyring): Promise<void> {
  if (!first) return;
  if (first.at > Date.now()) await storeDeadline(tx, id, first);
  else await saveReview(tx, await lockReview(tx, id, { keyring }), { actor: null });
}
