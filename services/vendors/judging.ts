import { personBehind } from '../../db/accounts/api-keys.js';
import { type Db, query } from '../../db/database.js';
import { policyInForce } from '../../db/policy/versions.js';
import { readProposers } from '../../db/vendors/proposers.js';
import { selfApprovalRefusal } from '../../domain/applications/ruling.js';
import { conflict, notFound } from '../../domain/errors.js';
import type { Actor } from '../../domain/fields.js';
import { type FailedFile, scanProblems } from '../../domain/files/file.js';
import type { Message } from '../../domain/languages/message.js';
import { documentsIn } from '../../domain/policy/answers.js';
import { inDefaultLanguage } from '../../domain/policy/parts.js';
import { describeState, type RequirementStatus } from '../../domain/policy/requirement.js';
import { accept, applicableRequirement, reject, request, requireSeen, waive } from '../../domain/vendors/judging.js';
import {
  type ApplicableRequirement,
  type RequirementRecord,
  requirementsOf,
  withProposals,
} from '../../domain/vendors/review.js';
import { refuseIfClosed, type VendorDetail } from '../../domain/vendors/vendor.js';
import type { RequirementRef } from '../applications/judging.js';
import { unseenFileErrors } from '../review/files.js';
import { saveReview, type VendorChange } from './save-review.js';
import { type LockedVendor, lockReview, type Services } from './stored-review.js';
import { recordVendorEvent } from './vendors.js';

type Problem = NonNullable<RequirementRecord['problem']>;

export type VendorVerdict = { revision?: number | null; state?: RequirementStatus['state'] | null } & (
  { action: 'accept' } | ({ action: 'reject' } & Problem) | { action: 'waive' | 'request'; message: string }
);

const refOf = ({ key, requirement }: ApplicableRequirement): { key: string; label: string } => ({
  key,
  label: inDefaultLanguage(requirement.label),
});

async function requireNoSelfApproval(
  tx: Db,
  { vendor, review }: LockedVendor,
  { record }: ApplicableRequirement,
  actor: Actor,
): Promise<void> {
  const id = await personBehind(tx, actor);
  if (record.proposal?.by !== id && vendor.members.every(({ userId }) => userId !== id)) return;
  if (review.policy.review.selfApproval && (await policyInForce(tx)).review.selfApproval) return;
  throw selfApprovalRefusal(actor, 'vendor');
}

async function requireAcceptable(
  tx: Db,
  { vendor, review }: LockedVendor,
  { key, requirement, record }: ApplicableRequirement,
): Promise<void> {
  if (!record.proposal) return;
  if ((await readProposers(tx, vendor)).toSendAgain.includes(key))
    throw conflict('The account that proposed this is banned or erased. An owner or admin must send it again.');
  const evidence = { applicable: [requirement], answers: withProposals({}, review.proposed) };
  const [unseen] = await unseenFileErrors(
    tx,
    evidence,
    vendor.requirements.filter((each) => each.key === key),
  );
  if (unseen) throw conflict(unseen.message, [unseen]);
}

type Outcome = Pick<VendorChange, 'events' | 'mail'> | false;

function rejection(
  { review, now }: LockedVendor,
  applicable: ApplicableRequirement,
  { code, message, messageParts }: Problem & Message,
): Outcome {
  const { key, label } = refOf(applicable);
  const isProposal = Boolean(applicable.record.proposal);
  const mail: VendorChange['mail'] = ({ requirements }) => {
    const { deadline = null, due } = requirements.find((each) => each.key === key) ?? {};
    // After a reinstatement, the time that counts is the end of its grace.
    const graceEnd = due?.isPast && review.reinstatedUntil && new Date(review.reinstatedUntil).toISOString();
    return { kind: 'change_rejected', label, message, messageParts, deadline: graceEnd || deadline };
  };
  return (
    reject(review, applicable, { code, message, ...(messageParts && { messageParts }) }, now) && {
      events: [{ type: 'vendor.requirement_rejected', data: { requirement: { key, label, code }, text: message } }],
      // An answer in force falls due, and that mail gives the reason.
      ...(isProposal && { mail }),
    }
  );
}

