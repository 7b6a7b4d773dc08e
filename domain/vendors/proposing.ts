import { isDeepStrictEqual } from 'node:util';
import type { FieldError } from '../errors.js';
import { sentence } from '../languages/message.js';
import { answerError, readAnswers } from '../policy/answers.js';
import type { Requirement } from '../policy/policy.js';
import type { Answers } from '../policy/requirement.js';
import { typeOf } from '../policy/types/index.js';
import { onlyKeys, withProposals } from '../review/review.js';
import { endProposal, policyFor, type RequirementRecord, updateWhatApplies, type VendorReview } from './review.js';

export interface Sending {
  by: string;
  now: number;
  /** The keys whose proposal comes from a banned or erased account. */
  toSendAgain: string[];
}

/** What each answer that was sent came to. */
export type Effect = 'proposed' | 'withdrawn' | 'confirmed' | 'declined';

export interface Sent {
  errors: FieldError[];
  effects: { requirement: Requirement; effect: Effect }[];
}

function giveConsent(
  review: VendorReview,
  { key, version }: Requirement,
  record: RequirementRecord,
  isGiven: boolean,
  { by, now }: Sending,
): Effect | undefined {
  if (isGiven === key in withProposals(review.inForce, review.proposed) && !record.due) return undefined;
  review.proposed[key] = isGiven || null;
  review.byKey[key] = isGiven ? { consent: { version: version ?? null, at: new Date(now).toISOString(), by } } : {};
  return isGiven ? 'confirmed' : 'declined';
}

function giveAnswer(
  review: VendorReview,
  { key }: Requirement,
  record: RequirementRecord,
  value: unknown,
  { by, now, toSendAgain }: Sending,
): Effect | undefined {
  const isNew = !isDeepStrictEqual(value, review.inForce[key] ?? null);
  // A colleague who sends the same proposal becomes its sender. That is how a banned member's proposal is renewed.
  const isProposed = record.proposal && isDeepStrictEqual(value, review.proposed[key]);
  const takesOver = isProposed && (isNew ? record.proposal?.by !== by : toSendAgain.includes(key));
  if (isProposed && !takesOver) return undefined;
  // If staff or a check asked for this answer again, the unchanged answer is a proposal too, so that it is reviewed.
  const isInQuestion = !record.proposal && ['request', 'rejection', 'check'].includes(record.due?.cause ?? '');
  if (isNew || isInQuestion || takesOver) {
    review.proposed[key] = value;
    const mends = record.proposal?.mends ?? (record.due && record.problem);
    delete record.problem;
    review.byKey[key] = { ...record, proposal: { at: now, by, ...(mends && { mends }) }, revision: ++review.revision };
    return 'proposed';
  }
  if (record.proposal) {
    if (record.due && record.proposal.mends) record.problem = record.proposal.mends;
    endProposal(review, key, record);
    return 'withdrawn';
  }
  if (record.due?.cause !== 'recertification') return undefined;
  delete record.due;
  delete record.problem;
  return 'confirmed';
}

/** A client shows the answer in force masked, and sends that back to confirm it, or to take a proposal back. */
function sentBack({ policy, inForce: answers }: VendorReview, sent: Answers): Answers {
  const isSentBack = (requirement: Requirement): boolean => {
    const { key } = requirement;
    const forms = key in answers ? [answers[key], typeOf(requirement).mask(answers[key], requirement)] : [];
    return forms.some((form) => isDeepStrictEqual(sent[key], form));
  };
  return Object.fromEntries(policy.requirements.filter(isSentBack).map(({ key }) => [key, answers[key]]));
}

/** Takes in what an owner or admin has sent. With errors, the review must be thrown away. */
export function propose(review: VendorReview, sent: Answers, sending: Sending): Sent {
  // An answer in force is not read again, since it may have expired or no longer fit the policy.
  const same = sentBack(review, sent);
  const held = { ...withProposals(review.inForce, review.proposed), ...same };
  const others = onlyKeys(sent, (key) => !Object.hasOwn(same, key));
  const { applicable, answers, errors } = readAnswers(policyFor(review), others, held, sending.now);
  const effects: Sent['effects'] = [];
  for (const requirement of applicable.filter(({ key }) => sent[key] !== undefined)) {
    const { key, type, required } = requirement;
    const value = answers[key] ?? null;
    if (
      value === null &&
      required &&
      (key in review.inForce || type === 'consent') &&
      !errors.some(({ path }) => path[1] === key)
    )
      errors.push(answerError(key, { path: [], code: 'too_small', ...sentence('server.isRequired') }));
    const record = review.byKey[key] ?? {};
    const effect =
      type === 'consent'
        ? giveConsent(review, requirement, record, value !== null, sending)
        : giveAnswer(review, requirement, record, value, sending);
    if (effect) effects.push({ requirement, effect });
  }
  if (errors.length === 0) updateWhatApplies(review, sending.now);
  return { errors, effects };
}
