import { readAnswers } from '../policy/answers.js';
import type { Condition } from '../policy/cel/conditions.js';
import type { Budget } from '../policy/cel/cost.js';
import type { Policy } from '../policy/compile.js';
import { type Requirement, requirementSchema } from '../policy/policy.js';
import type { Answers, Consent, RequirementStatus } from '../policy/requirement.js';
import type { Approval, ProposalRuling } from '../policy/ruling.js';
import { onlyKeys, type Review, withProposals } from '../review/review.js';
import type { ApprovedReview } from '../review/verdicts.js';
import type { DueCause } from './requirement.js';

// `Verification` is a stored format, and only grows. Its times are epoch milliseconds.

export interface Due {
  cause: DueCause;
  message?: string;
  expiresOn?: string;
  deadline: number;
  /** How long the vendor was given, from which the reminders follow. */
  periodMs: number;
  /** How many of its three mails have been queued. */
  notices: number;
  pausedAt?: number;
  isPast?: true;
}

/** What is known of one requirement, besides its answers. */
export interface RequirementRecord {
  /** It applies only with the answers in force, or only with those proposed. */
  only?: 'inForce' | 'proposed';
  consent?: Consent;
  waived?: true;
  problem?: NonNullable<RequirementStatus['problem']>;
  /** `mends` is the rejection that the proposal responds to. It holds again if the proposal is taken back. */
  proposal?: {
    at: number;
    by: string;
    mends?: RequirementRecord['problem'];
    /** The first of two approvals. */
    approval?: Approval;
    /** It has had a first approval. That stays so if the approval is withdrawn. */
    takesTwo?: true;
  };
  /** Hashes of the masked answers that staff last rejected. No rule accepts one of those. */
  rejected?: string[];
  /** The vendor's revision at which the proposal was last made, replaced or ended. */
  revision?: number;
  due?: Due;
}

export interface Verification {
  /** A record for each requirement that applies. */
  byKey: Record<string, RequirementRecord>;
  /** When the answers were last confirmed. Unset while there are none, or their confirmation is due. */
  confirmedAt?: number;
  /** Staff reinstated the vendor while it was past due. Until then it is not suspended again. */
  reinstatedUntil?: number;
  /** Since when the vendor's run is to consult the rules about the proposals. */
  rulesDueAt?: number;
  /** What they last made of the proposals as they are now. */
  ruling?: ProposalRuling;
}

/** A vendor's review with its deadlines: all that its standing follows from. This folder's functions change a working copy. */
export interface VendorReview extends Verification {
  /** The vendor's version of the policy, with the business name as one more requirement. */
  policy: Policy;
  inForce: Answers;
  /** Null removes an answer. */
  proposed: Answers;
  revision: number;
}

export const businessNameKey = 'businessName';

const nameRequirement: Requirement = {
  ...requirementSchema.parse({ key: 'name', type: 'text', label: 'Business name', maxLength: 255 }),
  key: businessNameKey,
};

export function withName(policy: Policy): Policy {
  return { ...policy, requirements: [nameRequirement, ...policy.requirements] };
}

export const copyOf = ({ policy, ...held }: VendorReview): VendorReview => ({ ...structuredClone(held), policy });

export interface ApplicableRequirement {
  key: string;
  requirement: Requirement;
  record: RequirementRecord;
}

/** In the policy's order. */
export function requirementsOf({ policy, byKey }: VendorReview): ApplicableRequirement[] {
  return policy.requirements.flatMap((requirement) => {
    const record = byKey[requirement.key];
    return record ? { key: requirement.key, requirement, record } : [];
  });
}

/** In the policy's order. A consent is never among them, since it needs no review. */
export function proposalsOf(review: VendorReview): ApplicableRequirement[] {
  return requirementsOf(review).filter(({ record }) => record.proposal);
}

export const changedKeys = (review: VendorReview): string[] => proposalsOf(review).map(({ key }) => key);

