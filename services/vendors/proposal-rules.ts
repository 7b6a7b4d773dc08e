import type { Db } from '../../db/database.js';
import { repeatsEarlierFile } from '../../db/files/attachments.js';
import { requireCompleteFlags } from '../../db/matching/complete-flags.js';
import { readProposers } from '../../db/vendors/proposers.js';
import { factsAbout } from '../../domain/checks/run.js';
import type { Actor } from '../../domain/fields.js';
import { checkAsActor, isPending } from '../../domain/policy/checks.js';
import type { Flag } from '../../domain/policy/flags.js';
import { applyRules } from '../../domain/policy/rules.js';
import { type ProposalRuling, ruleAsActor } from '../../domain/policy/ruling.js';
import { proposedFileIds } from '../../domain/review/review.js';
import { checkThatAccepts, noteRulesAreDue, proposalFacts, whyForPerson } from '../../domain/vendors/proposal-rules.js';
import { asReview, changedKeys, proposalsOf } from '../../domain/vendors/review.js';
import type { VendorDetail } from '../../domain/vendors/vendor.js';
import { screeningDoubts } from '../checks/screening-doubts.js';
import type { Context } from '../context.js';
import { scanErrors } from '../review/files.js';
import { eventAbout } from '../review/judging.js';
import { flagsOfProposals } from './flags.js';
import { factsOfVendor } from './save-checks.js';
import { saveReview } from './save-review.js';
import { type LockedVendor, lockVendor, type OpenedVendor } from './stored-review.js';
import { saveVerdict } from './verdicts.js';

/** What keeps rules and checks from accepting these proposals, each as a sentence. */
async function obstaclesTo(db: Db, opened: OpenedVendor, keys: string[]): Promise<string[]> {
  const { vendor, review, runs, hold, now } = opened;
  const { toSendAgain } = await readProposers(db, vendor);
  const proposals = proposalsOf(review).filter(({ key }) => keys.includes(key));
  const hasLeft = proposals.some(({ record }) => vendor.members.every(({ userId }) => userId !== record.proposal?.by));
  const afterRejection = proposals.filter(({ record }) => record.rejected);
  const fileIds = afterRejection.flatMap(({ requirement }) => proposedFileIds(asReview(review), requirement));
  return [
    ...(hold ? ['The vendor is on hold.'] : []),
    ...(await screeningDoubts(
      db,
      { subject: 'vendor', applicationId: vendor.applicationId },
      review.policy,
      factsAbout(runs),
    )),
    ...(vendor.status === 'suspended' && !vendor.suspendedForLapse ? ['Staff have suspended the vendor.'] : []),
    ...(keys.some((key) => toSendAgain.includes(key)) ? ['Its sender is banned or erased.'] : []),
    ...(hasLeft ? ['Its sender has left the team.'] : []),
    ...proposals.flatMap((proposal) => whyForPerson(review, proposal, runs, now) ?? []),
    ...((await repeatsEarlierFile(db, vendor.applicationId, fileIds))
      ? ['A file was sent again after a rejection.']
      : []),
    ...(await scanErrors(db, asReview(review), keys)).map(({ message }) => message),
  ];
}

/**
 * What the proposal rules make of a vendor's proposals just now. There is no ruling if its policy has none.
 * The flags differ by who reads them, and are read only if there are rules.
 */
export async function readProposalRuling(
  db: Db,
  opened: OpenedVendor,
  readFlags = (): Promise<Flag[]> => flagsOfProposals(db, opened),
): Promise<ProposalRuling | undefined> {
  const { review, runs } = opened;
  const { proposalRules } = review.policy;
  if (proposalRules.length === 0) return undefined;
  const flags = await readFlags();
  const codes = flags.map(({ code }) => code);
  const facts = proposalFacts(review, await factsOfVendor(db, opened), runs, codes);
  return applyRules(proposalRules, facts, await obstaclesTo(db, opened, changedKeys(review)));
}

/** Who accepts each proposal with no person. A check does so only where no rule asks for one. */
async function acceptorsOf(tx: Db, locked: LockedVendor, ruling?: ProposalRuling): Promise<Map<string, Actor>> {
  const acceptors = new Map<string, Actor>();
  if (ruling?.rule && ruling.then !== 'accept') return acceptors;
  for (const key of changedKeys(locked.review)) {
    const check = checkThatAccepts(locked.runs, key);
    if (check && (await obstaclesTo(tx, locked, [key])).length === 0) acceptors.set(key, checkAsActor(check));
    else if (ruling?.rule) acceptors.set(key, ruleAsActor(ruling.rule));
  }
  return acceptors;
}

/** A step of the vendor's run. It waits for the proposals' checks, whose results make the rules due again. */
export async function consultProposalRules(tx: Db, locked: LockedVendor): Promise<VendorDetail> {
  const { review, runs } = locked;
  delete review.rulesDueAt;
  const waits = runs.some(({ subject, check }) => subject === 'proposal' && isPending(check));
  if (waits) return saveReview(tx, locked, { actor: null, isForStaff: true });

  await requireCompleteFlags(tx);
  const ruling = await readProposalRuling(tx, locked);
  const acceptors = await acceptorsOf(tx, locked, ruling);
  if (ruling) review.ruling = ruling;
  let vendor = await saveReview(tx, locked, { actor: null, isForStaff: true });
  for (const [key, actor] of acceptors) {
    // Read afresh, since accepting one proposal can end another, or let it apply.
    const present = await lockVendor(tx, vendor.id, locked);
    const proposal = proposalsOf(present.review).find((each) => each.key === key);
    if (!proposal || proposal.record.only === 'proposed' || present.hold) continue;
    const { data } = eventAbout(proposal.requirement, actor);
    const rule = actor.type === 'rule' && { rule: { name: actor.name, policyVersion: vendor.policyVersion } };
    vendor = await saveVerdict(tx, present, key, { state: 'accepted' }, { actor, data: { ...data, ...rule } });
  }
  return vendor;
}

/** For when something that kept a rule from accepting has gone, such as a hold. */
export async function consultRulesAgain(tx: Db, id: string, context: Context): Promise<void> {
  const locked = await lockVendor(tx, id, context);
  if (noteRulesAreDue(locked.review, locked.now)) await saveReview(tx, locked, { actor: null, isForStaff: true });
}
