import { type CheckRun, checksOf, factsAbout } from '../checks/run.js';
import { documentsIn } from '../policy/answers.js';
import type { Check } from '../policy/checks.js';
import type { Policy } from '../policy/compile.js';
import type { FlagCode } from '../policy/flags.js';
import type { Facts } from '../policy/rules.js';
import { hasExpired } from '../review/assess.js';
import { withProposals } from '../review/review.js';
import { quotedLabel } from '../review/verdicts.js';
import { questionsAbout, type VendorFacts } from './checks.js';
import { wasRejected } from './judging.js';
import { fits } from './moving.js';
import { type ApplicableRequirement, changedKeys, type VendorReview } from './review.js';

// What rules and checks may do with a vendor's proposals.

function actsOnProposals({ proposalRules, checks }: Policy): boolean {
  return proposalRules.length > 0 || checks.some(({ reads, accepts }) => reads && accepts.length > 0);
}

/** Has the vendor's run consult the rules, if there is anything for them to look at. Says whether there is. */
export function noteRulesAreDue(review: VendorReview, now: number): boolean {
  const areDue = changedKeys(review).length > 0 && actsOnProposals(review.policy);
  if (areDue) review.rulesDueAt = now;
  else delete review.rulesDueAt;
  return areDue;
}

/** The checks as they would be: a proposal's own where it has one, else the vendor's. */
export function proposalFacts(review: VendorReview, facts: VendorFacts, runs: CheckRun[], flags: FlagCode[]): Facts {
  const answers = withProposals(review.inForce, review.proposed);
  const future = questionsAbout(review, facts, answers).flatMap(({ definition: { key } }) => {
    const ofKey = runs.filter(({ check }) => check.key === key);
    return ofKey.find(({ subject }) => subject === 'proposal') ?? ofKey[0] ?? [];
  });
  return { ...facts, ...factsAbout(future), answers, flags, changed: changedKeys(review).toSorted() };
}

/** The check that accepts this proposed answer. None does unless every check that reads the answer has passed. */
export function checkThatAccepts(runs: CheckRun[], key: string): Check | undefined {
  const readers = checksOf(runs, 'proposal').filter(({ reads }) => reads?.includes(key));
  return readers.every(({ state }) => state === 'passed')
    ? readers.find(({ accepts }) => accepts?.includes(key))
    : undefined;
}

/** Why only a person can accept this proposal, if that is so. */
export function whyForPerson(
  review: VendorReview,
  applicable: ApplicableRequirement,
  runs: CheckRun[],
  now: number,
): string | undefined {
  const { key, requirement, record } = applicable;
  const label = quotedLabel(requirement);
  const proposed = withProposals({}, review.proposed);
  if (record.proposal?.takesTwo) return `${label} has had a first approval, so it takes two people.`;
  if (wasRejected(review, applicable)) return `Staff have rejected or questioned this very answer to ${label}.`;
  if (key in proposed && (!fits(requirement, proposed[key], now) || hasExpired(requirement, proposed, now)))
    return `${label} has expired, or no longer meets the policy.`;
  const isUnseen = documentsIn(requirement, proposed).length > 0 && !checkThatAccepts(runs, key);
  return isUnseen ? `The document ${label} is not accepted yet.` : undefined;
}
