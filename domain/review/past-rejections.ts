import { createHash, createHmac } from 'node:crypto';
import type { Requirement } from '../policy/policy.js';
import type { Answers, Judgement } from '../policy/requirement.js';
import { typeOf } from '../policy/types/index.js';
import type { ApplicationReview } from './review.js';

/** The judgement of a rejected answer that was then removed or replaced. It is a stored format. */
export interface PastRejection {
  /** A hash of the requirement's key and the answer. For a sensitive answer it is an HMAC. */
  hash: string;
  judgement: Judgement;
}

type Judged = ApplicationReview & { pastRejections: PastRejection[] };

/** A consent is left out: its only answer is yes, so giving it again must end its rejection. */
function wasRejected({ key, type }: Requirement, { proposed, verdicts }: ApplicationReview): boolean {
  const judgement = verdicts[key];
  return type !== 'consent' && key in proposed && (judgement?.state === 'rejected' || judgement?.wasRejected === true);
}

export function hasRejections(review: Judged): boolean {
  return review.pastRejections.length > 0 || review.applicable.some((each) => wasRejected(each, review));
}

const inAnyOrder = (name: string, part: unknown): unknown =>
  name === 'fileIds' && Array.isArray(part) ? part.toSorted() : part;

function hashOf(requirement: Requirement, answers: Answers, secret: Buffer | undefined): string {
  const hash =
    secret && typeOf(requirement).hasSecrets(requirement) ? createHmac('sha256', secret) : createHash('sha256');
  return hash.update(JSON.stringify([requirement.key, answers[requirement.key]], inAnyOrder)).digest('base64url');
}

/**
 * A rejection belongs to its answer: it is put aside when the answer goes, and holds again when the same one comes back.
 * `before` has its answers whole.
 */
export function withPastRejections(before: Judged, after: ApplicationReview, secret: Buffer | undefined): Judged {
  const putAside = before.applicable.flatMap((each) => {
    const judgement = before.verdicts[each.key];
    const hasGone = judgement && wasRejected(each, before) && !after.verdicts[each.key];
    return hasGone ? { hash: hashOf(each, before.proposed, secret), judgement } : [];
  });
  const past = new Map([...before.pastRejections, ...putAside].map((each) => [each.hash, each]));
  if (past.size === 0) return { ...after, pastRejections: [] };
  const verdicts = { ...after.verdicts };
  for (const requirement of after.applicable.filter(({ key }) => key in after.proposed && !verdicts[key])) {
    const returned = past.get(hashOf(requirement, after.proposed, secret));
    if (!returned) continue;
    verdicts[requirement.key] = returned.judgement;
    past.delete(returned.hash);
  }
  return { ...after, verdicts, pastRejections: [...past.values()] };
}
