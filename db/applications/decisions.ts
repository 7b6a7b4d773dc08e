import type { Decision, DecisionKind } from '../../domain/applications/decision.js';
import { notFound } from '../../domain/errors.js';
import type { Actor } from '../../domain/fields.js';
import { isUuid } from '../../domain/uuid.js';
import { afterGrace } from '../columns.js';
import { type Db, query } from '../database.js';
import { decisionEntity } from './entities.js';

const columns = 'id, application_id AS "applicationId", kind, outcome';

interface NewDecision {
  applicationId: string;
  kind: DecisionKind;
  actor: Actor;
  reason?: string;
  reapplyAfterMs?: number;
}

/** Gives nothing if the application has an open or an applied decision. */
export async function insertDecision(tx: Db, decision: NewDecision): Promise<Decision | undefined> {
  const { applicationId, kind, reason, reapplyAfterMs, actor } = decision;
  const [stored] = await query<Decision>(
    tx,
    `INSERT INTO vendor_decision (application_id, kind, reason, reapply_after_ms, actor, next_handover_at)
     VALUES ($1, $2, $3, $4, $5, $6) ON CONFLICT DO NOTHING RETURNING ${columns}`,
    [applicationId, kind, reason, reapplyAfterMs, actor, afterGrace({ seconds: 5 })],
  );
  return stored;
}

export async function openDecisionOf(db: Db, applicationId: string): Promise<Decision | undefined> {
  const sql = `SELECT ${columns} FROM vendor_decision WHERE application_id = $1 AND outcome IS NULL`;
  return (await query<Decision>(db, sql, [applicationId]))[0];
}

export async function readDecision(db: Db, id: string): Promise<Decision> {
  const select = { id: true, applicationId: true, kind: true, outcome: true, refusal: true };
  const decision = isUuid(id) ? await db.findOne(decisionEntity, { select, where: { id } }) : null;
  if (!decision) throw notFound('decision');
  return { ...decision, refusal: decision.refusal ?? undefined };
}

export function finishedDecisions(db: Db, ids: string[]): Promise<Pick<Decision, 'id' | 'outcome'>[]> {
  return query(db, `SELECT id, outcome FROM vendor_decision WHERE id = ANY ($1) AND outcome IS NOT NULL`, [ids]);
}
