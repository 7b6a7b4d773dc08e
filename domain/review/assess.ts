import { documentsIn } from '../policy/answers.js';
import { inDefaultLanguage } from '../policy/parts.js';
import type { Requirement } from '../policy/policy.js';
import {
  type Answers,
  type Consent,
  isOutstanding,
  type Judgement,
  type Judgements,
  type Replies,
  type RequirementStatus,
} from '../policy/requirement.js';
import { isBlank } from '../text.js';

/** All that the states of an application's requirements follow from, besides the time. It needs no key to read. */
export interface Evidence {
  applicable: Requirement[];
  answers: Answers;
  judgements: Judgements;
  consents: Record<string, Consent | undefined>;
}

const dayMs = 86_400_000;

/** A document is good to the end of its last day, in UTC. */
export function expiriesOf(requirement: Requirement, answers: Answers): number[] {
  return documentsIn(requirement, answers).flatMap(({ expiresOn }) => (expiresOn ? Date.parse(expiresOn) + dayMs : []));
}

function stateOf(requirement: Requirement, { answers, judgements }: Evidence, now: number): RequirementStatus['state'] {
  const judged = judgements[requirement.key]?.state;
  if (judged === 'waived' || judged === 'rejected') return judged;
  if (!(requirement.key in answers)) return 'due';
  if (expiriesOf(requirement, answers).some((expiry) => expiry <= now)) return 'expired';
  return judged ?? 'provided';
}

/** The one place that says where each requirement stands. */
export function assess(evidence: Evidence, now: number): RequirementStatus[] {
  return evidence.applicable.map((requirement) => {
    const { key, type, label, required } = requirement;
    const state = stateOf(requirement, evidence, now);
    const { code = 'other', message = '', messageParts } = evidence.judgements[key] ?? {};
    const consent = evidence.consents[key];
    const problem = state === 'rejected' ? { code, message, ...(messageParts && { messageParts }) } : null;
    return { key, type, label: inDefaultLanguage(label), required, state, problem, ...(consent && { consent }) };
  });
}

export function outstandingIn(evidence: Evidence, now: number): string[] {
  return assess(evidence, now)
    .filter(isOutstanding)
    .map(({ label, state }) => `"${label}" is ${state}.`);
}

/** What only a person can settle: whatever is outstanding, a document that nobody has looked at, and an applicant's reply. */
export function unverifiedIn(evidence: Evidence & { repliedTo: string[] }, now: number): string[] {
  const withFiles = evidence.applicable.filter((each) => documentsIn(each, evidence.answers).length > 0);
  const unread = assess(evidence, now).flatMap(({ key, label, state }) => {
    if (state !== 'provided') return [];
    if (evidence.repliedTo.includes(key))
      return `The applicant has replied about "${label}", which is not accepted yet.`;
    return withFiles.some((each) => each.key === key) ? `The document "${label}" is not accepted yet.` : [];
  });
  return [...outstandingIn(evidence, now), ...unread];
}

/** When time alone may next change a state. */
export function nextExpiry({ applicable, answers }: Evidence, now: number): Date | null {
  const coming = applicable.flatMap((each) => expiriesOf(each, answers)).filter((expiry) => expiry > now);
  return coming.length > 0 ? new Date(Math.min(...coming)) : null;
}

export const noEvidence: Evidence = { applicable: [], answers: {}, judgements: {}, consents: {} };

/** A changed answer loses its judgement, and a new consent is stamped. */
export function withNewAnswers(
  before: Evidence,
  { applicable, answers, changed }: Pick<Evidence, 'applicable' | 'answers'> & { changed: Requirement[] },
  stamp: Omit<Consent, 'version'>,
): Evidence {
  const evidence: Evidence = { applicable, answers, judgements: {}, consents: {} };
  for (const { key, type, version = null } of applicable) {
    const isNew = changed.some((each) => each.key === key);
    const judgement = before.judgements[key];
    if (judgement && !isNew) evidence.judgements[key] = judgement;
    if (type === 'consent' && key in answers)
      evidence.consents[key] = isNew ? { version, ...stamp } : before.consents[key];
  }
  return evidence;
}

/** An applicant may stand by an answer that a person rejected, though not by one in which a virus was found. */
export function withReplies(evidence: Evidence, replies: Replies): Evidence {
  const isAnswered = (key: string, { state, by }: Judgement): boolean =>
    state === 'rejected' && by !== null && !isBlank(replies[key] ?? '');
  const judgements = Object.entries(evidence.judgements).filter(([key, judgement]) => !isAnswered(key, judgement));
  return { ...evidence, judgements: Object.fromEntries(judgements) };
}
