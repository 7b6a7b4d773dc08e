import { readFacts } from '../../db/applications/facts.js';
import { readFlagCodes } from '../../db/applications/flags.js';
import { readEvidence } from '../../db/applications/reviews.js';
import { type Db, query } from '../../db/database.js';
import { recordEvent } from '../../db/events/events.js';
import type { Application } from '../../domain/applications/application.js';
import type { Check } from '../../domain/applications/checks.js';
import type { FlagCode } from '../../domain/applications/flags.js';
import type { Keyring } from '../../domain/keyring.js';
import { checksThatApply, type Policy } from '../../domain/policy/compile.js';
import type { Facts } from '../../domain/policy/rules.js';
import type { Clock } from './turns.js';

export type Services = Clock & { keyring: Keyring };

/** What a new revision does not inherit. */
export const unreviewedFields = {
  checks: '[]',
  approvals: '[]',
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
  { keyring, now = Date.now() }: Services,
): Promise<Check[]> {
  if (policy.checks.length === 0) return [];
  const stored = await readEvidence(tx, application);
  return checksToAsk(policy, await readFacts(tx, { application, flags, checks: [], stored }, keyring), now);
}

/** The reviewer's first turn is the application's first, or its second if it began with answers due. */
const announce = `INSERT INTO staff_notice (application_id, turn, overdue, is_new)
  SELECT id, turn, false, true FROM vendor_application WHERE id = $1 AND turn <= 2`;

/** For a locked application that has reached the reviewer. It acts once a revision, and keeps the flags for the trial. */
export async function beginReview(tx: Db, application: Application, policy: Policy, services: Services): Promise<void> {
  const { id } = application;
  const flags = await readFlagCodes(tx, id);
  const checks = await firstChecks(tx, application, flags, policy, services);
  const [isFirstArrival] = await query(
    tx,
    `UPDATE vendor_application SET flags_on_arrival = $2, checks = $3, rules_are_due = $4
     WHERE id = $1 AND flags_on_arrival IS NULL RETURNING id`,
    [id, flags, JSON.stringify(checks), policy.rules.length > 0 && checks.length === 0],
  );
  if (!isFirstArrival) return;
  await announceChecks(tx, application, checks);
  if (policy.review.tellStaff) await query(tx, announce, [id]);
}
