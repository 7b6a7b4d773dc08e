import { isDeepStrictEqual } from 'node:util';
import { noteOnApplication } from '../../db/applications/applications.js';
import { withRulesDue } from '../../db/applications/turns.js';
import { saveRuns } from '../../db/checks/runs.js';
import type { Db } from '../../db/database.js';
import { recordEvent } from '../../db/events/events.js';
import { policyAt } from '../../db/policy/versions.js';
import { readHitRecords, saveHits } from '../../db/sanctions/hits.js';
import { updateVendor, vendorIdOf } from '../../db/vendors/vendors.js';
import { type StaffApplication, withoutStaffFields } from '../../domain/applications/application.js';
import { type CheckRun, checksOf, hasNewAnswer } from '../../domain/checks/run.js';
import type { SellerHits } from '../../domain/checks/seller-hits.js';
import type { EventData } from '../../domain/events/events.js';
import type { Actor } from '../../domain/fields.js';
import type { Keyring } from '../../domain/keyring.js';
import type { Policy } from '../../domain/policy/compile.js';
import { noteRulesAreDue } from '../../domain/vendors/proposal-rules.js';
import { applicantsInterest, lockApplication } from '../applications/applications.js';
import { runsOf } from '../applications/begin-review.js';
import type { Interest } from '../review/self-approval.js';
import { announceChecks, checkFields, updateChecks } from '../vendors/save-checks.js';
import { saveReview } from '../vendors/save-review.js';
import { type LockedVendor, lockVendor } from '../vendors/stored-review.js';
import { interestInChecks, recordVendorEvent, type VendorEvent } from '../vendors/vendors.js';

// Screening treats an application and a vendor alike. Neither's `updatedAt` moves, since the seller can read that.

/** What a person did about a hit. */
export interface HitAction {
  name: 'hit_dismissed' | 'hit_confirmed';
  actor: Actor;
  data: Pick<EventData, 'hit' | 'text'>;
}

/** A locked application, or the locked vendor that it became. */
export interface Seller extends SellerHits {
  /** It is screened no more, but its hits can still be decided. */
  hasEnded: boolean;
  policy: Policy;
  interest: Interest;
  /** Stores what has changed, with its events and all that follows from a result. */
  save(changed: SellerHits, action?: HitAction): Promise<void>;
}

interface Subject extends Pick<Seller, 'runs' | 'hasEnded' | 'policy' | 'interest'> {
  saveRuns(runs: CheckRun[], action?: HitAction): Promise<void>;
}

async function asApplication(tx: Db, application: StaffApplication, keyring: Keyring): Promise<Subject> {
  const applicationId = application.id;
  const hasEnded = application.status !== 'pending';
  const before = await runsOf(tx, application, keyring);

  async function save(after: CheckRun[], action?: HitAction): Promise<void> {
    await saveRuns(tx, applicationId, { before, after }, keyring);
    await noteOnApplication(tx, applicationId, { checks: checksOf(after), ...(!hasEnded && withRulesDue) });

    const data = { applicationId, application: withoutStaffFields(application) };
    if (action) await recordEvent(tx, `vendor.application.${action.name}`, action.actor, { ...data, ...action.data });
    for (const [index, { check }] of after.entries()) {
      if (hasNewAnswer(before[index]?.check ?? check, check))
        await recordEvent(tx, 'vendor.application.check_answered', action?.actor ?? null, { ...data, check });
    }
  }
  const policy = await policyAt(tx, application.policyVersion);
  return { runs: before, hasEnded, policy, interest: applicantsInterest(application), saveRuns: save };
}

/** Only its checks and its hold can still change, so its deadlines and standing are left alone. */
async function saveClosedVendor(tx: Db, locked: LockedVendor, event: VendorEvent): Promise<void> {
  const fields = await updateChecks(tx, locked, { isClosed: true });
  await updateVendor(tx, locked.vendor, { ...checkFields(locked.runs), ...fields }, { keepsUpdatedAt: true });
  await recordVendorEvent(tx, locked.vendor, event);
  await announceChecks(tx, locked, locked.vendor, event.actor);
}

function asVendor(tx: Db, locked: LockedVendor): Subject {
  const { vendor, review, now } = locked;
  const hasEnded = vendor.status === 'closed';

  async function save(runs: CheckRun[], action?: HitAction): Promise<void> {
    if (!action) return void (await saveReview(tx, { ...locked, runs }, { actor: null, isForStaff: true }));
    const { name, actor, data } = action;
    const event = { type: `vendor.${name}`, data } as const;
    if (hasEnded) return saveClosedVendor(tx, { ...locked, runs }, { ...event, actor });
    // An outdated hit keeps rules from accepting, though no check shows it.
    noteRulesAreDue(review, now);
    await saveReview(tx, { ...locked, runs }, { actor, events: [event], isForStaff: true });
  }
  return { runs: locked.runs, hasEnded, policy: review.policy, interest: interestInChecks(locked), saveRuns: save };
}

/** An application that is approved while this waits for its lock is found as a vendor. */
async function lockSubject(tx: Db, applicationId: string, keyring: Keyring): Promise<Subject> {
  const vendorId = await vendorIdOf(tx, applicationId);
  if (vendorId) return asVendor(tx, await lockVendor(tx, vendorId, { keyring }));
  const application = await lockApplication(tx, applicationId);
  return application.status === 'approved'
    ? lockSubject(tx, applicationId, keyring)
    : asApplication(tx, application, keyring);
}

export async function lockSeller(tx: Db, applicationId: string, keyring: Keyring): Promise<Seller> {
  const subject = await lockSubject(tx, applicationId, keyring);
  const hits = await readHitRecords(tx, applicationId, keyring);
  async function save(changed: SellerHits, action?: HitAction): Promise<void> {
    await saveHits(tx, applicationId, { before: hits, after: changed.hits }, keyring);
    if (action || !isDeepStrictEqual(changed.runs, subject.runs)) await subject.saveRuns(changed.runs, action);
  }
  return { ...subject, hits, save };
}
