import type { StaffApplication } from '../../domain/applications/application.js';
import {
  type Check,
  type CheckAnswer,
  isOverdue,
  isRepeat,
  withAnswer,
  withCheck,
} from '../../domain/applications/checks.js';
import { requirePending, requireRevision } from '../../domain/applications/lifecycle.js';
import { conflict, Refusal } from '../../domain/errors.js';
import type { Actor } from '../../domain/fields.js';
import { advice, quoted } from '../../domain/policy/nearest.js';
import type { Db } from '../database.js';
import { policyAt } from './versions.js';
import { changeApplication, lockApplication, lockIfPending } from '../applications/applications.js';
import { requireNoSelfApproval } from '../applications/deciding/approvals.js';
import type { Moment } from '../applications/deadlines.js';
import { sameTurn } from '../applications/turns.js';

function changeCheck(
  tx: Db,
  { id, checks }: StaffApplication,
  check: Check,
  actor: Actor | null,
): Promise<StaffApplication> {
  return changeApplication(tx, id, {
    type: check.state === 'timed_out' ? 'vendor.application.check_timed_out' : 'vendor.application.check_answered',
    actor,
    ...sameTurn({ checks: JSON.stringify(withCheck(checks, check)), rulesAreDue: true }),
    data: { check },
  });
}

async function requireKnownCheck(tx: Db, { policyVersion }: StaffApplication, key: string): Promise<void> {
  const keys = (await policyAt(tx, policyVersion)).checks.map((check) => check.key);
  if (keys.includes(key)) return;
  throw new Refusal('NOT_FOUND', `This application's policy has no check ${quoted(key)}.${advice(key, keys)}`);
}

/**
 * An answer counts after a time-out too, and replaces an earlier one. Nor does it wait for an open decision, which the
 * rules are asked about again when it is carried out. The same answer again changes nothing.
 */
export async function answerCheck(
  tx: Db,
  { id, key }: { id: string; key: string },
  actor: Actor,
  answer: CheckAnswer,
): Promise<StaffApplication> {
  const application = await lockApplication(tx, id);
  await requireNoSelfApproval(tx, application, actor);
  await requireKnownCheck(tx, application, key);
  requirePending(application);
  requireRevision(application, answer.revision);
  const asked = application.checks.find((check) => check.key === key);
  if (!asked) throw conflict(`The check ${quoted(key)} was not asked for this revision.`);
  if (isRepeat(asked, answer)) return application;
  return changeCheck(tx, application, withAnswer(asked, answer, actor, Date.now()), actor);
}

export function timeOutChecks(db: Db, { applicationId, at }: Moment): Promise<void> {
  return db.transaction(async (tx) => {
    let application = await lockIfPending(tx, applicationId);
    if (!application) return;
    const now = Math.max(Date.now(), at);
    for (const check of application.checks.filter((each) => isOverdue(each, now))) {
      application = await changeCheck(tx, application, { ...check, state: 'timed_out' }, null);
    }
  });
}
