import { saveRuns } from '../../db/checks/runs.js';
import type { Db } from '../../db/database.js';
import { noticeStaffOfFailure, readVendorFacts } from '../../db/vendors/checks.js';
import type { VendorFields } from '../../db/vendors/vendors.js';
import { type CheckRun, checksOf } from '../../domain/checks/run.js';
import type { Actor } from '../../domain/fields.js';
import { type Check, checkAsActor, worstStateOf } from '../../domain/policy/checks.js';
import type { Policy } from '../../domain/policy/compile.js';
import { isBuiltIn } from '../../domain/policy/registers.js';
import {
  changesOf,
  checksThatHold,
  newFailures,
  planRuns,
  requestFailedAnswers,
  runsAfterClosing,
  type VendorFacts,
} from '../../domain/vendors/checks.js';
import { heldForFailure } from '../../domain/vendors/hold.js';
import { noteRulesAreDue } from '../../domain/vendors/proposal-rules.js';
import type { VendorDetail } from '../../domain/vendors/vendor.js';
import type { LockedVendor, OpenedVendor } from './stored-review.js';
import { mailOwners, recordVendorEvent, type VendorEvent } from './vendors.js';

// The part of `saveReview` that keeps a vendor's checks in step with its answers.

export const checksVendors = ({ checks }: Policy): boolean => checks.some(({ reads }) => reads);

export async function factsOfVendor(db: Db, { vendor }: OpenedVendor): Promise<VendorFacts> {
  const [facts] = await readVendorFacts(db, [{ applicationId: vendor.applicationId, business: vendor }]);
  return facts as VendorFacts;
}

export function checkFields(runs: CheckRun[]): VendorFields {
  const checks = checksOf(runs, 'vendor');
  return { checks, proposedChecks: checksOf(runs, 'proposal'), checkState: worstStateOf(checks) };
}

/** A ruling is about the proposals, policy and results as they were. */
function outdateRuling({ before, review, storedRuns, runs, now }: LockedVendor): void {
  const states = (all: CheckRun[]): string => all.map(({ check }) => `${check.id} ${check.state}`).join();
  const isSame =
    review.revision === before.revision &&
    review.policy.version === before.policy.version &&
    states(runs) === states(storedRuns);
  if (isSame) return;
  delete review.ruling;
  noteRulesAreDue(review, now);
}

/** Asks what is new, and applies `onFail` to each new failure, however the vendor came by it. Gives the columns to write. */
export async function updateChecks(
  tx: Db,
  locked: LockedVendor,
  { isClosed, isBulk }: { isClosed: boolean; isBulk?: boolean },
): Promise<VendorFields> {
  const { vendor, review, storedRuns, keyring, now } = locked;
  if (isClosed) locked.runs = runsAfterClosing(locked.runs);
  else if (!checksVendors(review.policy)) locked.runs = [];
  else locked.runs = planRuns(review, await factsOfVendor(tx, locked), locked.runs, { now, isBulk });
  outdateRuling(locked);
  if (storedRuns.length + locked.runs.length === 0) return {};

  const failures = newFailures(storedRuns, locked.runs);
  requestFailedAnswers(review, locked.runs, failures, now);
  const holding = checksThatHold(storedRuns, locked.runs);
  const hold = holding.reduce((held, check) => heldForFailure(held, check, now), locked.hold);
  await saveRuns(tx, vendor.applicationId, { before: storedRuns, after: locked.runs }, keyring);
  return { ...checkFields(locked.runs), hold };
}

export const aboutRun = ({ subject, check }: CheckRun): VendorEvent['data'] => ({
  check,
  ...(subject === 'proposal' && { isProposed: true }),
});

/** The event for a program. It shows the request, and not the last result that the vendor keeps meanwhile. */
export function requestEvent(run: CheckRun): VendorEvent[] {
  if (isBuiltIn(run.check.provider)) return [];
  const { overruled, isAskedAgain, ...asked } = run.check;
  const check: Check = { ...asked, state: 'pending', detail: null, url: null, checkedAt: null };
  return [{ type: 'vendor.check_requested', actor: null, data: aboutRun({ ...run, check }) }];
}

async function announceFailures(
  tx: Db,
  locked: LockedVendor,
  vendor: VendorDetail,
  failures: Check[],
  actorOf: (check: Check) => Actor | null,
): Promise<void> {
  for (const check of failures)
    await recordVendorEvent(tx, vendor, { type: 'vendor.check_failed', actor: actorOf(check), data: { check } });
  if (failures.length > 0) await noticeStaffOfFailure(tx, vendor.applicationId);
  const [check] = checksThatHold(locked.storedRuns, locked.runs);
  if (!check || locked.hold) return;
  const data = { check, text: heldForFailure(null, check, locked.now).reason };
  await recordVendorEvent(tx, vendor, { type: 'vendor.held', actor: checkAsActor(check), data });
}

/** The events and mail that follow from what `updateChecks` has stored. `actor` is whoever answered, if anyone did. */
export async function announceChecks(
  tx: Db,
  locked: LockedVendor,
  vendor: VendorDetail,
  actor: Actor | null,
): Promise<void> {
  const changes = changesOf(locked.storedRuns, locked.runs);
  const failures = newFailures(locked.storedRuns, locked.runs);
  for (const { change, run } of vendor.status === 'closed' ? [] : changes) {
    const { label, sellerUrl } = run.check;
    const events =
      change === 'requested'
        ? requestEvent(run)
        : [{ type: `vendor.check_${change}`, actor, data: aboutRun(run) } as const];
    for (const event of failures.includes(run.check) ? [] : events) await recordVendorEvent(tx, vendor, event);
    if (change === 'link_sent' && sellerUrl)
      await mailOwners(tx, vendor, { kind: 'vendor_link_waiting', label, sellerUrl });
  }
  const wasAnswered = (check: Check): boolean =>
    changes.some(({ change, run }) => change === 'answered' && run.check === check);
  await announceFailures(tx, locked, vendor, failures, (check) => (wasAnswered(check) ? actor : null));
}
