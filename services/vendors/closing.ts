import type { Db } from '../../db/database.js';
import { policyInForce } from '../../db/policy/versions.js';
import { cancelInvitationsTo } from '../../db/vendors/invitations.js';
import { appealUntil } from '../../domain/appeals/terms.js';
import { describeDuration } from '../../domain/duration.js';
import { conflict, englishConflict } from '../../domain/errors.js';
import type { Actor } from '../../domain/fields.js';
import { sentence } from '../../domain/languages/message.js';
import type { Policy } from '../../domain/policy/compile.js';
import { dropProposalsAndDeadlines } from '../../domain/vendors/review.js';
import {
  type Closing,
  type ClosingTerms,
  refuseIfClosed,
  requireActiveOrLapsed,
  requireIntended,
  type Undoing,
  type VendorDetail,
} from '../../domain/vendors/vendor.js';
import type { Context } from '../context.js';
import { policyInForceAsSeen } from '../policy/versions.js';
import { consultProposalRules } from './proposal-rules.js';
import { saveReview } from './save-review.js';
import { type LockedVendor, lockVendor } from './stored-review.js';
import { closingTimeOf, readVendor } from './vendors.js';

/** The organization stays, and with it the slug. */
async function close(tx: Db, locked: LockedVendor, actor: Actor | null, reason: string | null): Promise<VendorDetail> {
  const { vendor, review, now } = locked;
  dropProposalsAndDeadlines(review, now);
  await cancelInvitationsTo(tx, vendor.id);
  return saveReview(tx, locked, {
    actor,
    fields: {
      status: 'closed',
      closedAt: new Date(now),
      closesAt: null,
      closingReason: reason,
      suspendedForLapse: false,
      expiresAt: null,
    },
    events: [{ type: 'vendor.closed', data: { text: reason ?? undefined } }],
    mail: () => ({ kind: 'closed', reason }),
  });
}

export async function closeOwnVendor(
  tx: Db,
  id: string,
  owner: Actor,
  { vendorId }: { vendorId?: string | null },
  context: Context,
): Promise<VendorDetail> {
  const locked = await lockVendor(tx, id, context);
  requireIntended(id, vendorId);
  requireActiveOrLapsed(locked.vendor);
  return close(tx, locked, owner, null);
}

function closingTermsOf({ version, vendors: { closingNoticeMs }, retention }: Policy, now: number): ClosingTerms {
  const hasNotice = closingNoticeMs > 0;
  return {
    policyVersion: version,
    notice: hasNotice ? describeDuration(closingNoticeMs) : null,
    closesAt: hasNotice ? new Date(now + closingNoticeMs).toISOString() : null,
    erasedAfter: retention.closed > 0 ? describeDuration(retention.closed) : null,
  };
}

/** Closing at once would be a way around an appeal against the notice. */
async function requireClosable(db: Db, vendor: VendorDetail): Promise<void> {
  refuseIfClosed(vendor);
  if (vendor.closesAt && !(await closingTimeOf(db, vendor)))
    throw englishConflict(
      'Its closing is under appeal, and waits until that is decided. It can be suspended meanwhile.',
    );
}

/** What `closeVendor` would do now. */
export async function readClosingTerms(db: Db, id: string): Promise<ClosingTerms> {
  await requireClosable(db, await readVendor(db, id));
  return closingTermsOf(await policyInForce(db), Date.now());
}

export async function closeVendor(
  tx: Db,
  id: string,
  actor: Actor,
  { reason, immediately, policyVersion }: Closing,
  context: Context,
): Promise<VendorDetail> {
  const locked = await lockVendor(tx, id, context);
  const { vendor, now } = locked;
  await requireClosable(tx, vendor);
  const policy = await policyInForceAsSeen(tx, policyVersion, 'Read its terms for closing first.');
  const { closesAt } = closingTermsOf(policy, now);
  if (immediately || !closesAt) return close(tx, locked, actor, reason);
  if (vendor.closesAt) throw conflict(sentence('server.vendor.underNotice', { at: vendor.closesAt }));
  return saveReview(tx, locked, {
    actor,
    fields: { closesAt, closingReason: reason },
    events: [{ type: 'vendor.closing', data: { text: reason } }],
    mail: () => ({
      kind: 'closing',
      reason,
      closesAt,
      appealUntil: appealUntil(policy, { against: 'closing', closesAt }),
    }),
  });
}

export async function callOffClosing(
  tx: Db,
  id: string,
  actor: Actor,
  context: Context,
  { reason, seen, isOnAppeal }: Undoing = {},
): Promise<VendorDetail> {
  const locked = await lockVendor(tx, id, context);
  refuseIfClosed(locked.vendor);
  if (!locked.vendor.closesAt) throw englishConflict('This vendor is not under notice.');
  if (seen !== undefined && seen !== locked.vendor.closingReason)
    throw englishConflict('This vendor has since been given notice for another reason. Read that first.');
  return saveReview(tx, locked, {
    actor,
    fields: { closesAt: null, closingReason: null },
    events: [{ type: 'vendor.closing_cancelled', data: { text: reason } }],
    mail: () => ({ kind: 'closing_cancelled', ...(isOnAppeal && { reason }) }),
  });
}

/** Does whatever time has brought: reminders, lapses, the end of a notice, or a turn of the proposal rules. */
export async function applyDeadlines(tx: Db, id: string, context: Context): Promise<VendorDetail> {
  const locked = await lockVendor(tx, id, context);
  const { status, closingReason } = locked.vendor;
  if (status === 'closed') return locked.vendor;
  const closesAt = await closingTimeOf(tx, locked.vendor);
  const noticeIsOver = closesAt !== null && Date.parse(closesAt) <= locked.now;
  if (noticeIsOver) return close(tx, locked, null, closingReason);
  return locked.review.rulesDueAt ? consultProposalRules(tx, locked) : saveReview(tx, locked, { actor: null });
}
