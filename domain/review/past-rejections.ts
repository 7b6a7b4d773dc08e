import { createHash, createHmac } from 'node:crypto';
import type { Requirement } from '../policy/policy.js';
import type { Answers, Judgement } from '../policy/requirement.js';
import { typeOf } from '../policy/types/index.js';
import type { Evidence } from './assess.js';

/** The judgement of a rejected answer that was then removed or replaced. It is a stored format. */
export interface PastRejection {
  /** Of the requirement's key and the answer. A sensitive answer's is keyed. */
  hash: string;
  judgement: Judgement;
}

type Judged = Evidence & { pastRejections: PastRejection[] };

/** A consent has only one answer, so giving it again is the way to mend it. */
function wasRejected({ key, type }: Requirement, { answers, judgements }: Evidence): boolean {
  const judgement = judgements[key];
  return type !== 'consent' && key in answers && (judgement?.state === 'rejected' || judgement?.wasRejected === true);
}

export function hasRejections(evidence: Judged): boolean {
  return evidence.pastRejections.length > 0 || evidence.applicable.some((each) => wasRejected(each, evidence));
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
export function withPastRejections(before: Judged, after: Evidence, secret: Buffer | undefined): Judged {
  const putAside = before.applicable.flatMap((each) => {
    const judgement = before.judgements[each.key];
    const hasGone = judgement && wasRejected(each, before) && !after.judgements[each.key];
    return hasGone ? { hash: hashOf(each, before.answers, secret), judgement } : [];
  });
  const past = new Map([...before.pastRejections, ...putAside].map((each) => [each.hash, each]));
  if (past.size === 0) return { ...after, pastRejections: [] };
  const judgements = { ...after.judgements };
  for (const requirement of after.applicable.filter(({ key }) => key in after.answers && !judgements[key])) {
    const returned = past.get(hashOf(requirement, after.answers, secret));
    if (!returned) continue;
    judgements[requirement.key] = returned.judgement;
    past.delete(returned.hash);
  }
  return { ...after, judgements, pastRejections: [...past.values()] };
}
