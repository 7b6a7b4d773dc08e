import { randomUUID } from 'node:crypto';
import { closedFields, staffColumns } from '../../db/applications/applications.js';
import { outcomeChannel } from '../../db/applications/outcome-listener.js';
import { afterGrace } from '../../db/columns.js';
import { type Db, query } from '../../db/database.js';
import { recordEvent } from '../../db/events/events.js';
import { mailApplicant } from '../../db/mail/mail.js';
import { policyInForce } from '../../db/policy/versions.js';
import type { StaffApplication } from '../../domain/applications/application.js';
import type { DecisionKind, Outcome } from '../../domain/applications/decision.js';
import type { Actor } from '../../domain/fields.js';
import type { Keyring } from '../../domain/keyring.js';
import type { MailContent } from '../../domain/mail/mail.js';
import { insertVendorProfile, startVerification } from '../vendors/creation.js';
import { changeApplication } from './applications.js';
import { checkApproval } from './approval-gate.js';
import { completedApprovals, objectionOfRules } from './two-approvals.js';

export interface DecisionRef {
  applicationId: string;
  decisionId: string;
}

/** `unknown`: the signal named no decision of that kind on this application. */
export type StepResult = { outcome: 'applied'; mailId: string } | { outcome: 'slug_taken' | 'refused' | 'unknown' };

interface OpenDecision {
  id: string;
  kind: DecisionKind;
  actor: Actor;
  reason: string;
  reapplyAfterMs: number | null;
  application: StaffApplication;
}

type LockedRow = StaffApplication &
  Omit<OpenDecision, 'kind' | 'application'> & { outcome: Outcome | null; mailId: string };

/** Runs `carryOut` in one transaction, unless the decision is finished: then it gives the same result again. */
function carryOutOnce(
  db: Db,
  { applicationId, decisionId }: DecisionRef,
  kind: DecisionKind,
  carryOut: (tx: Db, decision: OpenDecision) => Promise<StepResult>,
): Promise<StepResult> {
  return db.transaction(async (tx): Promise<StepResult> => {
    const [row] = await query<LockedRow>(
      tx,
      `SELECT ${staffColumns}, d.actor, d.reason, d.reapply_after_ms::float8 AS "reapplyAfterMs", d.outcome,
         d.mail_id AS "mailId"
       FROM vendor_application a JOIN vendor_decision d ON d.application_id = a.id
       WHERE a.id = $1 AND d.id = $2 AND d.kind = $3 FOR NO KEY UPDATE`,
      [applicationId, decisionId, kind],
    );
    if (!row) return { outcome: 'unknown' };
    const { actor, reason, reapplyAfterMs, outcome, mailId, ...application } = row;
    if (outcome) return outcome === 'applied' ? { outcome, mailId } : { outcome };

    const result = await carryOut(tx, { id: decisionId, kind, actor, reason, reapplyAfterMs, application });
    await query(
      tx,
      `UPDATE vendor_decision SET outcome = $2, mail_id = $3, next_handover_at = NULL WHERE id = $1
       RETURNING pg_notify('${outcomeChannel}', id || ' ' || outcome)`,
      [decisionId, result.outcome, 'mailId' in result ? result.mailId : null],
    );
    return result;
  });
}

async function refuseSlug(tx: Db, { actor, application }: OpenDecision): Promise<StepResult> {
  const data = { applicationId: application.id, text: application.slug };
  await recordEvent(tx, 'vendor.application.slug_taken', actor, data);
  return { outcome: 'slug_taken' };
}

async function refuse(tx: Db, { id, kind, actor, application }: OpenDecision, text: string): Promise<StepResult> {
  await query(tx, `UPDATE vendor_decision SET refusal = $2 WHERE id = $1`, [id, text]);
  if (kind === 'approve')
    await recordEvent(tx, 'vendor.application.approval_refused', actor, { applicationId: application.id, text });
  return { outcome: 'refused' };
}

