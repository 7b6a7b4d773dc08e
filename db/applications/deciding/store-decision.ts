import type { StaffApplication } from '../../../domain/applications/application.js';
import type { Decision, DecisionRequest } from '../../../domain/applications/decision.js';
import { requirePending, requireRevision } from '../../../domain/applications/lifecycle.js';
import { millisecondsOf } from '../../../domain/duration.js';
import { conflict } from '../../../domain/errors.js';
import type { Actor } from '../../../domain/fields.js';
import type { Keyring } from '../../../domain/keyring.js';
import type { Db } from '../../database.js';
import { checkApproval } from '../../policy/gate.js';
import { readRuling } from '../../policy/rules.js';
import { lockApplication, requireNoOpenDecision } from '../applications.js';
import { lacksSecondApproval, recordFirstApproval, requireNoSelfApproval } from './approvals.js';
import { insertDecision } from './decisions.js';

export interface StoredDecision {
  /** Null for the first of two approvals, which leaves the run nothing to do. */
  decision: Decision | null;
  /** As it was when the decision was stored: still pending. */
  application: StaffApplication;
}

function rejectionIn(request: DecisionRequest): { reason?: string; reapplyAfterMs?: number } {
  if (request.kind !== 'reject') return {};
  const { reason, reapplyAfter = null } = request;
  return { reason, reapplyAfterMs: reapplyAfter === null ? undefined : millisecondsOf(reapplyAfter) };
}

/** Stores a decision for the workflow to carry out. It writes nothing before its last check has passed. */
export async function storeDecision(
  tx: Db,
  request: DecisionRequest,
  actor: Actor,
  keyring: Keyring,
): Promise<StoredDecision> {
  const { kind } = request;
  const application = await lockApplication(tx, request.applicationId);
  if (kind === 'approve') await requireNoSelfApproval(tx, application, actor);
  requirePending(application);
  requireRevision(application, request.revision);
  if (kind === 'approve') {
    const checked = await checkApproval(tx, application, actor);
    if ('message' in checked) throw conflict(checked.message, checked.errors);
    const { ruling } = await readRuling(tx, application, { keyring, actor, isProvisional: true });
    if (lacksSecondApproval(ruling, application, actor)) {
      await requireNoOpenDecision(tx, application.id);
      return { decision: null, application: await recordFirstApproval(tx, application, ruling, actor) };
    }
  }
  const decision = await insertDecision(tx, { applicationId: application.id, kind, actor, ...rejectionIn(request) });
  if (decision) return { decision, application };
  await requireNoOpenDecision(tx, application.id);
  throw new Error('A pending application has an applied decision.');
}