function apply(locked: LockedVendor, applicable: ApplicableRequirement, verdict: VendorVerdict): Outcome {
  const { review, now } = locked;
  const requirement = refOf(applicable);
  if (verdict.action === 'reject') return rejection(locked, applicable, verdict);
  if (verdict.action === 'accept') {
    const mail: VendorChange['mail'] =
      applicable.record.proposal && (() => ({ kind: 'change_accepted', label: requirement.label }));
    return (
      accept(review, applicable, now) && {
        events: [{ type: 'vendor.requirement_accepted', data: { requirement } }],
        mail,
      }
    );
  }
  const data = { requirement, text: verdict.message };
  if (verdict.action === 'waive') return waive(applicable) && { events: [{ type: 'vendor.requirement_waived', data }] };
  return (
    request(review, applicable, verdict.message, now) && { events: [{ type: 'vendor.requirement_requested', data }] }
  );
}

/** A verdict on the answer in force moves no revision. */
function requireState({ requirements }: VendorDetail, key: string, seen: VendorVerdict['state']): void {
  const requirement = requirements.find((each) => each.key === key);
  if (seen && requirement && requirement.state !== seen)
    throw conflict(`${describeState(requirement)} Read it again first.`);
}

/** The same verdict again changes nothing. */
export async function judgeVendor(
  tx: Db,
  { id, key }: RequirementRef,
  actor: Actor,
  verdict: VendorVerdict,
  services: Services,
): Promise<VendorDetail> {
  const locked = await lockReview(tx, id, services);
  const applicable = applicableRequirement(locked.review, key);
  if (verdict.action === 'accept' || verdict.action === 'waive')
    await requireNoSelfApproval(tx, locked, applicable, actor);
  refuseIfClosed(locked.vendor);
  requireSeen(locked.review, applicable, verdict.revision);
  requireState(locked.vendor, key, verdict.state);
  if (verdict.action === 'accept') await requireAcceptable(tx, locked, applicable);
  const outcome = apply(locked, applicable, verdict);
  return outcome ? saveReview(tx, locked, { actor, ...outcome }) : locked.vendor;
}

/** The values leave only if the timeline's entry commits. */
export async function revealVendorAnswer(
  tx: Db,
  { id, key }: RequirementRef,
  actor: Actor,
  services: Services,
): Promise<{ value: unknown; proposed: unknown }> {
  const { vendor, review } = await lockReview(tx, id, services);
  const requirement = refOf(applicableRequirement(review, key));
  const [value = null, proposed = null] = [review.answers[key], review.proposed[key]];
  if (value === null && proposed === null) throw notFound('answer');
  await recordVendorEvent(tx, vendor, { type: 'vendor.answer_revealed', actor, data: { requirement } });
  return { value, proposed };
}

/** For a file that was scanned only after it was proposed. A repeat changes nothing. */
export async function rejectProposalsWithFile(
  db: Db,
  { id: fileId, scan }: FailedFile,
  services: Services,
): Promise<void> {
  const sql = `SELECT organization_id AS id FROM vendor_profile JOIN vendor_file_attachment USING (application_id)
    WHERE file_id = $1 AND proposed_at IS NOT NULL`;
  async function rejectNext(tx: Db, id: string): Promise<boolean> {
    const locked = await lockReview(tx, id, services);
    const proposed = withProposals({}, locked.review.proposed);
    const holder = requirementsOf(locked.review).find(({ requirement }) =>
      documentsIn(requirement, proposed).some(({ fileIds }) => fileIds.includes(fileId)),
    );
    if (holder) await saveReview(tx, locked, { actor: null, ...rejection(locked, holder, scanProblems[scan]) });
    return Boolean(holder);
  }
  for (const { id } of await query<{ id: string }>(db, sql, [fileId])) {
    for (let more = true; more;) more = await db.transaction((tx) => rejectNext(tx, id));
  }
}
