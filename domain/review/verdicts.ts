import { englishConflict } from '../errors.js';
import type { Actor } from '../fields.js';
import type { StoredAnswers } from '../policy/answers.js';
import { inDefaultLanguage } from '../policy/parts.js';
import type { Requirement } from '../policy/policy.js';
import type { Judgement, Judgements, RequirementStatus } from '../policy/requirement.js';
import { assess, hasExpired } from './assess.js';
import { type ApplicationReview, latestAnswers, onlyKeys, type Review, type Verdict } from './review.js';

export const quotedLabel = ({ label }: Requirement): string => `"${inDefaultLanguage(label)}"`;

/** Refuses a verdict that the answer does not allow, whoever it belongs to. */
export function requireJudgeable(review: Review, requirement: Requirement, { state }: Verdict, now: number): void {
  const { key } = requirement;
  // Rejecting is how a waiver is taken back, so that needs no answer.
  if (state === 'waived' || (state === 'rejected' && key in review.verdicts)) return;
  if (!(key in review.proposed || key in review.inForce))
    throw englishConflict(`${quotedLabel(requirement)} has no answer to judge.`);
  if (state === 'accepted' && hasExpired(requirement, latestAnswers(review), now))
    throw englishConflict(`${quotedLabel(requirement)} has expired. It can be rejected or waived.`);
}

/** What a verdict must remember of the one that it takes the place of. */
function carriedOver({ state }: Verdict, earlier?: Judgement): Pick<Judgement, 'wasRejected' | 'replaced'> {
  if (!earlier) return {};
  if (state === 'accepted') return { replaced: earlier };
  return state === 'waived' && (earlier.state === 'rejected' || earlier.wasRejected) ? { wasRejected: true } : {};
}

/** `by` is null where no person or key gave the verdict. */
export function withVerdict(
  review: ApplicationReview,
  keys: string[],
  verdict: Verdict,
  by: Actor | null,
  now: number,
): ApplicationReview {
  const at = new Date(now).toISOString();
  const given = keys.map(
    (key) => [key, { ...verdict, ...carriedOver(verdict, review.verdicts[key]), by, at }] as const,
  );
  return { ...review, verdicts: { ...review.verdicts, ...Object.fromEntries(given) } };
}

/** If the acceptance replaced a rejection or a waiver, that holds again. */
export function withoutAcceptance(review: ApplicationReview, key: string): ApplicationReview {
  const { [key]: acceptance, ...verdicts } = review.verdicts;
  if (acceptance?.replaced) verdicts[key] = acceptance.replaced;
  return { ...review, verdicts };
}

/** The end of an application's review, or of an imported row's. */
export interface ApprovedReview {
  judgements: Judgements;
  requirements: RequirementStatus[];
  /** The answers that its vendor starts with. */
  inForce: StoredAnswers;
}

/** Approval accepts what is provided. An answer that is expired or rejected stays behind, even if that was then waived. */
export function approveReview(
  review: ApplicationReview,
  stored: StoredAnswers,
  by: Actor | null,
  now: number,
): ApprovedReview {
  const provided = assess(review, now).flatMap(({ key, state }) => (state === 'provided' ? key : []));
  const approved = withVerdict(review, provided, { state: 'accepted' }, by, now);
  const requirements = assess(approved, now);
  const isVerified = (key: string): boolean => {
    const state = requirements.find((each) => each.key === key)?.state;
    return state === 'accepted' || (state === 'waived' && !review.verdicts[key]?.wasRejected);
  };
  const inForce = {
    answers: onlyKeys(stored.answers, isVerified),
    sealedAnswers: onlyKeys(stored.sealedAnswers, isVerified),
  };
  return { judgements: approved.verdicts, requirements, inForce };
}
