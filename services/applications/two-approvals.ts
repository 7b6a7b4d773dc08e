import type { ApplicationFields } from '../../db/applications/applications.js';
import type { Db } from '../../db/database.js';
import type { StaffApplication } from '../../domain/applications/application.js';
import { requirePending } from '../../domain/applications/lifecycle.js';
import { englishConflict, englishRefusal } from '../../domain/errors.js';
import type { Actor } from '../../domain/fields.js';
import type { Keyring } from '../../domain/keyring.js';
import type { Approval, Ruling } from '../../domain/policy/ruling.js';
import { changeApplication, lockApplication, requireNoOpenDecision } from './applications.js';
import { readRuling } from './rules.js';

// A rule can ask for the approval of two people. The first is only noted on the application.

export function lacksSecondApproval(
  ruling: Ruling | null,
  { approvals }: StaffApplication,
  actor: Actor,
): ruling is Ruling {
  return ruling?.then === 'second_approval' && (actor.type !== 'user' || approvals.every(({ by }) => by === actor.id));
}

/** Why an approval cannot even count as the first of two, if it cannot. */
export function whyNotFirst({ rule }: Ruling, { approvals }: StaffApplication, actor: Actor): string | undefined {
  const demand = `The rule "${rule}" asks for the approval of two people`;
  if (actor.type !== 'user') return `${demand}, and an API key is no person.`;
  return approvals.length > 0 ? `${demand}, and you have given yours. A colleague must give the second.` : undefined;
}

function withApprovalBy({ id, name }: Actor, { approvals }: StaffApplication): Approval[] {
  return [...approvals, { by: id, name, at: new Date().toISOString() }];
}

export function recordFirstApproval(
  tx: Db,
  application: StaffApplication,
  ruling: Ruling,
  actor: Actor,
): Promise<StaffApplication> {
  return changeApplication(tx, application.id, {
    type: 'vendor.application.first_approval_given',
    actor,
    fields: { approvals: withApprovalBy(actor, application), ruling },
    data: { rule: { name: ruling.rule ?? '', policyVersion: application.policyVersion } },
  });
}

/** Refused while a second approval is being carried out. */
export async function withdrawFirstApproval(tx: Db, id: string, actor: Actor): Promise<StaffApplication> {
  const application = await lockApplication(tx, id);
  requirePending(application);
  await requireNoOpenDecision(tx, id);
  const [first] = application.approvals;
  if (!first) throw englishConflict('This application has no first approval to withdraw.');
  if (first.by !== actor.id)
    throw englishRefusal('FORBIDDEN', `Only ${first.name}, who gave this approval, can withdraw it.`);
  return changeApplication(tx, id, {
    type: 'vendor.application.first_approval_withdrawn',
    actor,
    fields: { approvals: [] },
  });
}

/** Flags and checks can change while a decision waits for a worker. Gives why the rules now stand in its way, if they do. */
export async function objectionOfRules(
  tx: Db,
  application: StaffApplication,
  actor: Actor,
  keyring: Keyring,
): Promise<string | undefined> {
  const { ruling, checksDue } = await readRuling(tx, application, { keyring, actor });
  if (actor.type === 'rule') {
    const stillDecides =
      ruling?.rule === actor.name && ['approve', 'reject'].includes(ruling.then) && checksDue.length === 0;
    return stillDecides ? undefined : `The rule "${actor.name}" no longer applies.`;
  }
  if (!lacksSecondApproval(ruling, application, actor)) return undefined;
  const refusal = whyNotFirst(ruling, application, actor);
  if (refusal) return refusal;
  await recordFirstApproval(tx, application, ruling, actor);
  return `The rule "${ruling.rule}" now asks for the approval of two people. This one counts as the first.`;
}

/** The column to write when `actor` approves after a colleague. */
export function completedApprovals(application: StaffApplication, actor: Actor): ApplicationFields {
  const isSecond = actor.type === 'user' && application.approvals.some(({ by }) => by !== actor.id);
  return isSecond ? { approvals: withApprovalBy(actor, application) } : {};
}
