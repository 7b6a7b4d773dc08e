import type { StaffApplication } from '../../domain/applications/application.js';
import type { Decision, DecisionKind, Outcome } from '../../domain/applications/decision.js';
import type { Actor } from '../../domain/fields.js';
import { isUuid } from '../../domain/uuid.js';
import { afterGrace } from '../columns.js';
import { type Db, query, queryFirst } from '../database.js';
import { staffColumns } from './applications.js';
import { decisionEntity } from './entities.js';
import { outcomeChannel } from './outcome-listener.js';

const columns = 'id, application_id AS "applicationId", kind, outcome';

interface NewDecision {
  applicationId: string;
  kind: DecisionKind;
  actor: Actor;
  reason?: string;
  reapplyAfterMs?: number;
  isOneOfMany?: boolean;
}

/** Gives nothing if the application has an open or an applied decision. */
export function insertDecision(tx: Db, decision: NewDecision): Promise<Decision | undefined> {
  const { applicationId, kind, reason, reapplyAfterMs, actor, isOneOfMany = false } = decision;
  return queryFirst(
    tx,
    `INSERT INTO vendor_decision (application_id, kind, reason, reapply_after_ms, actor, is_one_of_many, next_handover_at)
     VALUES ($1, $2, $3, $4, $5, $6, $7) ON CONFLICT DO NOTHING RETURNING ${columns}`,
    [applicationId, kind, reason, reapplyAfterMs, actor, isOneOfMany, afterGrace({ seconds: 5 })],
  );
}

export function openDecisionOf(db: Db, applicationId: string): Promise<(Decision & { ageMs: number }) | undefined> {
  const sql = `SELECT ${columns}, extract(epoch FROM clock_timestamp() - created_at)::float8 * 1000 AS "ageMs"
    FROM vendor_decision WHERE application_id = $1 AND outcome IS NULL`;
  return queryFirst(db, sql, [applicationId]);
}

export async function findDecision(db: Db, id: string): Promise<Decision | undefined> {
  const select = { id: true, applicationId: true, kind: true, outcome: true, refusal: true };
  const decision = isUuid(id) ? await db.findOne(decisionEntity, { select, where: { id } }) : null;
  return decision ? { ...decision, refusal: decision.refusal ?? undefined } : undefined;
}

export function finishedDecisions(db: Db, ids: string[]): Promise<Pick<Decision, 'id' | 'outcome'>[]> {
  return query(db, `SELECT id, outcome FROM vendor_decision WHERE id = ANY ($1) AND outcome IS NOT NULL`, [ids]);
}

export interface DecisionRef {
  applicationId: string;
  decisionId: string;
}

export interface LockedDecision {
  kind: DecisionKind;
  actor: Actor;
  reason: string;
  reapplyAfterMs: number | null;
  isOneOfMany: boolean;
  outcome: Outcome | null;
  mailId: string;
  application: StaffApplication;
}

/** Locks the decision and its application. Gives nothing if the application has no such decision of this kind. */
export async function lockDecision(tx: Db, ref: DecisionRef, kind: DecisionKind): Promise<LockedDecision | undefined> {
  const row = await queryFirst<StaffApplication & Omit<LockedDecision, 'kind' | 'application'>>(
    tx,
    `SELECT ${staffColumns}, d.actor, d.reason, d.reapply_after_ms::float8 AS "reapplyAfterMs", d.outcome,
       d.mail_id AS "mailId", d.is_one_of_many AS "isOneOfMany"
     FROM vendor_application a JOIN vendor_decision d ON d.application_id = a.id
     WHERE a.id = $1 AND d.id = $2 AND d.kind = $3 FOR NO KEY UPDATE`,
    [ref.applicationId, ref.decisionId, kind],
  );
  if (!row) return undefined;
  const { actor, reason, reapplyAfterMs, isOneOfMany, outcome, mailId, ...application } = row;
  return { kind, actor, reason, reapplyAfterMs, isOneOfMany, outcome, mailId, application };
}

export type DecisionEnding =
  { outcome: 'applied'; mailId: string } | { outcome: 'slug_taken' | 'refused'; refusal?: string };

/** At the commit, Postgres tells each API process that waits for this outcome. */
export async function finishDecision(tx: Db, id: string, ending: DecisionEnding): Promise<void> {
  const [mailId, refusal] = ending.outcome === 'applied' ? [ending.mailId, null] : [null, ending.refusal];
  await query(
    tx,
    `UPDATE vendor_decision SET outcome = $2, mail_id = $3, refusal = $4, next_handover_at = NULL WHERE id = $1
     RETURNING pg_notify('${outcomeChannel}', id || ' ' || outcome)`,
    [id, ending.outcome, mailId, refusal],
  );
}

/** The outcome of an approval so far, and whether an organization has the application's slug. */
export function findSlugState(
  db: Db,
  ref: DecisionRef,
): Promise<{ outcome: Outcome | null; isTaken: boolean } | undefined> {
  return queryFirst(
    db,
    `SELECT d.outcome, EXISTS (SELECT FROM organization WHERE slug = a.slug) AS "isTaken"
     FROM vendor_decision d JOIN vendor_application a ON a.id = d.application_id
     WHERE a.id = $1 AND d.id = $2 AND d.kind = 'approve'`,
    [ref.applicationId, ref.decisionId],
  );
}
