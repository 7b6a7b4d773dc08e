import { type ApplicationFields, noteArrival } from '../../db/applications/applications.js';
import { readFacts } from '../../db/applications/facts.js';
import { readFlagCodes } from '../../db/applications/flags.js';
import { noticeStaffOfNew } from '../../db/applications/notices.js';
import { readApplicationReview } from '../../db/applications/reviews.js';
import type { Db } from '../../db/database.js';
import { recordEvent } from '../../db/events/events.js';
import type { Application } from '../../domain/applications/application.js';
import type { Check } from '../../domain/policy/checks.js';
import { checksThatApply, type Policy } from '../../domain/policy/compile.js';
import type { FlagCode } from '../../domain/policy/flags.js';
import type { Facts } from '../../domain/policy/rules.js';
import type { Context } from '../context.js';

/** What a new revision does not inherit. */
export const unreviewedFields: ApplicationFields = {
  checks: [],
  approvals: [],
  ruling: null,
  flagsOnArrival: null,
  rulesAreDue: false,
};

/** The checks whose condition holds, and that have not been asked. */
export function checksToAsk(policy: Policy, facts: Facts, now: number): Check[] {
  return checksThatApply(policy, facts)
    .filter(({ key }) => !Object.hasOwn(facts.checks, key))
    .map(({ key, label, timeoutMs }) => {
      const dueAt = timeoutMs > 0 ? new Date(now + timeoutMs).toISOString() : null;
      return { key, label, state: 'pending', detail: null, url: null, dueAt };
    });
}

export async function announceChecks(tx: Db, application: Application, checks: Check[]): Promise<void> {
  const applicationId = application.id;
  for (const check of checks)
    await recordEvent(tx, 'vendor.application.check_requested', null, { applicationId, application, check });
}

async function firstChecks(
  tx: Db,
  application: Application,
  flags: FlagCode[],
  policy: Policy,
  { keyring, now = Date.now() }: Context,
): Promise<Check[]> {
  if (policy.checks.length === 0) return [];
  const { sealedAnswers } = await readApplicationReview(tx, application);
  return checksToAsk(policy, await readFacts(tx, { application, flags, checks: [], sealedAnswers }, keyring), now);
}

/** For a locked application that has reached the reviewer. It acts once a revision, and keeps the flags for the trial. */
export async function beginReview(tx: Db, application: Application, policy: Policy, context: Context): Promise<void> {
  const { id } = application;
  const flags = await readFlagCodes(tx, id);
  const checks = await firstChecks(tx, application, flags, policy, context);
  const rulesAreDue = policy.rules.length > 0 && checks.length === 0;
  if (!(await noteArrival(tx, id, { flagsOnArrival: flags, checks, rulesAreDue }))) return;
  await announceChecks(tx, application, checks);
  if (policy.review.tellStaff) await noticeStaffOfNew(tx, id);
}
