import { personBehind } from '../../db/accounts/api-keys.js';
import type { Db } from '../../db/database.js';
import { englishConflict, englishRefusal } from '../../domain/errors.js';
import type { Actor } from '../../domain/fields.js';
import { quotedLabel } from '../../domain/review/verdicts.js';
import { applicableRequirement } from '../../domain/vendors/judging.js';
import type { VendorDetail } from '../../domain/vendors/vendor.js';
import type { Context } from '../context.js';
import { eventAbout, type RequirementRef } from '../review/judging.js';
import { flagsOfProposals } from './flags.js';
import { readProposalRuling } from './proposal-rules.js';
import { saveReview } from './save-review.js';
import { type LockedVendor, lockVendor } from './stored-review.js';

// A proposal rule can ask for two people. The first acceptance of each proposal is then only noted.

interface Acceptance {
  key: string;
  actor: Actor;
  /** Whether the reviewer was told that this puts the proposal in force. */
  isFinal?: boolean | null;
}

/** Gives nothing if this acceptance is final. The rules are consulted now, with the checks as they stand. */
export async function recordIfFirstOfTwo(
  tx: Db,
  locked: LockedVendor,
  { key, actor, isFinal }: Acceptance,
): Promise<VendorDetail | undefined> {
  const { review, now } = locked;
  const { requirement, record } = applicableRequirement(review, key);
  const { proposal } = record;
  if (!proposal) return undefined;
  const ruling = await readProposalRuling(tx, locked, async () =>
    flagsOfProposals(tx, locked, await personBehind(tx, actor)),
  );
  const takesTwo = proposal.takesTwo ?? ruling?.then === 'second_approval';
  const demand = `${quotedLabel(requirement)} takes the approval of two people`;
  if (takesTwo && actor.type !== 'user') throw englishConflict(`${demand}, and an API key is no person.`);
  if (proposal.approval?.by === actor.id)
    throw englishConflict(`${demand}, and you have given yours. A colleague must give the second.`);

  const isFirst = takesTwo && !proposal.approval;
  if (isFinal === isFirst)
    throw englishConflict(`${isFirst ? `${demand} now.` : 'Your approval would now be final.'} Read it again first.`);
  if (!isFirst) return undefined;
  record.proposal = {
    ...proposal,
    takesTwo,
    approval: { by: actor.id, name: actor.name, at: new Date(now).toISOString() },
  };
  if (ruling?.then === 'second_approval') review.ruling = ruling;
  const events = [{ type: 'vendor.first_approval_given', data: eventAbout(requirement, actor).data } as const];
  return saveReview(tx, locked, { actor, events, isForStaff: true });
}

export async function withdrawFirstAcceptance(
  tx: Db,
  { id, key }: RequirementRef,
  actor: Actor,
  context: Context,
): Promise<VendorDetail> {
  const locked = await lockVendor(tx, id, context);
  const { requirement, record } = applicableRequirement(locked.review, key);
  const first = record.proposal?.approval;
  if (!first) throw englishConflict(`${quotedLabel(requirement)} has no first approval to withdraw.`);
  if (first.by !== actor.id)
    throw englishRefusal('FORBIDDEN', `Only ${first.name}, who gave this approval, can withdraw it.`);
  delete record.proposal?.approval;
  const events = [{ type: 'vendor.first_approval_withdrawn', data: eventAbout(requirement, actor).data } as const];
  return saveReview(tx, locked, { actor, events, isForStaff: true });
}
