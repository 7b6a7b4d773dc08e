import { insertDecision } from '../../db/applications/decisions.js';
import { readFlagCodes } from '../../db/applications/flags.js';
import type { Db } from '../../db/database.js';
import type { StaffApplication } from '../../domain/applications/application.js';
import type { DecisionRequest, DecisionSignal } from '../../domain/applications/decision.js';
import { requirePending, requireRevision } from '../../domain/applications/lifecycle.js';
import { type OnScreen, requireAsSeen, requireFinalityAsSeen } from '../../domain/applications/seen.js';
import { millisecondsOf } from '../../domain/duration.js';
import { englishConflict } from '../../domain/errors.js';
import type { Actor } from '../../domain/fields.js';
import type { Keyring } from '../../domain/keyring.js';
import type { Ruling } from '../../domain/policy/ruling.js';
import { refuseSelfApproval } from '../review/self-approval.js';
import { applicantsInterest, lockApplication, requireNoOpenDecision } from './applications.js';
import { checkApproval, whyNotInBulk } from './approval-gate.js';
import { readRuling } from './rules.js';
import { lacksSecondApproval, recordFirstApproval, whyNotFirst } from './two-approvals.js';

export interface StoredDecision {
  /** Null for the first of two approvals, which leaves the run nothing to do. */
  decision: DecisionSignal | null;
  /** As it was when the decision was stored: still pending. */
  application: StaffApplication;
}

function rejectionIn(request: DecisionRequest): { reason?: string; reapplyAfterMs?: number } {
  if (request.kind !== 'reject') return {};
  const { reason, reapplyAfter = null } = request;
  return { reason, reapplyAfterMs: reapplyAfter === null ? undefined : millisecondsOf(reapplyAfter) };
}

/** Throws if the decision is refused. Gives `firstOfTwo`, the ruling, if this approval would only be the first of two. */
export async function requireDecidable(
  tx: Db,
  application: StaffApplication,
  { kind, revision, seen }: Pick<DecisionRequest, 'kind'> & OnScreen,
  actor: Actor,
  keyring: Keyring,
): Promise<{ firstOfTwo?: Ruling }> {
  if (kind === 'approve') await refuseSelfApproval(tx, applicantsInterest(application), actor);
  requirePending(application);
  requireRevision(application, revision);
  requireAsSeen(application, seen, seen?.flags && (await readFlagCodes(tx, application.id)));
  if (kind === 'reject') return {};
  const checked = await checkApproval(tx, application, actor);
  if ('message' in checked) throw englishConflict(checked.message, checked.errors);
  const { ruling } = await readRuling(tx, application, { keyring, actor, isProvisional: true });
  const isFirst = lacksSecondApproval(ruling, application, actor);
  requireFinalityAsSeen(!isFirst, seen);
  if (!isFirst) return {};
  await requireNoOpenDecision(tx, application.id);
  const refusal = whyNotFirst(ruling, application, actor);
  if (refusal) throw englishConflict(refusal);
  return { firstOfTwo: ruling };
}

/** Stores a decision for the workflow to carry out. It writes nothing before its last check has passed. */
export async function storeDecision(
  tx: Db,
  request: DecisionRequest & { isOneOfMany?: true },
  actor: Actor,
  keyring: Keyring,
): Promise<StoredDecision> {
  const { kind, isOneOfMany } = request;
  const application = await lockApplication(tx, request.applicationId);
  const { firstOfTwo } = await requireDecidable(tx, application, request, actor, keyring);
  const bulkRefusal = kind === 'approve' && isOneOfMany && (await whyNotInBulk(tx, application));
  if (bulkRefusal) throw englishConflict(bulkRefusal);
  if (firstOfTwo) return { decision: null, application: await recordFirstApproval(tx, application, firstOfTwo, actor) };
  const decision = await insertDecision(tx, {
    applicationId: application.id,
    kind,
    actor,
    isOneOfMany,
    ...rejectionIn(request),
  });
  if (decision) return { decision, application };
  await requireNoOpenDecision(tx, application.id);
  throw new Error('A pending application has an applied decision.');
}
