import type { Application } from '../../domain/applications/application.js';
import type { Keyring } from '../../domain/keyring.js';
import { type Deadline, nextDeadline } from '../../domain/vendors/clock.js';
import { firstVerification, withName } from '../../domain/vendors/dossier.js';
import { businessRow } from '../applications/applications.js';
import { type Db, queryOne } from '../database.js';
import { isNoted } from '../matching/backlog.js';
import { matchLikeApplication } from '../matching/businesses.js';
import type { Clearance } from '../policy/gate.js';
import { policyAt } from '../policy/versions.js';
import { insertion } from '../table.js';
import { storeDeadline } from './verifying/deadlines.js';
import { assessedRow, lockDossier } from './verifying/dossiers.js';
import { settle } from './verifying/settling.js';
import { vendorTable } from './vendors.js';

/** The application and its applicant must be locked. Gives the vendor's first deadline. No sealed answer is opened for that. */
export async function insertVendorProfile(
  tx: Db,
  id: string,
  application: Application,
  { vendorAnswers, requirements }: Clearance,
): Promise<Deadline | null> {
  const { id: applicationId, policyVersion } = application;
  const now = Date.now();
  const dossier = {
    ...firstVerification(requirements, vendorAnswers.answers, now),
    policy: withName(await policyAt(tx, policyVersion)),
    answers: vendorAnswers.answers,
    proposed: {},
    revision: 1,
  };
  const row = { id, applicationId, ...businessRow(application), ...vendorAnswers, ...assessedRow(dossier, now) };
  const { sql, values } = insertion(vendorTable, row);
  const inserting = `${sql} RETURNING ${isNoted('v.application_id')} AS "wasBehind"`;
  const { wasBehind } = await queryOne<{ wasBehind: boolean }>(tx, inserting, values);
  // Otherwise it was in the backlog already, and stays there.
  if (!wasBehind) await matchLikeApplication(tx, applicationId);
  return nextDeadline(dossier, null, now);
}

/** It follows the approval's own event and mail, since a document that expires soon falls due at once. */
export async function startVerification(tx: Db, id: string, first: Deadline | null, keyring: Keyring): Promise<void> {
  if (!first) return;
  if (first.at > Date.now()) await storeDeadline(tx, id, first);
  else await settle(tx, await lockDossier(tx, id, { keyring }), { actor: null });
}