async function stampAndMail(
  tx: Db,
  { actor, reason, application }: OpenDecision,
  mail: MailContent & { kind: 'approved' | 'rejected' },
  data: { vendorId: string } | { text: string },
  row: Record<string, unknown> = {},
): Promise<StepResult> {
  await changeApplication(tx, application.id, {
    type: `vendor.application.${mail.kind}`,
    actor,
    fields: {
      ...row,
      status: mail.kind,
      rejectionReason: reason,
      reviewedBy: actor.id,
      ...closedFields,
      nextHandoverAt: null,
    },
    also: ['reviewed_at = statement_timestamp()'],
    data: {
      ...data,
      ...(actor.type === 'rule' && { rule: { name: actor.name, policyVersion: application.policyVersion } }),
    },
  });
  return { outcome: 'applied', mailId: await mailApplicant(tx, application, mail, afterGrace({ seconds: 20 })) };
}

/** Ends the decision if its slug is taken. The unique index has the last word, in `provisionVendor`. */
export async function checkSlug(db: Db, ref: DecisionRef): Promise<'free' | 'slug_taken' | 'refused' | 'unknown'> {
  const [found] = await query<{ outcome: Outcome | null; taken: boolean }>(
    db,
    `SELECT d.outcome, EXISTS (SELECT FROM organization WHERE slug = a.slug) AS taken
     FROM vendor_decision d JOIN vendor_application a ON a.id = d.application_id
     WHERE a.id = $1 AND d.id = $2 AND d.kind = 'approve'`,
    [ref.applicationId, ref.decisionId],
  );
  if (!found) return 'unknown';
  const outcome =
    found.outcome ?? (found.taken ? (await carryOutOnce(db, ref, 'approve', refuseSlug)).outcome : 'free');
  // Once applied, the organization with this slug is the application's own.
  return outcome === 'applied' ? 'free' : outcome;
}

export function provisionVendor(db: Db, ref: DecisionRef, keyring: Keyring): Promise<StepResult> {
  return carryOutOnce(db, ref, 'approve', async (tx, decision) => {
    const checked = await checkApproval(tx, decision.application, decision.actor);
    if ('message' in checked) return refuse(tx, decision, checked.message);
    const objection = await objectionOfRules(tx, decision.application, decision.actor, keyring);
    if (objection) return refuse(tx, decision, objection);
    const { businessName, slug, userId } = decision.application;
    const vendorId = randomUUID();
    const owners = await query(
      tx,
      `WITH created AS (
         INSERT INTO organization (id, name, slug, "createdAt") VALUES ($1, $2, $3, statement_timestamp())
         ON CONFLICT (slug) DO NOTHING RETURNING id)
       INSERT INTO member (id, "organizationId", "userId", role, "createdAt")
       SELECT gen_random_uuid(), id, $4, 'owner', statement_timestamp() FROM created RETURNING id`,
      [vendorId, businessName, slug, userId],
    );
    if (owners.length === 0) return refuseSlug(tx, decision);
    const firstDeadline = await insertVendorProfile(tx, vendorId, decision.application, checked);
    const result = await stampAndMail(
      tx,
      decision,
      { kind: 'approved', businessName, slug },
      { vendorId },
      { ...checked.row, ...completedApprovals(decision.application, decision.actor) },
    );
    await startVerification(tx, vendorId, firstDeadline, keyring);
    return result;
  });
}

export function recordRejection(db: Db, ref: DecisionRef, keyring: Keyring): Promise<StepResult> {
  return carryOutOnce(db, ref, 'reject', async (tx, decision) => {
    const { actor, reason, application } = decision;
    const objection = actor.type === 'rule' && (await objectionOfRules(tx, application, actor, keyring));
    if (objection) return refuse(tx, decision, objection);
    const waitMs = decision.reapplyAfterMs ?? (await policyInForce(tx)).review.reapplyAfterMs;
    const mail = {
      kind: 'rejected',
      businessName: application.businessName,
      reason,
      ...(actor.type === 'rule' && { isAutomatic: true }),
      ...(waitMs > 0 && { reapplyAt: new Date(Date.now() + waitMs).toISOString() }),
    } as const;
    return stampAndMail(tx, decision, mail, { text: reason });
  });
}
