import { takeDueRuns, vendorsWithDueRuns } from '../../db/checks/due.js';
import type { Db } from '../../db/database.js';
import { outdatedRequest, type VendorCheckAnswer } from '../../domain/checks/answer.js';
import { askedAgain, type CheckRun, replacing, timedOut } from '../../domain/checks/run.js';
import { englishConflict } from '../../domain/errors.js';
import type { Actor } from '../../domain/fields.js';
import { quoted } from '../../domain/nearest.js';
import { type Finding, isOpen } from '../../domain/policy/checks.js';
import { refuseIfClosed } from '../../domain/vendors/vendor.js';
import { answerRun, requireDefinition, runWithFinding } from '../checks/answering.js';
import type { Context } from '../context.js';
import type { RequirementRef } from '../review/judging.js';
import { refuseSelfApproval } from '../review/self-approval.js';
import { aboutRun } from './save-checks.js';
import { saveReview } from './save-review.js';
import { lockVendor } from './stored-review.js';
import { interestInChecks, recordVendorEvent } from './vendors.js';

const whose = "This vendor's policy";

/** Approval hands over an application's results, and its open requests. */
export async function takeOverChecks(tx: Db, id: string, runs: CheckRun[], context: Context): Promise<void> {
  const locked = await lockVendor(tx, id, context);
  await saveReview(tx, { ...locked, storedRuns: runs, runs }, { actor: null, isForStaff: true });
}

export async function answerVendorCheck(
  tx: Db,
  { id, key }: RequirementRef,
  actor: Actor,
  { checkId, ...answer }: VendorCheckAnswer,
  context: Context,
): Promise<void> {
  const locked = await lockVendor(tx, id, context);
  const { vendor, review, runs } = locked;
  await refuseSelfApproval(tx, interestInChecks(locked), actor);
  requireDefinition(review.policy, key, whose);
  refuseIfClosed(vendor);
  const run = runs.find(({ check }) => check.key === key && check.id === checkId);
  if (!run) throw outdatedRequest(key);
  const answered = await answerRun(tx, run, answer, { applicationId: vendor.applicationId, actor });
  if (answered) await saveReview(tx, { ...locked, runs: replacing(runs, run, answered) }, { actor, isForStaff: true });
}

/** Asks about the answers in force, and about the proposals if they have this check too. */
export async function askVendorCheckAgain(
  tx: Db,
  { id, key }: RequirementRef,
  actor: Actor,
  context: Context,
): Promise<void> {
  const locked = await lockVendor(tx, id, context);
  const definition = requireDefinition(locked.review.policy, key, whose);
  refuseIfClosed(locked.vendor);
  const { now } = locked;
  const runs = locked.runs.map((run) => (run.check.key === key ? askedAgain(run, definition, { now }) : run));
  const events = runs
    .filter(({ check }) => check.key === key)
    .map((run) => ({ type: 'vendor.check_asked_again', data: aboutRun(run) }) as const);
  if (events.length === 0) throw englishConflict(`The check ${quoted(key)} does not apply to this vendor.`);
  await saveReview(tx, { ...locked, runs }, { actor, events, isForStaff: true });
}

export async function revealVendorFinding(
  tx: Db,
  { id, key, checkId }: RequirementRef & { checkId?: string | null },
  actor: Actor,
  context: Context,
): Promise<Finding> {
  const { vendor, runs } = await lockVendor(tx, id, context);
  const run = runWithFinding(runs.find(({ check }) => check.key === key && check.id === (checkId ?? check.id)));
  await recordVendorEvent(tx, vendor, { type: 'vendor.finding_revealed', actor, data: aboutRun(run) });
  return run.finding;
}

/** For a register's result or error. Gives false unless the vendor still waits for this request. */
export async function updateVendorRun(
  tx: Db,
  { vendorId, runId }: { vendorId: string; runId: string },
  update: (run: CheckRun) => CheckRun,
  context: Context,
): Promise<boolean> {
  const locked = await lockVendor(tx, vendorId, context);
  const run = locked.runs.find(({ check }) => check.id === runId && isOpen(check));
  if (!run) return false;
  await saveReview(
    tx,
    { ...locked, runs: replacing(locked.runs, run, update(run)) },
    { actor: null, isForStaff: true },
  );
  return true;
}

async function advanceRuns(tx: Db, id: string, context: Context): Promise<void> {
  const locked = await lockVendor(tx, id, context);
  const { vendor, review, now } = locked;
  const due = await takeDueRuns(tx, vendor.applicationId);
  if (due.size === 0 || vendor.status === 'closed') return;
  const runs = locked.runs.map((run) => {
    const { id: runId = '', key } = run.check;
    if (!due.has(runId)) return run;
    if (isOpen(run.check)) return timedOut(run);
    return askedAgain(run, requireDefinition(review.policy, key, whose), {
      now,
      isBulk: true,
      recheckId: due.get(runId),
    });
  });
  await saveReview(tx, { ...locked, runs }, { actor: null, isForStaff: true });
}

const batchSize = 50;

/** Times out, or asks again, the checks of some vendors that are due. One vendor's error holds up no other. */
export async function advanceDueChecks(db: Db, context: Context): Promise<boolean> {
  const ids = await vendorsWithDueRuns(db, batchSize);
  const errors: unknown[] = [];
  for (const id of ids)
    await db.transaction((tx) => advanceRuns(tx, id, context)).catch((error: unknown) => errors.push(error));
  if (errors.length > 0) throw errors[0];
  return ids.length > 0;
}
