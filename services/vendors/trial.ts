import { setImmediate as yieldToOthers } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import type { Db } from '../../db/database.js';
import { policyAt } from '../../db/policy/versions.js';
import { readVendorFacts } from '../../db/vendors/checks.js';
import { newestProposalEvents, readProposalEvents } from '../../db/vendors/past-proposals.js';
import { findVendorReview } from '../../db/vendors/vendors.js';
import type { TriedProposal } from '../../domain/applications/trial.js';
import type { Question } from '../../domain/checks/run.js';
import { unclearedScreenings } from '../../domain/checks/screening.js';
import { checksOnTrial } from '../../domain/checks/trial.js';
import { found } from '../../domain/errors.js';
import type { Keyring } from '../../domain/keyring.js';
import { documentsIn, masked } from '../../domain/policy/answers.js';
import type { Policy } from '../../domain/policy/compile.js';
import type { Answers } from '../../domain/policy/requirement.js';
import { applyRules } from '../../domain/policy/rules.js';
import { typeOf } from '../../domain/policy/types/index.js';
import { withProposals } from '../../domain/review/review.js';
import { quotedLabel } from '../../domain/review/verdicts.js';
import { questionsAbout, type VendorFacts } from '../../domain/vendors/checks.js';
import { type PastProposal, pastProposalsIn } from '../../domain/vendors/past-proposals.js';
import { businessNameKey, type VendorReview } from '../../domain/vendors/review.js';
import { openReview } from './stored-review.js';

export interface TrialOptions {
  limit: number;
  /** Counts a check as passed where it was never asked. */
  assumeChecksPass: boolean;
  keyring: Keyring;
}

/** An event masks a sensitive answer. It is read whole if the vendor still has it, and is otherwise left out. */
function answersOf({ vendor }: PastProposal, { requirements }: Policy, present: VendorReview): Answers {
  const proposed = vendor.requirements.flatMap(({ key, proposal, proposed }) => (proposal ? [[key, proposed]] : []));
  const answers = withProposals(
    { ...vendor.answers, [businessNameKey]: vendor.businessName },
    Object.fromEntries(proposed),
  );
  for (const requirement of requirements.filter((each) => typeOf(each).hasSecrets(each))) {
    const { key } = requirement;
    const looksAlike = (side: Answers): boolean =>
      isDeepStrictEqual(masked({ applicable: [requirement], answers: side })[key], answers[key]);
    answers[key] = [withProposals({}, present.proposed), present.inForce].find(looksAlike)?.[key] ?? null;
  }
  return withProposals({}, answers);
}

function fateOf({ changed, accepted, wasRejected }: PastProposal): TriedProposal['fate'] {
  if (wasRejected) return 'rejected';
  if (accepted.size < changed.length) return 'undecided';
  return [...accepted.values()].every((actor) => actor?.type === 'rule' || actor?.type === 'check')
    ? 'automatic'
    : 'approved';
}

function tryProposal(
  proposal: PastProposal,
  policy: Policy,
  known: VendorFacts & { answers: Answers },
  options: TrialOptions,
): TriedProposal {
  const { vendor, changed, flags, checks } = proposal;
  const { answers } = known;
  function asked({ definition: { key, reads } }: Question): ReturnType<Parameters<typeof checksOnTrial>[1]> {
    const check = checks[reads?.some((each) => changed.includes(each)) ? 'proposed' : 'inForce'].get(key);
    return check && { check, finding: check.finding ?? null };
  }
  const { passed, ...ofChecks } = checksOnTrial(
    questionsAbout({ policy }, known, answers),
    asked,
    options.assumeChecksPass,
  );
  const unseen = policy.requirements
    .filter((each) => changed.includes(each.key) && each.type === 'document' && documentsIn(each, answers).length > 0)
    .filter(({ key }) => !passed.some(({ accepts }) => accepts?.includes(key)))
    .map((requirement) => `The document ${quotedLabel(requirement)} is not accepted yet.`);
  const doubts = [...unseen, ...unclearedScreenings(policy, ofChecks)];
  const ruling = applyRules(policy.proposalRules, { ...known, ...ofChecks, changed, flags }, doubts);
  return { vendorId: vendor.id, businessName: vendor.businessName, changed, fate: fateOf(proposal), ...ruling };
}

/** What the proposal rules of an unpublished policy would have done with the newest proposals. Newest first. */
export async function tryProposalRules(db: Db, policy: Policy, options: TrialOptions): Promise<TriedProposal[]> {
  const newest = await newestProposalEvents(db, options.limit);
  const tried = new Map<string, TriedProposal>();
  for (const [applicationId, vendorId] of new Map(newest.map((event) => [event.applicationId, event.vendorId]))) {
    const stored = found(await findVendorReview(db, vendorId), 'vendor');
    const present = openReview(stored, await policyAt(db, stored.policyVersion), options.keyring);
    for (const proposal of pastProposalsIn(await readProposalEvents(db, applicationId))) {
      if (!newest.some(({ id }) => id === proposal.eventId)) continue;
      const [facts] = await readVendorFacts(db, [{ applicationId, business: proposal.vendor }]);
      const answers = answersOf(proposal, await policyAt(db, proposal.vendor.policyVersion), present);
      tried.set(proposal.eventId, tryProposal(proposal, policy, { ...(facts as VendorFacts), answers }, options));
      await yieldToOthers();
    }
  }
  return newest.flatMap(({ id }) => tried.get(id) ?? []);
}
