import { appealedWithSlug } from '../../db/appeals/appeals.js';
import type { ApplicationFields } from '../../db/applications/applications.js';
import {
  type DecisionEnding,
  type DecisionRef,
  findSlugState,
  finishDecision,
  lockDecision,
  type LockedDecision,
} from '../../db/applications/decisions.js';
import { decided } from '../../db/applications/turns.js';
import { afterGrace } from '../../db/columns.js';
import type { Db } from '../../db/database.js';
import { recordEvent } from '../../db/events/events.js';
import { mailApplicant } from '../../db/mail/mail.js';
import { policyAt, policyInForce } from '../../db/policy/versions.js';
import { appealUntil } from '../../domain/appeals/terms.js';
import type { DecisionKind } from '../../domain/applications/decision.js';
import type { Keyring } from '../../domain/keyring.js';
import type { MailContent } from '../../domain/mail/mail.js';
import { nextDeadline } from '../../domain/vendors/deadlines.js';
import { firstReview } from '../../domain/vendors/review.js';
import { endAppealsAgainst } from '../review/appeal-ending.js';
import { takeOverChecks } from '../vendors/checks.js';
import { applyDeadlines } from '../vendors/closing.js';
import { createVendors } from '../vendors/creation.js';
import { checksVendors } from '../vendors/save-checks.js';
import { changeApplication } from './applications.js';
import { checkApproval, whyNotInBulk } from './approval-gate.js';
import { runsOf } from './begin-review.js';
import { completedApprovals, objectionOfRules } from './two-approvals.js';

// The workflow's side of a decision that `deciding.ts` has stored.

/** `unknown`: the signal named no decision of that kind on this application. */
export type StepResult = { outcome: 'applied'; mailId: string } | { outcome: 'slug_taken' | 'refused' | 'unknown' };

/** Runs `carryOut` in one transaction, unless the decision is finished: then it gives the same result again. */
function carryOutOnce(
  db: Db,
  ref: DecisionRef,
  kind: DecisionKind,
  carryOut: (tx: Db, decision: LockedDecision) => Promise<DecisionEnding>,
): Promise<StepResult> {
  return db.transaction(async (tx): Promise<StepResult> => {
    const decision = await lockDecision(tx, ref, kind);
    if (!decision) return { outcome: 'unknown' };
    const { outcome, mailId } = decision;
    if (outcome) return outcome === 'applied' ? { outcome, mailId } : { outcome };

    const ending = await carryOut(tx, decision);
    await finishDecision(tx, ref.decisionId, ending);
    // The result enters the workflow's history, so a refusal's text stays out of it.
    return ending.outcome === 'applied' ? ending : { outcome: ending.outcome };
  });
}

async function refuseSlug(tx: Db, { actor, application }: LockedDecision): Promise<DecisionEnding> {
  const data = { applicationId: application.id, text: application.slug };
  await recordEvent(tx, 'vendor.application.slug_taken', actor, data);
  return { outcome: 'slug_taken' };
}

async function refuse(tx: Db, { kind, actor, application }: LockedDecision, text: string): Promise<DecisionEnding> {
  if (kind === 'approve')
    await recordEvent(tx, 'vendor.application.approval_refused', actor, { applicationId: application.id, text });
  return { outcome: 'refused', refusal: text };
}

async function closeAndMail(
  tx: Db,
  { actor, reason, application }: LockedDecision,
  mail: MailContent & { kind: 'approved' | 'rejected' },
  data: { vendorId: string } | { text: string },
  fields: ApplicationFields = {},
): Promise<DecisionEnding> {
  await changeApplication(tx, application.id, {
    type: `vendor.application.${mail.kind}`,
    actor,
    ...decided({ ...fields, status: mail.kind, rejectionReason: reason, reviewedBy: actor.id }),
    data: {
      ...data,
      ...(actor.type === 'rule' && { rule: { name: actor.name, policyVersion: application.policyVersion } }),
    },
  });
  return { outcome: 'applied', mailId: await mailApplicant(tx, application, mail, afterGrace({ seconds: 20 })) };
}

/** A step of its own in the histories of earlier releases. It ends the decision if its slug is taken. */
export async function checkSlug(db: Db, ref: DecisionRef): Promise<'free' | 'slug_taken' | 'refused' | 'unknown'> {
  const state = await findSlugState(db, ref);
  if (!state) return 'unknown';
  const outcome =
    state.outcome ?? (state.isTaken ? (await carryOutOnce(db, ref, 'approve', refuseSlug)).outcome : 'free');
  // Once applied, the organization with this slug is the application's own.
  return outcome === 'applied' ? 'free' : outcome;
}

export function provisionVendor(db: Db, ref: DecisionRef, keyring: Keyring): Promise<StepResult> {
  return carryOutOnce(db, ref, 'approve', async (tx, decision) => {
    const { application, actor } = decision;
    const approval = await checkApproval(tx, application, actor);
    if ('message' in approval) return refuse(tx, decision, approval.message);
    const objection =
      (decision.isOneOfMany && (await whyNotInBulk(tx, application))) ||
      (await objectionOfRules(tx, application, actor, keyring));
    if (objection) return refuse(tx, decision, objection);

    const { id: applicationId, userId: ownerId, businessName, slug } = application;
    const now = Date.now();
    const policy = await policyAt(tx, application.policyVersion);
    const review = firstReview(policy, approval, now);
    const deadline = nextDeadline(review, null, now);
    const wanted = { applicationId, ownerId, business: application, answers: approval.inForce, review, deadline };
    const [vendor] = (await createVendors(tx, [wanted], now)) ?? [];
    if (!vendor) return refuseSlug(tx, decision);

    const { judgements, requirements } = approval;
    const fields = { judgements, requirements, ...completedApprovals(application, actor) };
    const mail = { kind: 'approved', businessName, slug } as const;
    const ending = await closeAndMail(tx, decision, mail, { vendorId: vendor.id }, fields);
    // The applicant has applied again and got in, so an appeal against the same business's rejection has lost its cause.
    for (const id of policy.appeals ? await appealedWithSlug(tx, ownerId, slug) : [])
      await endAppealsAgainst(tx, id, ['rejection']);
    if (checksVendors(policy)) await takeOverChecks(tx, vendor.id, await runsOf(tx, application, keyring), { keyring });
    // A document that expires soon falls due at once. The mail about that must follow the approval's.
    if (deadline && deadline.at <= Date.now()) await applyDeadlines(tx, vendor.id, { keyring });
    return ending;
  });
}

export function recordRejection(db: Db, ref: DecisionRef, keyring: Keyring): Promise<StepResult> {
  return carryOutOnce(db, ref, 'reject', async (tx, decision) => {
    const { actor, reason, application } = decision;
    const objection = actor.type === 'rule' && (await objectionOfRules(tx, application, actor, keyring));
    if (objection) return refuse(tx, decision, objection);
    const policy = await policyInForce(tx);
    const waitMs = decision.reapplyAfterMs ?? policy.review.reapplyAfterMs;
    const mail = {
      kind: 'rejected',
      applicationId: application.id,
      businessName: application.businessName,
      reason,
      appealUntil: appealUntil(policy, { against: 'rejection' }),
      ...(actor.type === 'rule' && { isAutomatic: true }),
      ...(waitMs > 0 && { reapplyAt: new Date(Date.now() + waitMs).toISOString() }),
    } as const;
    return closeAndMail(tx, decision, mail, { text: reason });
  });
}
