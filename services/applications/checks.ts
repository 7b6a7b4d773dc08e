import { lockIfPending, noteOnApplication } from '../../db/applications/applications.js';
import type { Moment } from '../../db/applications/deadlines.js';
import { sameTurn } from '../../db/applications/turns.js';
import { saveRuns } from '../../db/checks/runs.js';
import type { Db } from '../../db/database.js';
import { recordEvent } from '../../db/events/events.js';
import { mailApplicant } from '../../db/mail/mail.js';
import { policyAt } from '../../db/policy/versions.js';
import { type StaffApplication, withoutStaffFields } from '../../domain/applications/application.js';
import { requirePending, requireRevision } from '../../domain/applications/lifecycle.js';
import { type ApplicationCheckAnswer, outdatedRequest } from '../../domain/checks/answer.js';
import { askedAgain, type CheckRun, checksOf, replacing, timedOut } from '../../domain/checks/run.js';
import { isScreening } from '../../domain/checks/screening.js';
import { englishConflict } from '../../domain/errors.js';
import type { EventType } from '../../domain/events/events.js';
import type { Actor } from '../../domain/fields.js';
import type { Keyring } from '../../domain/keyring.js';
import { quoted } from '../../domain/nearest.js';
import type { CheckDefinition } from '../../domain/policy/check-definitions.js';
import { type Finding, isOverdue, isPending } from '../../domain/policy/checks.js';
import { answerRun, requireDefinition, runWithFinding } from '../checks/answering.js';
import type { RequirementRef } from '../review/judging.js';
import { refuseSelfApproval } from '../review/self-approval.js';
import { applicantsInterest, changeApplication, lockApplication } from './applications.js';
import { announceChecks, runsOf } from './begin-review.js';
import { acceptByChecks, withdrawStaleAcceptances } from './check-verdicts.js';

/** A locked application with its check runs. */
interface Checked {
  application: StaffApplication;
  runs: CheckRun[];
  keyring: Keyring;
}

async function withRuns(tx: Db, application: StaffApplication, keyring: Keyring): Promise<Checked> {
  return { application, runs: await runsOf(tx, application, keyring), keyring };
}

async function replaceRun(
  tx: Db,
  { application, runs, keyring }: Checked,
  [earlier, later]: [CheckRun, CheckRun],
  event: { type: EventType; actor: Actor | null },
): Promise<StaffApplication> {
  const after = replacing(runs, earlier, later);
  await saveRuns(tx, application.id, { before: runs, after }, keyring);
  const fields = { checks: checksOf(after), rulesAreDue: true };
  const changed = await changeApplication(tx, application.id, {
    ...event,
    ...sameTurn(fields),
    keepsUpdatedAt: isScreening(later.check),
    data: { check: later.check },
  });
  return acceptByChecks(tx, await withdrawStaleAcceptances(tx, changed), { checks: [later.check] });
}

async function requireAsked(tx: Db, { application, runs }: Checked, key: string): Promise<[CheckRun, CheckDefinition]> {
  const definition = requireDefinition(await policyAt(tx, application.policyVersion), key, "This application's policy");
  requirePending(application);
  const run = runs.find(({ check }) => check.key === key);
  if (!run) throw englishConflict(`The check ${quoted(key)} was not asked for this revision.`);
  return [run, definition];
}

/** An open decision does not block an answer, since the rules are evaluated again when that is carried out. */
export async function answerCheck(
  tx: Db,
  { id, key }: RequirementRef,
  actor: Actor,
  { revision, checkId, ...answer }: ApplicationCheckAnswer,
  keyring: Keyring,
): Promise<StaffApplication> {
  const checked = await withRuns(tx, await lockApplication(tx, id), keyring);
  const { application } = checked;
  await refuseSelfApproval(tx, applicantsInterest(application), actor);
  const [run] = await requireAsked(tx, checked, key);
  // A request stands through an amendment of something else, and its checker knows only the revision that it was told.
  if (revision < (run.revision ?? Infinity) || revision > application.revision) requireRevision(application, revision);
  if ((checkId ?? run.check.id) !== run.check.id) throw outdatedRequest(key);

  const answering = { applicationId: id, revision: run.inputs ? undefined : revision, actor };
  const answered = await answerRun(tx, run, answer, answering);
  if (!answered) return application;
  const { label, sellerUrl } = answered.check;
  const type = sellerUrl ? 'vendor.application.check_link_sent' : 'vendor.application.check_answered';
  const changed = await replaceRun(tx, checked, [run, answered], { type, actor });
  if (sellerUrl)
    await mailApplicant(tx, application, {
      kind: 'link_waiting',
      businessName: application.businessName,
      label,
      sellerUrl,
    });
  return changed;
}

export async function askCheckAgain(
  tx: Db,
  { id, key }: RequirementRef,
  actor: Actor,
  keyring: Keyring,
): Promise<StaffApplication> {
  const checked = await withRuns(tx, await lockApplication(tx, id), keyring);
  const [run, definition] = await requireAsked(tx, checked, key);
  const again = askedAgain(run, definition, { now: Date.now(), revision: checked.application.revision });
  const changed = await replaceRun(tx, checked, [run, again], { type: 'vendor.application.check_asked_again', actor });
  await announceChecks(tx, withoutStaffFields(changed), [again]);
  return changed;
}

export async function revealFinding(
  tx: Db,
  { id, key }: RequirementRef,
  actor: Actor,
  keyring: Keyring,
): Promise<Finding> {
  const runs = await runsOf(tx, await lockApplication(tx, id), keyring);
  const { check, finding } = runWithFinding(runs.find((run) => run.check.key === key));
  await recordEvent(tx, 'vendor.application.finding_revealed', actor, { applicationId: id, check });
  return finding;
}

/** For a register's result or error. Gives false unless the application still waits for this request. */
export async function updateApplicationRun(
  tx: Db,
  { applicationId, runId }: { applicationId: string; runId: string },
  update: (run: CheckRun) => CheckRun,
  keyring: Keyring,
): Promise<boolean> {
  const application = await lockIfPending(tx, applicationId);
  const checked = application && (await withRuns(tx, application, keyring));
  const run = checked?.runs.find(({ check }) => check.id === runId && isPending(check));
  if (!checked || !run) return false;
  const updated = update(run);
  if (isPending(updated.check)) {
    await noteOnApplication(tx, applicationId, { checks: checksOf(replacing(checked.runs, run, updated)) });
    return true;
  }
  await replaceRun(tx, checked, [run, updated], { type: 'vendor.application.check_answered', actor: null });
  // No API request is there to signal the application's run, so the outbox does that at once.
  await noteOnApplication(tx, applicationId, { nextHandoverAt: new Date(0) });
  return true;
}

export function timeOutChecks(db: Db, { applicationId, at }: Moment, keyring: Keyring): Promise<void> {
  return db.transaction(async (tx) => {
    const now = Math.max(Date.now(), at);
    for (let application = await lockIfPending(tx, applicationId); application;) {
      const checked = await withRuns(tx, application, keyring);
      const run = checked.runs.find(({ check }) => isOverdue(check, now));
      const event = { type: 'vendor.application.check_timed_out', actor: null } as const;
      application = run && (await replaceRun(tx, checked, [run, timedOut(run)], event));
    }
  });
}
