import { isDeepStrictEqual } from 'node:util';
import { personBehind } from '../../db/accounts/api-keys.js';
import { lockIfPending } from '../../db/applications/applications.js';
import type { Moment } from '../../db/applications/deadlines.js';
import { reportersOfFailure } from '../../db/applications/timeline.js';
import { sameTurn } from '../../db/applications/turns.js';
import type { Db } from '../../db/database.js';
import { policyAt } from '../../db/policy/versions.js';
import type { StaffApplication } from '../../domain/applications/application.js';
import { requirePending, requireRevision } from '../../domain/applications/lifecycle.js';
import { englishConflict, englishRefusal } from '../../domain/errors.js';
import type { Actor } from '../../domain/fields.js';
import { advice, quoted } from '../../domain/nearest.js';
import { type Check, type CheckAnswer, isOverdue, withAnswer, withCheck } from '../../domain/policy/checks.js';
import { refuseSelfApproval } from '../review/self-approval.js';
import { applicantsInterest, changeApplication, lockApplication } from './applications.js';

function changeCheck(
  tx: Db,
  { id, checks }: StaffApplication,
  check: Check,
  actor: Actor | null,
): Promise<StaffApplication> {
  return changeApplication(tx, id, {
    type: check.state === 'timed_out' ? 'vendor.application.check_timed_out' : 'vendor.application.check_answered',
    actor,
    ...sameTurn({ checks: withCheck(checks, check), rulesAreDue: true }),
    data: { check },
  });
}

async function requireKnownCheck(tx: Db, { policyVersion }: StaffApplication, key: string): Promise<void> {
  const keys = (await policyAt(tx, policyVersion)).checks.map((check) => check.key);
  if (keys.includes(key)) return;
  throw englishRefusal('NOT_FOUND', `This application's policy has no check ${quoted(key)}.${advice(key, keys)}`);
}

/** Whether a person overrules a failed check. An API key counts as its maker, unless that key alone reported the failure. */
async function isPersonal(tx: Db, application: StaffApplication, key: string, actor: Actor): Promise<boolean> {
  if (actor.type === 'user') return true;
  if ((await personBehind(tx, actor)) === actor.id) return false;
  return !isDeepStrictEqual(await reportersOfFailure(tx, application, key), [actor.id]);
}

/**
 * An answer counts after a time-out too, and replaces an earlier one. An open decision does not block it, since the rules
 * are evaluated again when that is carried out. The same answer again changes nothing.
 */
export async function answerCheck(
  tx: Db,
  { id, key }: { id: string; key: string },
  actor: Actor,
  answer: CheckAnswer,
): Promise<StaffApplication> {
  const application = await lockApplication(tx, id);
  await refuseSelfApproval(tx, applicantsInterest(application), actor);
  await requireKnownCheck(tx, application, key);
  requirePending(application);
  requireRevision(application, answer.revision);
  const asked = application.checks.find((check) => check.key === key);
  if (!asked) throw englishConflict(`The check ${quoted(key)} was not asked for this revision.`);
  const hasFailed = asked.state === 'failed' || asked.overruled;
  const answered = withAnswer(
    asked,
    answer,
    hasFailed && (await isPersonal(tx, application, key, actor)) ? actor : null,
  );
  if (isDeepStrictEqual(answered, asked)) return application;
  if ((answer.replaces ?? asked.state) !== asked.state)
    throw englishConflict(`The check ${quoted(asked.label)} has changed since it was read. Look at it again first.`);
  return changeCheck(tx, application, answered, actor);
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
