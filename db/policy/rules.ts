import type { StaffApplication } from '../../domain/applications/application.js';
import { isPending } from '../../domain/applications/checks.js';
import type { Decision } from '../../domain/applications/decision.js';
import { ruleAsActor, type Ruling } from '../../domain/applications/ruling.js';
import type { Keyring } from '../../domain/keyring.js';
import { unverifiedIn } from '../../domain/policy/assess.js';
import { applyRules } from '../../domain/policy/rules.js';
import { lockIfPending } from '../applications/applications.js';
import { insertDecision, openDecisionOf } from '../applications/deciding/decisions.js';
import { type Db, query } from '../database.js';
import { readEvidence } from './evidence.js';
import { readFacts, readFlagCodes } from './facts.js';
import { policyAt } from './versions.js';

/** What the rules of its own policy make of a locked application just now, or null if it has none. */
export async function readRuling(
  tx: Db,
  application: StaffApplication,
  keyring: Keyring,
  approverId?: string,
): Promise<Ruling | null> {
  const { rules } = await policyAt(tx, application.policyVersion);
  if (rules.length === 0) return null;
  const stored = await readEvidence(tx, application);
  const flags = await readFlagCodes(tx, application.id, approverId);
  const facts = await readFacts(tx, { application, stored, flags, checks: application.checks }, keyring);
  return applyRules(rules, facts, unverifiedIn(stored, Date.now()));
}

/**
 * Gives the decision that the run is to carry out: a rule's, or one that was open already. The rules then stay due, so
 * that they look again if it comes to nothing.
 */
export function consultRules(db: Db, applicationId: string, keyring: Keyring): Promise<Decision | undefined> {
  return db.transaction(async (tx) => {
    const application = await lockIfPending(tx, applicationId);
    if (!application) return undefined;
    const open = await openDecisionOf(tx, applicationId);
    if (open) return open;

    const isReady = application.awaiting === 'reviewer' && !application.checks.some(isPending);
    const ruling = isReady ? await readRuling(tx, application, keyring) : application.ruling;
    const kind = isReady && (ruling?.then === 'approve' || ruling?.then === 'reject') && ruling.then;
    const sql = `UPDATE vendor_application SET ruling = $2, rules_are_due = $3 WHERE id = $1`;
    await query(tx, sql, [applicationId, ruling, Boolean(kind)]);
    const rule =
      kind && (await policyAt(tx, application.policyVersion)).rules.find(({ name }) => name === ruling?.rule);
    if (!rule) return undefined;
    const rejection = kind === 'reject' && { reason: rule.reason, reapplyAfterMs: 0 };
    return insertDecision(tx, { applicationId, kind, actor: ruleAsActor(rule.name), ...rejection });
  });
}
