import { type ApplicationFields, noteArrival } from '../../db/applications/applications.js';
import { readFacts } from '../../db/applications/facts.js';
import { readFlagCodes } from '../../db/applications/flags.js';
import { noticeStaffOfNew } from '../../db/applications/notices.js';
import { readApplicationReview } from '../../db/applications/reviews.js';
import { readRuns, saveRuns } from '../../db/checks/runs.js';
import type { Db } from '../../db/database.js';
import { recordEvent } from '../../db/events/events.js';
import type { Application, StaffApplication } from '../../domain/applications/application.js';
import { type CheckRun, checksOf, newRun, questionsFor } from '../../domain/checks/run.js';
import type { Keyring } from '../../domain/keyring.js';
import { type Check, isPending } from '../../domain/policy/checks.js';
import type { Policy } from '../../domain/policy/compile.js';
import type { FlagCode } from '../../domain/policy/flags.js';
import { isBuiltIn } from '../../domain/policy/registers.js';
import type { Facts } from '../../domain/policy/rules.js';
import type { Context } from '../context.js';
import { readApplication } from './applications.js';
import { withdrawStaleAcceptances } from './check-verdicts.js';

/** What a new revision does not inherit. */
export const unreviewedFields: ApplicationFields = {
  approvals: [],
  ruling: null,
  flagsOnArrival: null,
  rulesAreDue: false,
};

export function runsOf(
  db: Db,
  { id, checks }: Pick<StaffApplication, 'id' | 'checks'>,
  keyring: Keyring,
): Promise<CheckRun[]> {
  return readRuns(db, id, { application: checks }, keyring);
}

/** Gives the checks that a new revision inherits: those that read none of the changed keys, unless they timed out. */
export async function keepStandingChecks(
  tx: Db,
  application: StaffApplication,
  changed: string[],
  keyring: Keyring,
): Promise<Check[]> {
  const before = await runsOf(tx, application, keyring);
  const after = before.filter(
    ({ check: { reads, state } }) => reads && state !== 'timed_out' && !reads.some((key) => changed.includes(key)),
  );
  await saveRuns(tx, application.id, { before, after }, keyring);
  return checksOf(after);
}

/** A run for each check that applies: the one among `asked`, or else a new one. */
export function runsThatApply(policy: Policy, facts: Facts, asked: CheckRun[], now: number): CheckRun[] {
  return questionsFor(policy, facts).map(
    (question) =>
      asked.find(({ check }) => check.key === question.definition.key) ??
      newRun('application', question, { now, revision: facts.application.revision }),
  );
}

/** Only an external check is asked by an event. Any other run is in the outbox. */
export async function announceChecks(tx: Db, application: Application, runs: CheckRun[]): Promise<void> {
  const applicationId = application.id;
  for (const { check } of runs.filter(({ check }) => !isBuiltIn(check.provider)))
    await recordEvent(tx, 'vendor.application.check_requested', null, { applicationId, application, check });
}

async function planChecks(
  tx: Db,
  application: Application,
  flags: FlagCode[],
  policy: Policy,
  { keyring, now = Date.now() }: Context,
): Promise<Record<'before' | 'after', CheckRun[]>> {
  if (policy.checks.length === 0) return { before: [], after: [] };
  const before = application.revision > 1 ? await runsOf(tx, await readApplication(tx, application.id), keyring) : [];
  const { sealedAnswers } = await readApplicationReview(tx, application);
  const facts = await readFacts(tx, { application, flags, runs: [], sealedAnswers }, keyring);
  return { before, after: runsThatApply(policy, facts, before, now) };
}

/** For a locked application that has reached the reviewer. It acts once a revision, and keeps the flags for the trial. */
export async function beginReview(tx: Db, application: Application, policy: Policy, context: Context): Promise<void> {
  const { id } = application;
  const flags = await readFlagCodes(tx, id);
  const { before, after } = await planChecks(tx, application, flags, policy, context);
  const checks = checksOf(after);
  const rulesAreDue = policy.rules.length > 0 && !checks.some(isPending);
  if (!(await noteArrival(tx, id, { flagsOnArrival: flags, checks, rulesAreDue }))) return;
  await saveRuns(tx, id, { before, after }, context.keyring);
  if (before.some((run) => !after.includes(run))) await withdrawStaleAcceptances(tx, await readApplication(tx, id));
  await announceChecks(
    tx,
    application,
    after.filter((run) => !before.includes(run)),
  );
  if (policy.review.tellStaff) await noticeStaffOfNew(tx, id);
}
