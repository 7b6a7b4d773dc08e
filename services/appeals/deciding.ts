import { findStaffMember } from '../../db/accounts/staff.js';
import { type AppealRow, lockAppealRow, markEnded } from '../../db/appeals/appeals.js';
import { decisionsStandingOn } from '../../db/appeals/standing-decisions.js';
import { pendingApplicationIdOf } from '../../db/applications/applications.js';
import {
  type AppealDecision,
  type DecisionEnding,
  findOpenAppealDecision,
  finishDecision,
  insertDecision,
} from '../../db/applications/decisions.js';
import type { Db } from '../../db/database.js';
import { policyInForce } from '../../db/policy/versions.js';
import { appealSummarySchema } from '../../domain/appeals/appeal.js';
import { type Decider, whyNotDecider } from '../../domain/appeals/terms.js';
import type { AppealDecisionKind, DecisionSignal } from '../../domain/applications/decision.js';
import { englishConflict, englishRefusal, found } from '../../domain/errors.js';
import type { Actor } from '../../domain/fields.js';
import { readApplication } from '../applications/applications.js';
import { reopenApplication } from '../applications/reopening.js';
import type { TurnContext } from '../context.js';
import { mailSeller, type Correspondent } from '../messages/correspondents.js';
import { markWithdrawn, recordAppealEvent } from '../review/appeal-ending.js';
import { refuseSelfApproval } from '../review/self-approval.js';
import { callOffClosing } from '../vendors/closing.js';
import { reinstateVendor } from '../vendors/suspension.js';
import { lockWithSubject, requireUndecided, restartRetention, resumeAfter } from './appeals.js';

// As with an application, a request stores the decision, and the appeal's run carries it out.

const hasAnotherPending =
  'The applicant has another pending application, and can have only one. Grant this once that is decided or withdrawn.';

export async function deciderOf(db: Db, actor: Actor): Promise<Decider> {
  return { ...actor, roles: (await findStaffMember(db, actor.id))?.roles ?? [] };
}

export async function storeAppealDecision(
  tx: Db,
  id: string,
  { kind, actor, reason }: AppealDecision,
): Promise<DecisionSignal> {
  const appeal = found(await lockAppealRow(tx, id), 'appeal');
  const policy = await policyInForce(tx);
  const refusal = whyNotDecider(appeal, await deciderOf(tx, actor), policy);
  if (refusal) throw englishRefusal('FORBIDDEN', refusal);
  await requireUndecided(tx, appeal);
  if (kind === 'grant') {
    const subject = appeal.vendorId ? 'vendor' : 'application';
    await refuseSelfApproval(tx, { subject, policyVersion: policy.version, userIds: appeal.interestedIds }, actor);
  }
  if (kind === 'grant' && !appeal.vendorId) {
    const { userId } = await readApplication(tx, appeal.applicationId);
    if (await pendingApplicationIdOf(tx, userId)) throw englishConflict(hasAnotherPending);
  }
  const decision = await insertDecision(tx, { appealId: appeal.id, kind, actor, reason });
  if (!decision) throw new Error('An open appeal has an applied decision.');
  return decision;
}

interface Case extends AppealDecision {
  appeal: AppealRow;
  seller: Correspondent;
}

type Ending = DecisionEnding<null>;

const applied: Ending = { outcome: 'applied', mailId: null };

async function end(tx: Db, { appeal, actor, reason }: Case, fields: Parameters<typeof markEnded>[2]): Promise<void> {
  await markEnded(tx, appeal.id, fields);
  await recordAppealEvent(tx, 'vendor.appeal_decided', actor, { ...appeal, state: fields.state }, reason);
}

async function refuse(tx: Db, decided: Case, context: TurnContext): Promise<Ending> {
  await end(tx, decided, { state: 'refused' });
  await mailSeller(tx, decided.seller, ['owner'], { kind: 'appeal_refused', reason: decided.reason });
  await resumeAfter(tx, decided.appeal, context);
  return applied;
}

/** The mail of what granting does also tells of the appeal, so the seller gets one. */
async function grant(tx: Db, decided: Case, context: TurnContext): Promise<Ending> {
  const { appeal, seller, actor, reason } = decided;
  if (seller.vendor) {
    // First, or undoing the decision would end the appeal as one that has lost its cause.
    await end(tx, decided, { state: 'granted' });
    const undo = appeal.against === 'suspension' ? reinstateVendor : callOffClosing;
    await undo(tx, seller.vendor.id, actor, context, { reason, isOnAppeal: true });
    return applied;
  }
  const granted = appealSummarySchema.parse({ ...appeal, state: 'granted' });
  const reopened = await reopenApplication(tx, seller.application, { actor, reason, appeal: granted }, context);
  if (!reopened) return { outcome: 'refused', refusal: hasAnotherPending };
  await end(tx, decided, { state: 'granted', newApplicationId: reopened.id });
  await restartRetention(tx, appeal);
  return applied;
}

export interface AppealDecisionRef {
  appealId: string;
  decisionId: string;
  kind: AppealDecisionKind;
}

/** One transaction. Run again after its commit, or for a signal that names no decision, it changes nothing. */
export function carryOutAppealDecision(db: Db, ref: AppealDecisionRef, context: TurnContext): Promise<void> {
  return db.transaction(async (tx) => {
    // Asked twice: a signal may name no appeal that could be locked, and the decision may end before the lock is had.
    if (!(await findOpenAppealDecision(tx, ref))) return;
    const { appeal, seller } = await lockWithSubject(tx, ref.appealId);
    const decision = await findOpenAppealDecision(tx, ref);
    if (!decision) return;
    // During an upgrade, a process that knows no appeals may have undone the original decision.
    const standing = await decisionsStandingOn(tx, appeal.applicationId);
    if (!standing.some(({ against, decidedAt }) => against === appeal.against && decidedAt === appeal.original.at))
      return markWithdrawn(tx, appeal, null);
    const carryOut = decision.kind === 'grant' ? grant : refuse;
    await finishDecision(tx, ref.decisionId, await carryOut(tx, { ...decision, appeal, seller }, context));
  });
}
