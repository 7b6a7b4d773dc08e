import { documentsIn } from '../policy/answers.js';
import { inDefaultLanguage } from '../policy/parts.js';
import type { Requirement } from '../policy/policy.js';
import { type Answers, isOutstanding, type RequirementStatus } from '../policy/requirement.js';
import { latestAnswers, reasonFor, type Review, type Verdict } from './review.js';

const dayMs = 86_400_000;

/** A document is good to the end of its last day, in UTC. */
export function expiriesOf(requirement: Requirement, answers: Answers): number[] {
  return documentsIn(requirement, answers).flatMap(({ expiresOn }) => (expiresOn ? Date.parse(expiresOn) + dayMs : []));
}

export function hasExpired(requirement: Requirement, answers: Answers, now: number): boolean {
  return expiriesOf(requirement, answers).some((expiry) => expiry <= now);
}

/** The one place that says where each requirement stands. It reads no sensitive answer, so those may be masked. */
export function assess(review: Review, now: number): RequirementStatus[] {
  const answers = latestAnswers(review);
  function stateOf(requirement: Requirement, verdict?: Verdict['state']): RequirementStatus['state'] {
    if (verdict === 'waived' || verdict === 'rejected') return verdict;
    if (!(requirement.key in answers)) return 'due';
    if (hasExpired(requirement, answers, now)) return 'expired';
    return verdict ?? (requirement.key in review.proposed ? 'provided' : 'accepted');
  }
  return review.applicable.map((requirement) => {
    const { key, type, label, required } = requirement;
    const verdict = review.verdicts[key];
    const state = stateOf(requirement, verdict?.state);
    const consent = review.consents[key];
    const problem = verdict?.state === 'rejected' ? reasonFor(verdict) : null;
    return { key, type, label: inDefaultLanguage(label), required, state, problem, ...(consent && { consent }) };
  });
}

export function outstandingIn(review: Review, now: number): string[] {
  return assess(review, now)
    .filter(isOutstanding)
    .map(({ label, state }) => `"${label}" is ${state}.`);
}

/** What only a person can decide: whatever is outstanding, a document that nobody has looked at, and an applicant's reply. */
export function unverifiedIn(review: Review & { repliedTo: string[] }, now: number): string[] {
  const withFiles = review.applicable.filter((each) => documentsIn(each, review.proposed).length > 0);
  const unread = assess(review, now).flatMap(({ key, label, state }) => {
    if (state !== 'provided') return [];
    if (review.repliedTo.includes(key)) return `The applicant has replied about "${label}", which is not accepted yet.`;
    return withFiles.some((each) => each.key === key) ? `The document "${label}" is not accepted yet.` : [];
  });
  return [...outstandingIn(review, now), ...unread];
}

/** When time alone may next change a state. */
export function nextExpiry(review: Review, now: number): Date | null {
  const answers = latestAnswers(review);
  const coming = review.applicable.flatMap((each) => expiriesOf(each, answers)).filter((expiry) => expiry > now);
  return coming.length > 0 ? new Date(Math.min(...coming)) : null;
}
