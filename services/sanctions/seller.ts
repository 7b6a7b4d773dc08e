import { isDeepStrictEqual } from 'node:util';
import { lockIfPending, noteOnApplication } from '../../db/applications/applications.js';
import { sameTurn } from '../../db/applications/turns.js';
import { saveRuns } from '../../db/checks/runs.js';
import type { Db } from '../../db/database.js';
import { recordEvent } from '../../db/events/events.js';
import { policyAt } from '../../db/policy/versions.js';
import { readHitRecords, saveHits } from '../../db/sanctions/hits.js';
import { vendorIdOf } from '../../db/vendors/vendors.js';
import { type StaffApplication, withoutStaffFields } from '../../domain/applications/application.js';
import { type CheckRun, checksOf, hasNewAnswer } from '../../domain/checks/run.js';
import type { SellerHits } from '../../domain/checks/seller-hits.js';
import type { EventData } from '../../domain/events/events.js';
import type { Actor } from '../../domain/fields.js';
import type { Keyring } from '../../domain/keyring.js';
import type { Policy } from '../../domain/policy/compile.js';
import { noteRulesAreDue } from '../../domain/vendors/proposal-rules.js';
import { applicantsInterest } from '../applications/applications.js';
import { runsOf } from '../applications/begin-review.js';
import type { Interest } from '../review/self-approval.js';
import { saveReview } from '../vendors/save-review.js';
import { type LockedVendor, lockVendor } from '../vendors/stored-review.js';
import { interestInChecks } from '../vendors/vendors.js';

// Screening treats an application and a vendor alike. Neither's `updatedAt` moves, since the seller can read that.

/** What a person did about a hit. */
export interface HitAction {
  name: 'hit_dismissed' | 'hit_confirmed';
  actor: Actor;
  data: Pick<EventData, 'hit' | 'text'>;
}

/** A locked application that is pending, or a locked vendor that is not closed. */
export interface Seller extends SellerHits {
  policy: Policy;
  interest: Interest;
  /** Stores what has changed, with its events and all that follows from a result. */
  save(changed: SellerHits, action?: HitAction): Promise<void>;
}

interface Subject extends Pick<Seller, 'runs' | 'policy' | 'interest'> {
  saveRuns(runs: CheckRun[], action?: HitAction): Promise<void>;
}

async function asApplication(tx: Db, application: StaffApplication, keyring: Keyring): Promise<Subject> {
  const applicationId = application.id;
  const before = await runsOf(tx, application, keyring);

  async function save(after: CheckRun[], action?: HitAction): Promise<void> {
    await saveRuns(tx, applicationId, { before, after }, keyring);
    // The outbox signals the application's run at once, so that it consults the rules.
    const { fields } = sameTurn({ checks: checksOf(after), rulesAreDue: true });
    await noteOnApplication(tx, applicationId, { ...fields, nextHandoverAt: new Date(0) });

    const data = { applicationId, application: withoutStaffFields(application) };
    if (action) await recordEvent(tx, `vendor.application.${action.name}`, action.actor, { ...data, ...action.data });
    for (const [index, { check }] of after.entries()) {
      if (hasNewAnswer(before[index]?.check ?? check, check))
        await recordEvent(tx, 'vendor.application.check_answered', action?.actor ?? null, { ...data, check });
    }
  }
  const policy = await policyAt(tx, application.policyVersion);
  return { runs: before, policy, interest: applicantsInterest(application), saveRuns: save };
}

function asVendor(tx: Db, locked: LockedVendor): Subject {
  const { review, now } = locked;
  async function save(runs: CheckRun[], action?: HitAction): Promise<void> {
    // An outdated hit keeps rules from accepting, though no check shows it.
    if (action) noteRulesAreDue(review, now);
    const events = action && [{ type: `vendor.${action.name}`, data: action.data } as const];
    await saveReview(tx, { ...locked, runs }, { actor: action?.actor ?? null, events, isForStaff: true });
  }
  return { runs: locked.runs, policy: review.policy, interest: interestInChecks(locked), saveRuns: save };
}

/** The vendor is looked for after the wait for the application's lock, so an approval in between is seen. */
async function lockSubject(tx: Db, applicationId: string, keyring: Keyring): Promise<Subject | undefined> {
  const application = await lockIfPending(tx, applicationId);
  if (application) return asApplication(tx, application, keyring);
  const vendorId = await vendorIdOf(tx, applicationId);
  const locked = vendorId ? await lockVendor(tx, vendorId, { keyring }) : undefined;
  return locked && locked.vendor.status !== 'closed' ? asVendor(tx, locked) : undefined;
}

export async function lockSeller(tx: Db, applicationId: string, keyring: Keyring): Promise<Seller | undefined> {
  const subject = await lockSubject(tx, applicationId, keyring);
  if (!subject) return undefined;
  const hits = await readHitRecords(tx, applicationId, keyring);
  async function save(changed: SellerHits, action?: HitAction): Promise<void> {
    await saveHits(tx, applicationId, { before: hits, after: changed.hits }, keyring);
    if (action || !isDeepStrictEqual(changed.runs, subject?.runs)) await subject?.saveRuns(changed.runs, action);
  }
  return { ...subject, hits, save };
}
