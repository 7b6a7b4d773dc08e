import type { StaffApplication } from '../../domain/applications/application.js';
import type {
  AppealDecisionKind,
  Decision,
  DecisionKind,
  DecisionSignal,
  Outcome,
} from '../../domain/applications/decision.js';
import type { Actor } from '../../domain/fields.js';
import { afterGrace } from '../columns.js';
import { type Db, query, queryById, queryFirst } from '../database.js';
import { staffColumns } from './applications.js';
import { outcomeChannel } from './outcome-listener.js';

const columns = 'id, application_id AS "applicationId", appeal_id AS "appealId", kind';

interface NewDecision<Kind> {
  /** One of these two. */
  applicationId?: string;
  appealId?: string;
  kind: Kind;
  actor: Actor;
  reason?: string;
  reapplyAfterMs?: number;
  isOneOfMany?: boolean;
}

/** Gives nothing if the application, or the appeal, has an open or an applied decision. */
export function insertDecision<Kind extends Decision['kind']>(
  tx: Db,
  decision: NewDecision<Kind>,
): Promise<DecisionSignal<Kind> | undefined> {
  const { applicationId, appealId, kind, reason, reapplyAfterMs, actor, isOneOfMany = false } = decision;
  return queryFirst(
    tx,
    `INSERT INTO vendor_decision (application_id, appeal_id, kind, reason, reapply_after_ms, actor, is_one_of_many, next_handover_at)
     VALUES ($1, $2, $3, $4, $5, $6, $7, $8) ON CONFLICT DO NOTHING RETURNING ${columns}`,
    [applicationId, appealId, kind, reason, reapplyAfterMs, actor, isOneOfMany, afterGrace({ seconds: 5 })],
  );
}

type OpenDecision<Kind> = DecisionSignal<Kind> & { ageMs: number };

const openOn = (subject: string): string =>
  `SELECT ${columns}, extract(epoch FROM clock_timestamp() - created_at)::float8 * 1000 AS "ageMs"
   FROM vendor_decision WHERE ${subject} = $1 AND outcome IS NULL`;

export function openDecisionOf(db: Db, applicationId: string): Promise<OpenDecision<DecisionKind> | undefined> {
  return queryFirst(db, openOn('application_id'), [applicationId]);
}

export function openDecisionOnAppeal(db: Db, appealId: string): Promise<OpenDecision<AppealDecisionKind> | undefined> {
  return queryFirst(db, openOn('appeal_id'), [appealId]);
}

export async function findDecision(db: Db, id: string): Promise<Decision | undefined> {
  const decision = await queryById<Decision>(
    db,
    `SELECT d.id, coalesce(d.application_id, p.application_id) AS "applicationId", appeal_id AS "appealId", kind, outcome, refusal
     FROM vendor_decision d LEFT JOIN vendor_appeal p ON p.id = appeal_id WHERE d.id = $1`,
    id,
  );
  return decision && { ...decision, appealId: decision.appealId ?? undefined, refusal: decision.refusal ?? undefined };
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

export type AppealDecision = Pick<LockedDecision, 'actor' | 'reason'> & { kind: AppealDecisionKind };

/** Call it with the appeal locked. Gives nothing unless this decision on it is of this kind, and is still to be carried out. */
export function findOpenAppealDecision(
  tx: Db,
  { appealId, decisionId, kind }: { appealId: string; decisionId: string; kind: AppealDecisionKind },
): Promise<AppealDecision | undefined> {
  const sql = `SELECT kind, actor, reason FROM vendor_decision WHERE id = $1 AND appeal_id = $2 AND kind = $3 AND outcome IS NULL`;
  return queryFirst(tx, sql, [decisionId, appealId, kind]);
}

/** `mailId` is the mail that the decision's own run is to send. */
export type DecisionEnding<MailId = string> =
  { outcome: 'applied'; mailId: MailId } | { outcome: 'slug_taken' | 'refused'; refusal?: string };

/** At the commit, Postgres tells each API process that waits for this outcome. */
export async function finishDecision(tx: Db, id: string, ending: DecisionEnding<string | null>): Promise<void> {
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
