import type { StaffApplication } from '../../domain/applications/application.js';
import type { Decision, DecisionRequest } from '../../domain/applications/decision.js';
import { requirePending, requireRevision } from '../../domain/applications/lifecycle.js';
import { conflict, notFound } from '../../domain/errors.js';
import type { Actor } from '../../domain/fields.js';
import { isUuid } from '../../domain/uuid.js';
import { afterGrace } from '../columns.js';
import { type Db, query } from '../database.js';
import { checkApproval } from '../policy/gate.js';
import { lockApplication, requireNoOpenDecision } from './applications.js';
import { decisionEntity } from './entities.js';

export interface StoredDecision {
  decision: Decision;
  /** As it was when the decision was stored: still pending. */
  application: StaffApplication;
}

/** Stores a decision for the workflow to carry out. It writes nothing before its last check has passed. */
export async function storeDecision(tx: Db, request: DecisionRequest, reviewer: Actor): Promise<StoredDecision> {
  const application = await lockApplication(tx, request.applicationId);
  requirePending(application);
  requireRevision(application, request.revision);
  const checked = request.kind === 'approve' && (await checkApproval(tx, application, reviewer));
  if (checked && 'message' in checked) throw conflict(checked.message, checked.errors);
  const [decision] = await query<Decision>(
    tx,
    `INSERT INTO vendor_decision (application_id, kind, reason, actor, next_handover_at) VALUES ($1, $2, $3, $4, $5)
     ON CONFLICT DO NOTHING RETURNING id, application_id AS "applicationId", kind, outcome`,
    [application.id, request.kind, 'reason' in request ? request.reason : null, reviewer, afterGrace({ seconds: 5 })],
  );
  if (decision) return { decision, application };
  await requireNoOpenDecision(tx, application.id);
  throw new Error('A pending application has an applied decision.');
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
