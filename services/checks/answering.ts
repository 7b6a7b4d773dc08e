import { isDeepStrictEqual } from 'node:util';
import { personBehind } from '../../db/accounts/api-keys.js';
import { reportersOfFailure } from '../../db/checks/runs.js';
import type { Db } from '../../db/database.js';
import { type CheckAnswer, hasFailed, withAnswer } from '../../domain/checks/answer.js';
import type { CheckRun } from '../../domain/checks/run.js';
import { isScreening } from '../../domain/checks/screening.js';
import { englishConflict, englishRefusal, found } from '../../domain/errors.js';
import type { Actor } from '../../domain/fields.js';
import { advice, quoted } from '../../domain/nearest.js';
import type { CheckDefinition } from '../../domain/policy/check-definitions.js';
import type { Finding } from '../../domain/policy/checks.js';
import type { Policy } from '../../domain/policy/compile.js';

// What holds for the checks of applications and vendors alike.

/** `whose` is such as "This vendor's policy". */
export function requireDefinition({ checks }: Policy, key: string, whose: string): CheckDefinition {
  const definition = checks.find((check) => check.key === key);
  if (definition) return definition;
  const keys = checks.map((check) => check.key);
  throw englishRefusal('NOT_FOUND', `${whose} has no check ${quoted(key)}.${advice(key, keys)}`);
}

interface Answering {
  applicationId: string;
  /** Given where the check is asked for each revision. */
  revision?: number;
  actor: Actor;
}

/** Whether a person overrules a failed check. An API key counts as its maker, unless that key alone reported the failure. */
async function isPersonal(tx: Db, key: string, { applicationId, revision, actor }: Answering): Promise<boolean> {
  if (actor.type === 'user') return true;
  if ((await personBehind(tx, actor)) === actor.id) return false;
  return !isDeepStrictEqual(await reportersOfFailure(tx, applicationId, key, revision), [actor.id]);
}

/** An answer counts after a time-out too, and replaces an earlier one. The same answer again gives nothing. */
export async function answerRun(
  tx: Db,
  run: CheckRun,
  answer: CheckAnswer,
  answering: Answering,
): Promise<CheckRun | undefined> {
  const asked = run.check;
  if (isScreening(asked))
    throw englishConflict(`The result of ${quoted(asked.label)} follows from its hits. Dismiss or confirm those.`);
  const overrules = hasFailed(asked) && (await isPersonal(tx, asked.key, answering));
  const check = withAnswer(asked, answer, overrules ? answering.actor : null, Date.now());
  if (isDeepStrictEqual(check, asked)) return undefined;
  if ((answer.replaces ?? asked.state) !== asked.state)
    throw englishConflict(`The check ${quoted(asked.label)} has changed since it was read. Look at it again first.`);
  return { ...run, check, finding: check.finding ? run.finding : null };
}

/** The run whose finding can be shown whole. A masked finding cannot, once a later request has taken its place. */
export function runWithFinding(run: CheckRun | undefined): CheckRun & { finding: Finding } {
  return found(run?.inputs && run.finding && { ...run, finding: run.finding }, 'finding');
}
