import type { Reading } from '../policy/answers.js';
import type { Consent, Judgement, Replies } from '../policy/requirement.js';
import { isBlank } from '../text.js';
import type { ApplicationReview } from './review.js';

/** A changed answer loses its verdict, and a new consent is stamped. */
export function withNewAnswers(
  before: ApplicationReview,
  { applicable, answers, changed }: Reading,
  stamp: Omit<Consent, 'version'>,
): ApplicationReview {
  const review: ApplicationReview = { applicable, inForce: {}, proposed: answers, verdicts: {}, consents: {} };
  for (const { key, type, version = null } of applicable) {
    const isNew = changed.some((each) => each.key === key);
    const verdict = before.verdicts[key];
    if (verdict && !isNew) review.verdicts[key] = verdict;
    if (type === 'consent' && key in answers)
      review.consents[key] = isNew ? { version, ...stamp } : before.consents[key];
  }
  return review;
}

/** An applicant may stand by an answer that a person rejected, though not by one in which a virus was found. */
export function withReplies(review: ApplicationReview, replies: Replies): ApplicationReview {
  const isAnswered = (key: string, { state, by }: Judgement): boolean =>
    state === 'rejected' && by !== null && !isBlank(replies[key] ?? '');
  const verdicts = Object.entries(review.verdicts).filter(([key, verdict]) => !isAnswered(key, verdict));
  return { ...review, verdicts: Object.fromEntries(verdicts) };
}