/** The vendor in the terms that it shares with applications. A new proposal is not covered by an earlier waiver. */
export function asReview(review: VendorReview): Review {
  const all = requirementsOf(review);
  const waived = all.filter(({ record }) => record.waived && !record.proposal);
  return {
    applicable: all.map(({ requirement }) => requirement),
    inForce: review.inForce,
    proposed: review.proposed,
    verdicts: Object.fromEntries(waived.map(({ key }) => [key, { state: 'waived' }])),
    consents: Object.fromEntries(all.map(({ key, record }) => [key, record.consent])),
  };
}

/**
 * The policy as it applies to this vendor. A new version may put an answer behind a new question. Until that required
 * question is answered, nobody knows whether the answer is still asked, so it stays.
 */
export function policyFor({ policy, inForce: held }: VendorReview): Policy {
  const required = new Set(policy.requirements.filter((each) => each.required).map(({ key }) => key));
  /** Many conditions may lead to one question, so `seen` keeps it from being followed more than once. */
  function mayApply(key: string, answers: Answers, budget: Budget, seen: Set<string>): boolean {
    seen.add(key);
    const isOpen = (needed: string): boolean =>
      !(needed in answers) && required.has(needed) && !seen.has(needed) && mayApply(needed, answers, budget, seen);
    const condition = policy.conditions.get(key);
    return !condition || condition({ answers }, budget) || condition.needed.some(isOpen);
  }
  const conditions = [...policy.conditions].map(([key, condition]) => {
    const keeps: Condition = ({ answers }, budget) => mayApply(key, answers, budget, new Set());
    return [key, key in held ? Object.assign(keeps, { needed: condition.needed }) : condition] as const;
  });
  return { ...policy, conditions: new Map(conditions) };
}

/** Works out which requirements apply, after a change to answers or proposals. It needs sensitive answers unmasked. */
export function updateWhatApplies(review: VendorReview, now: number): void {
  const { proposed, byKey } = review;
  const policy = policyFor(review);
  // A consent needs no review, and waits among the proposals only until its requirement applies.
  const isConsent = (key: string): boolean =>
    policy.requirements.some((each) => each.key === key && each.type === 'consent');
  const inForce = readAnswers(policy, {}, withProposals(review.inForce, onlyKeys(proposed, isConsent)), now);
  const future = readAnswers(policy, {}, withProposals(inForce.answers, proposed), now);

  review.inForce = inForce.answers;
  review.proposed = {};
  review.byKey = {};
  for (const requirement of policy.requirements) {
    const { key } = requirement;
    const [appliesNow, appliesThen] = [inForce, future].map(({ applicable }) => applicable.includes(requirement));
    if (!appliesNow && !appliesThen) continue;
    const { only, ...record } = byKey[key] ?? {};
    if (key in proposed && !(appliesNow && isConsent(key))) review.proposed[key] = proposed[key];
    else if (record.proposal) endProposal(review, key, record);
    review.byKey[key] = appliesNow && appliesThen ? record : { ...record, only: appliesNow ? 'inForce' : 'proposed' };
  }
}

export function endProposal(review: VendorReview, key: string, record: RequirementRecord): void {
  delete review.proposed[key];
  delete record.proposal;
  record.revision = ++review.revision;
}

/** A closed vendor is asked nothing, and nothing of it is reviewed. */
export function dropProposalsAndDeadlines(review: VendorReview, now: number): void {
  review.proposed = {};
  updateWhatApplies(review, now);
  for (const record of Object.values(review.byKey)) delete record.due;
}

/** What a vendor inherits from its approved application, or from its imported row. Its answers stay masked. */
export function firstReview(
  policy: Policy,
  { requirements, inForce: { answers } }: Omit<ApprovedReview, 'judgements'>,
  now: number,
): VendorReview {
  const recordOf = ({ state, consent }: RequirementStatus): RequirementRecord => ({
    ...(state === 'waived' && { waived: true }),
    ...(consent && { consent }),
  });
  return {
    byKey: Object.fromEntries(requirements.map((each) => [each.key, recordOf(each)])),
    ...(Object.keys(answers).length > 0 && { confirmedAt: now }),
    policy: withName(policy),
    inForce: answers,
    proposed: {},
    revision: 1,
  };
}
