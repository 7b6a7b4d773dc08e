import { type StaffApplication, withoutStaffFields } from '../../domain/applications/application.js';
import { requirePending, requireRevision } from '../../domain/applications/lifecycle.js';
import { conflict, notFound, Refusal } from '../../domain/errors.js';
import type { Actor } from '../../domain/fields.js';
import type { Keyring } from '../../domain/keyring.js';
import { openAnswers } from '../../domain/policy/answers.js';
import { assess, type Evidence } from '../../domain/policy/assess.js';
import { advice, quoted } from '../../domain/policy/nearest.js';
import { blocksApproval, type Judgement, type RequirementStatus } from '../../domain/policy/requirement.js';
import {
  changeApplication,
  lockApplication,
  readApplication,
  requireNoOpenDecision,
} from '../applications/applications.js';
import { requireNoSelfApproval } from '../applications/deciding/approvals.js';
import { beginReview, type Services } from './arrival.js';
import { mailWhatIsDue, sameTurn, turnOf } from '../applications/turns.js';
import type { Db } from '../database.js';
import { recordEvent } from '../events/events.js';
import { assessedRow, readEvidence } from './evidence.js';
import { unseenFileErrors } from './gate.js';
import { policyAt } from './versions.js';

/** One requirement of one application. */
export interface RequirementRef {
  id: string;
  key: string;
}

export type Verdict = Omit<Judgement, 'by' | 'at' | 'wasRejected'> & { revision?: number | null };

function requirementIn(requirements: RequirementStatus[], key: string): RequirementStatus {
  const requirement = requirements.find((each) => each.key === key);
  if (requirement) return requirement;
  const keys = requirements.map((each) => each.key);
  throw new Refusal('NOT_FOUND', `No requirement ${quoted(key)} applies to this application.${advice(key, keys)}`);
}

async function requireJudgeable(
  tx: Db,
  evidence: Evidence,
  key: string,
  { state }: Verdict,
  now: number,
): Promise<void> {
  const unjudged = requirementIn(assess({ ...evidence, judgements: {} }, now), key);
  // Rejecting is how a waiver is taken back, so that needs no answer.
  if (state === 'waived' || (state === 'rejected' && key in evidence.judgements)) return;
  if (unjudged.state === 'due') throw conflict(`"${unjudged.label}" has no answer to judge.`);
  if (state === 'rejected') return;
  if (unjudged.state === 'expired') throw conflict(`"${unjudged.label}" has expired. It can be rejected or waived.`);
  const [unseen] = await unseenFileErrors(tx, evidence, [unjudged]);
  if (unseen) throw conflict(unseen.message, [unseen]);
}

/**
 * The same verdict again changes nothing. A rejection leaves the application with its reviewer, who may find more before
 * requesting changes.
 */
export async function judgeRequirement(
  tx: Db,
  { id, key }: RequirementRef,
  reviewer: Actor,
  { revision, ...verdict }: Verdict,
  services: Services,
): Promise<StaffApplication> {
  const application = await lockApplication(tx, id);
  // With the answers accepted, a rule might approve.
  if (verdict.state !== 'rejected') await requireNoSelfApproval(tx, application, reviewer);
  const { label } = requirementIn(application.requirements, key);
  requirePending(application);
  requireRevision(application, revision);
  await requireNoOpenDecision(tx, id);
  const { now = Date.now() } = services;
  const evidence = await readEvidence(tx, application);
  await requireJudgeable(tx, evidence, key, verdict, now);
  const { state, code, message } = verdict;
  const earlier = evidence.judgements[key];
  if (earlier?.state === state && earlier.code === code && earlier.message === message) return application;

  const wasRejected = state === 'waived' && (earlier?.state === 'rejected' || earlier?.wasRejected);
  const judgement = { ...verdict, ...(wasRejected && { wasRejected }), by: reviewer, at: new Date(now).toISOString() };
  const judged = { ...evidence, judgements: { ...evidence.judgements, [key]: judgement } };
  const requirements = assess(judged, now);
  const policy = await policyAt(tx, application.policyVersion);
  const fields = { ...assessedRow(judged, requirements), rulesAreDue: policy.rules.length > 0 };
  const nothingIsAsked = application.changeRequest === null && !requirements.some(blocksApproval);
  const reachesReviewer = application.awaiting === 'applicant' && nothingIsAsked;
  const changed = await changeApplication(tx, id, {
    type: `vendor.application.requirement_${state}`,
    actor: reviewer,
    ...(reachesReviewer ? turnOf('reviewer', services, fields) : sameTurn(fields)),
    data: { requirement: { key, label, code }, text: message },
  });
  // No request for changes can follow while the application is with its applicant.
  if (state === 'rejected' && changed.awaiting === 'applicant') await mailWhatIsDue(tx, changed);
  if (!reachesReviewer) return changed;
  await beginReview(tx, withoutStaffFields(changed), policy, services);
  return readApplication(tx, id);
}

/** The value leaves only if the timeline's entry commits. */
export async function revealAnswer(
  tx: Db,
  { id, key }: RequirementRef,
  reviewer: Actor,
  keyring: Keyring,
): Promise<unknown> {
  const application = await lockApplication(tx, id);
  const { label } = requirementIn(application.requirements, key);
  const value = openAnswers(await readEvidence(tx, application), application.id, keyring)[key];
  if (value === undefined) throw notFound('answer');
  const data = { applicationId: application.id, requirement: { key, label } };
  await recordEvent(tx, 'vendor.application.answer_revealed', reviewer, data);
  return value;
}
