import { isDeepStrictEqual } from 'node:util';
import type { FieldError } from '../errors.js';
import { answerError, readAnswers } from '../policy/answers.js';
import type { Requirement } from '../policy/policy.js';
import type { Answers } from '../policy/requirement.js';
import { typeOf } from '../policy/types/index.js';
import { type Dossier, endProposal, type Entry, onlyKeys, overlaid, policyFor, settleWhatApplies } from './review.js';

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
  dossier: Dossier,
  { key, version }: Requirement,
  entry: Entry,
  isGiven: boolean,
  { by, now }: Sending,
): Effect | undefined {
  if (isGiven === key in overlaid(dossier.answers, dossier.proposed) && !entry.due) return undefined;
  dossier.proposed[key] = isGiven || null;
  dossier.byKey[key] = isGiven ? { consent: { version: version ?? null, at: new Date(now).toISOString(), by } } : {};
  return isGiven ? 'confirmed' : 'declined';
}

function giveAnswer(
  dossier: Dossier,
  { key }: Requirement,
  entry: Entry,
  value: unknown,
  { by, now, toSendAgain }: Sending,
): Effect | undefined {
  const isNew = !isDeepStrictEqual(value, dossier.answers[key] ?? null);
  // A colleague who sends it too takes it over, as they must if its first sender has been banned.
  const isProposed = entry.proposal && isDeepStrictEqual(value, dossier.proposed[key]);
  const takesOver = isProposed && (isNew ? entry.proposal?.by !== by : toSendAgain.includes(key));
  if (isProposed && !takesOver) return undefined;
  // Staff who have asked for an answer get to see that the vendor stands by it.
  const isInQuestion = !entry.proposal && (entry.due?.cause === 'request' || entry.due?.cause === 'rejection');
  if (isNew || isInQuestion || takesOver) {
    dossier.proposed[key] = value;
    const mends = entry.proposal?.mends ?? (entry.due && entry.problem);
    delete entry.problem;
    dossier.byKey[key] = { ...entry, proposal: { at: now, by, ...(mends && { mends }) }, revision: ++dossier.revision };
    return 'proposed';
  }
  if (entry.proposal) {
    if (entry.due && entry.proposal.mends) entry.problem = entry.proposal.mends;
    endProposal(dossier, key, entry);
    return 'withdrawn';
  }
  if (entry.due?.cause !== 'recertification') return undefined;
  delete entry.due;
  delete entry.problem;
  return 'confirmed';
}

/** A client shows the answer in force masked, and sends that back to confirm it, or to take a proposal back. */
function sentBack({ policy, answers }: Dossier, sent: Answers): Answers {
  const isSentBack = (requirement: Requirement): boolean => {
    const { key } = requirement;
    const forms = key in answers ? [answers[key], typeOf(requirement).mask(answers[key], requirement)] : [];
    return forms.some((form) => isDeepStrictEqual(sent[key], form));
  };
  return Object.fromEntries(policy.requirements.filter(isSentBack).map(({ key }) => [key, answers[key]]));
}

/** Takes in what an owner or admin has sent. With errors, the dossier must be thrown away. */
export function propose(dossier: Dossier, sent: Answers, sending: Sending): Sent {
  // An answer in force is not read again, since it may have expired or no longer fit the policy.
  const same = sentBack(dossier, sent);
  const held = { ...overlaid(dossier.answers, dossier.proposed), ...same };
  const others = onlyKeys(sent, (key) => !Object.hasOwn(same, key));
  const { applicable, answers, errors } = readAnswers(policyFor(dossier), others, held, sending.now);
  const effects: Sent['effects'] = [];
  for (const requirement of applicable.filter(({ key }) => sent[key] !== undefined)) {
    const { key, type, required } = requirement;
    const value = answers[key] ?? null;
    if (
      value === null &&
      required &&
      (key in dossier.answers || type === 'consent') &&
      !errors.some(({ path }) => path[1] === key)
    )
      errors.push(answerError(key, { path: [], code: 'too_small', message: 'This is required.' }));
    const entry = dossier.byKey[key] ?? {};
    const effect =
      type === 'consent'
        ? giveConsent(dossier, requirement, entry, value !== null, sending)
        : giveAnswer(dossier, requirement, entry, value, sending);
    if (effect) effects.push({ requirement, effect });
  }
  if (errors.length === 0) settleWhatApplies(dossier, sending.now);
  return { errors, effects };
}
