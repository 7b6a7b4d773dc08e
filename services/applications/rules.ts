import { personBehind } from '../../db/accounts/api-keys.js';
import { isReopened } from '../../db/appeals/appeals.js';
import { lockIfPending, noteOnApplication } from '../../db/applications/applications.js';
import { insertDecision, openDecisionOf } from '../../db/applications/decisions.js';
import { readFacts } from '../../db/applications/facts.js';
import { readFlagCodes } from '../../db/applications/flags.js';
import { readApplicationReview } from '../../db/applications/reviews.js';
import { hadFirstApproval } from '../../db/applications/timeline.js';
import { saveRuns } from '../../db/checks/runs.js';
import type { Db } from '../../db/database.js';
import { requireCompleteFlags } from '../../db/matching/complete-flags.js';
import { policyAt } from '../../db/policy/versions.js';
import { type StaffApplication, withoutStaffFields } from '../../domain/applications/application.js';
import type { DecisionKind, DecisionSignal } from '../../domain/applications/decision.js';
import { type CheckRun, checksOf, factsAbout } from '../../domain/checks/run.js';
import type { Actor } from '../../domain/fields.js';
import type { Keyring } from '../../domain/keyring.js';
import { isPending } from '../../domain/policy/checks.js';
import { applyRules, type Rule } from '../../domain/policy/rules.js';
import { ruleAsActor, type Ruling } from '../../domain/policy/ruling.js';
import { unverifiedIn } from '../../domain/review/assess.js';
import { screeningDoubts } from '../checks/screening-doubts.js';
import { announceChecks, runsOf, runsThatApply } from './begin-review.js';

interface RulingOptions {
  keyring: Keyring;
  /** Whose decision it is, if there is one. */
  actor?: Actor;
  /** Whether the rules will be consulted again before anything is decided. */
  isProvisional?: boolean;
}

interface RulesOutcome {
  ruling: Ruling | null;
  /** A flag can come after the submission, or with a simultaneous one, and make a check's condition true. */
  checksDue: CheckRun[];
}

/**
 * After a first approval, the revision needs a second even if the rule no longer holds. That stays so if the approval is
 * withdrawn, or else a rule could approve what a person has just come to doubt.
 */
async function afterFirstApproval(
  tx: Db,
  ruling: Ruling,
  application: StaffApplication,
  actor?: Actor,
): Promise<Ruling> {
  const rejects = ruling.then === 'reject' && (actor?.type ?? 'rule') === 'rule';
  if (ruling.then === 'second_approval' || rejects) return ruling;
  const { approvals, ruling: earlier } = application;
  const takesTwo =
    approvals.length > 0 || (earlier?.then === 'second_approval' && (await hadFirstApproval(tx, application)));
  const why = 'This revision has had a first approval, so it takes two people whatever the rules now say.';
  return takesTwo ? { rule: earlier?.rule ?? null, then: 'second_approval', why } : ruling;
}

/**
 * A person decides an application that an appeal has opened. A rule that rejected the first would reject this one too,
 * and none knows which answers a person rejected there. A rule that asks for two approvals still holds.
 */
function afterAppeal(rules: Rule[], apply: (rules: Rule[]) => Ruling): Ruling {
  const ruling = apply(rules.filter(({ then }) => then !== 'reject' && then !== 'approve'));
  const why = 'It was opened on appeal, so no rule approves or rejects it.';
  return ruling.then === 'second_approval' ? ruling : { rule: null, then: 'review', why };
}

/** What the rules of its own policy make of a locked application just now. There is no ruling if it has none. */
export async function readRuling(
  tx: Db,
  application: StaffApplication,
  { keyring, actor, isProvisional }: RulingOptions,
): Promise<RulesOutcome> {
  const policy = await policyAt(tx, application.policyVersion);
  if (policy.rules.length === 0) return { ruling: null, checksDue: [] };
  if (!isProvisional) await requireCompleteFlags(tx);
  const review = await readApplicationReview(tx, application);
  const flags = await readFlagCodes(tx, application.id, actor && (await personBehind(tx, actor)));
  const runs = await runsOf(tx, application, keyring);
  const facts = await readFacts(tx, { application, sealedAnswers: review.sealedAnswers, flags, runs }, keyring);
  const checksDue = runsThatApply(policy, facts, runs, Date.now()).filter((run) => !runs.includes(run));
  const ofChecks = factsAbout([...runs, ...checksDue]);
  const doubts = await screeningDoubts(tx, { subject: 'application', applicationId: application.id }, policy, ofChecks);
  const unverified = [...unverifiedIn(review, Date.now()), ...doubts];
  const apply = (rules: Rule[]): Ruling => applyRules(rules, { ...facts, ...ofChecks }, unverified);
  const ruling = (await isReopened(tx, application.id)) ? afterAppeal(policy.rules, apply) : apply(policy.rules);
  return { ruling: await afterFirstApproval(tx, ruling, application, actor), checksDue };
}

async function askChecks(
  tx: Db,
  application: StaffApplication,
  runs: CheckRun[],
  keyring: Keyring,
): Promise<undefined> {
  await saveRuns(tx, application.id, { before: [], after: runs }, keyring);
  await noteOnApplication(tx, application.id, {
    checks: [...application.checks, ...checksOf(runs)],
    rulesAreDue: false,
  });
  await announceChecks(tx, withoutStaffFields(application), runs);
}

/**
 * Gives the decision that the workflow is to carry out: a rule's, or one that was open already. The rules then stay due,
 * so that they are evaluated again if the decision is refused.
 */
export function consultRules(
  db: Db,
  applicationId: string,
  keyring: Keyring,
): Promise<DecisionSignal<DecisionKind> | undefined> {
  return db.transaction(async (tx) => {
    const application = await lockIfPending(tx, applicationId);
    if (!application) return undefined;
    const open = await openDecisionOf(tx, applicationId);
    if (open) return open;

    const isReady = application.awaiting === 'reviewer' && !application.checks.some(isPending);
    const { ruling, checksDue } = isReady
      ? await readRuling(tx, application, { keyring })
      : { ruling: application.ruling, checksDue: [] };
    if (checksDue.length > 0) return askChecks(tx, application, checksDue, keyring);

    const kind = isReady && (ruling?.then === 'approve' || ruling?.then === 'reject') && ruling.then;
    await noteOnApplication(tx, applicationId, { ruling, rulesAreDue: Boolean(kind) });
    const rule =
      kind && (await policyAt(tx, application.policyVersion)).rules.find(({ name }) => name === ruling?.rule);
    if (!rule) return undefined;
    const rejection = kind === 'reject' && { reason: rule.reason, reapplyAfterMs: 0 };
    return insertDecision(tx, { applicationId, kind, actor: ruleAsActor(rule.name), ...rejection });
  });
}
