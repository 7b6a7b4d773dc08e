import { assessedRow, readEvidence } from '../../db/applications/reviews.js';
import { sameTurn } from '../../db/applications/turns.js';
import type { Db } from '../../db/database.js';
import { recordEvent } from '../../db/events/events.js';
import { policyAt } from '../../db/policy/versions.js';
import { type StaffApplication, withoutStaffFields } from '../../domain/applications/application.js';
import { requirePending, requireRevision } from '../../domain/applications/lifecycle.js';
import { type OnScreen, requireAsSeen } from '../../domain/applications/seen.js';
import { conflict, notFound, Refusal } from '../../domain/errors.js';
import type { Actor } from '../../domain/fields.js';
import type { Keyring } from '../../domain/keyring.js';
import { openAnswers } from '../../domain/policy/answers.js';
import { advice, quoted } from '../../domain/policy/nearest.js';
import { blocksApproval, type Judgement, type RequirementStatus } from '../../domain/policy/requirement.js';
import { assess, type Evidence } from '../../domain/review/assess.js';
import { unseenFileErrors } from '../review/files.js';
import {
  type ApplicationChange,
  changeApplication,
  lockApplication,
  readApplication,
  requireNoOpenDecision,
} from './applications.js';
import { beginReview, type Services } from './begin-review.js';
import { mailWhatIsDue, turnOf } from './turns.js';
import { requireNoSelfApproval } from './two-approvals.js';

/** One requirement of one application. */
export interface RequirementRef {
  id: string;
  key: string;
}

type Verdict = Pick<Judgement, 'state' | 'code' | 'message'>;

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

/** A rejection leaves the application with its reviewer, who may find more before requesting changes. */
async function saveJudged(
  tx: Db,
  application: StaffApplication,
  judged: Evidence,
  event: Pick<ApplicationChange, 'type' | 'actor' | 'data'>,
  services: Services,
): Promise<StaffApplication> {
  const requirements = assess(judged, services.now ?? Date.now());
  const policy = await policyAt(tx, application.policyVersion);
  const fields = { ...assessedRow(judged, requirements), rulesAreDue: policy.rules.length > 0 };
  const nothingIsAsked = application.changeRequest === null && !requirements.some(blocksApproval);
  const reachesReviewer = application.awaiting === 'applicant' && nothingIsAsked;
  const changed = await changeApplication(tx, application.id, {
    ...event,
    ...(reachesReviewer ? turnOf('reviewer', services, fields) : sameTurn(fields)),
  });
  // No request for changes can follow while the application is with its applicant.
  const isRejected = judged.judgements[event.data?.requirement?.key ?? '']?.state === 'rejected';
  if (isRejected && changed.awaiting === 'applicant') await mailWhatIsDue(tx, changed);
  if (!reachesReviewer) return changed;
  await beginReview(tx, withoutStaffFields(changed), policy, services);
  return readApplication(tx, application.id);
}

/** What a verdict must remember of the one that it takes the place of. */
function carriedOver({ state }: Verdict, earlier?: Judgement): Pick<Judgement, 'wasRejected' | 'replaced'> {
  if (!earlier) return {};
  if (state === 'accepted') return { replaced: earlier };
  return state === 'waived' && (earlier.state === 'rejected' || earlier.wasRejected) ? { wasRejected: true } : {};
}

/** The same verdict again changes nothing. */
export async function judgeRequirement(
  tx: Db,
  { id, key }: RequirementRef,
  reviewer: Actor,
  { revision, seen, ...verdict }: Verdict & OnScreen,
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
  requireAsSeen(application, seen);

  const judgement = { ...verdict, ...carriedOver(verdict, earlier), by: reviewer, at: new Date(now).toISOString() };
  const judged = { ...evidence, judgements: { ...evidence.judgements, [key]: judgement } };
  const type = `vendor.application.requirement_${state}` as const;
  const data = { requirement: { key, label, code }, text: message };
  return saveJudged(tx, application, judged, { type, actor: reviewer, data }, services);
}

/** The answer is to be checked again. If the acceptance replaced a rejection or a waiver, that holds again instead. */
export async function withdrawAcceptance(
  tx: Db,
  { id, key }: RequirementRef,
  reviewer: Actor,
  { revision, seen }: OnScreen,
  services: Services,
): Promise<StaffApplication> {
  const application = await lockApplication(tx, id);
  await requireNoSelfApproval(tx, application, reviewer);
  const { label, state } = requirementIn(application.requirements, key);
  requirePending(application);
  requireRevision(application, revision);
  requireAsSeen(application, seen);
  await requireNoOpenDecision(tx, id);
  if (state !== 'accepted') throw conflict(`"${label}" has no acceptance to take back.`);

  const evidence = await readEvidence(tx, application);
  const { [key]: acceptance, ...judgements } = evidence.judgements;
  if (acceptance?.replaced) judgements[key] = acceptance.replaced;
  const type = 'vendor.application.acceptance_withdrawn';
  const data = { requirement: { key, label } };
  return saveJudged(tx, application, { ...evidence, judgements }, { type, actor: reviewer, data }, services);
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
