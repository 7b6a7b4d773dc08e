import { randomUUID } from 'node:crypto';
import { applicationRow, insertApplication, type NewApplication } from '../../db/applications/applications.js';
import { deleteDraft } from '../../db/applications/drafts.js';
import { readReapplyTime } from '../../db/applications/reapplying.js';
import { closedFields, nextTurn, sameTurn } from '../../db/applications/turns.js';
import type { Db } from '../../db/database.js';
import { recordEvent } from '../../db/events/events.js';
import { mailApplicant } from '../../db/mail/mail.js';
import { rematchAnswers, rematchBusiness, rematchLater } from '../../db/matching/backlog.js';
import { policyAt, policyInForce } from '../../db/policy/versions.js';
import { describeReapplyTime, reservedSlugErrors } from '../../domain/applications/admission.js';
import {
  type Amendment,
  type Application,
  type StaffApplication,
  type Submission,
  withoutStaffFields,
} from '../../domain/applications/application.js';
import { deadlinesFor, requireAwaiting, requirePending } from '../../domain/applications/lifecycle.js';
import { type Business, changedFields } from '../../domain/business.js';
import { conflict, invalid, notFound } from '../../domain/errors.js';
import type { Actor } from '../../domain/fields.js';
import { joined, sentence } from '../../domain/languages/message.js';
import { answerChanges } from '../../domain/policy/answers.js';
import type { ReviewSettings } from '../../domain/policy/compile.js';
import { blocksApproval } from '../../domain/policy/requirement.js';
import type { TurnContext } from '../context.js';
import { answerFields, type Applicant, attachSentFiles, readSentAnswers, type SentAnswers } from './answers.js';
import { changeApplication, lockApplication, mailWhatIsDue, requireNoOpenDecision, turnOf } from './applications.js';
import { beginReview, keepStandingChecks, unreviewedFields } from './begin-review.js';
import { withdrawStaleAcceptances } from './check-verdicts.js';
import { holdDraft } from './drafts.js';
import { newSlugErrors } from './slugs.js';

export async function rematch(tx: Db, id: string, { reading }: SentAnswers, { keyring }: TurnContext): Promise<void> {
  await rematchBusiness(tx, id);
  if (reading.changed.length > 0) await rematchAnswers(tx, id, keyring);
}

export function pendingRow(
  { userId, policy }: Applicant,
  business: Business,
  sent: SentAnswers,
  { keyring, settings, now }: TurnContext,
): NewApplication {
  const id = randomUUID();
  const awaiting = sent.requirements.some(blocksApproval) ? 'applicant' : 'reviewer';
  return {
    id,
    userId,
    ...applicationRow(business),
    policyVersion: policy.version,
    ...answerFields(sent, id, keyring),
    awaiting,
    ...deadlinesFor(awaiting, settings, now),
  };
}

export async function submitApplication(
  tx: Db,
  applicant: Actor,
  { answers, policyVersion, draft, ...business }: Submission,
  context: TurnContext,
): Promise<Application> {
  await holdDraft(tx, applicant.id, draft);
  const policy = await policyInForce(tx);
  if ((policyVersion ?? policy.version) !== policy.version) {
    throw conflict(sentence('server.application.formChanged', { version: policy.version }));
  }
  const sent = await readSentAnswers(tx, { userId: applicant.id, policy }, { answers: answers ?? {} }, context);
  const errors = [...reservedSlugErrors(policy.review.reservedSlugs, business.slug), ...sent.errors];
  if (errors.length > 0) throw invalid(errors);

  const application = await insertApplication(
    tx,
    pendingRow({ userId: applicant.id, policy }, business, sent, context),
  );
  if (!application) throw conflict(sentence('server.application.pending'));
  const { id, awaiting } = application;
  // Checked after the insert, which waits for any rejection that is being recorded.
  await requireWaitIsOver(tx, applicant.id, policy.review, context.now);
  await attachSentFiles(tx, id, sent);
  await deleteDraft(tx, applicant.id);
  await recordEvent(tx, 'vendor.application.submitted', applicant, { applicationId: id, application });
  // Without a policy there are no checks or rules, so the flags are not needed yet. A later trial works them out.
  if (policy.version === 0) return rematchLater(tx, id).then(() => application);

  await rematch(tx, id, sent, context);
  if (policy.review.receipt)
    await mailApplicant(tx, application, { kind: 'received', businessName: business.businessName });
  await (awaiting === 'applicant' ? mailWhatIsDue(tx, application) : beginReview(tx, application, policy, context));
  return application;
}

async function lockOwnApplication(tx: Db, id: string, applicant: Actor): Promise<StaffApplication> {
  const application = await lockApplication(tx, id);
  if (application.userId !== applicant.id) throw notFound('application');
  return application;
}

const blockingKeys = ({ requirements }: Pick<Application, 'requirements'>): string[] =>
  requirements.filter(blocksApproval).map(({ key }) => key);

/** While a required answer is outstanding, the application stays with its applicant. */
export async function amendApplication(
  tx: Db,
  id: string,
  applicant: Actor,
  { answers, replies = {}, draft, ...edit }: Amendment,
  context: TurnContext,
): Promise<Application> {
  await holdDraft(tx, applicant.id, draft);
  const application = await lockOwnApplication(tx, id, applicant);
  requireAwaiting(application, 'applicant');
  await requireNoOpenDecision(tx, id);
  const policy = await policyAt(tx, application.policyVersion);
  const sent = await readSentAnswers(tx, { userId: applicant.id, policy, application }, { answers, replies }, context);
  const errors = [...(await newSlugErrors(tx, edit.slug, application)), ...sent.errors];
  if (errors.length > 0) throw invalid(errors);

  const row = answerFields(sent, application.id, context.keyring);
  const changedKeys = [
    ...sent.reading.changed.map(({ key }) => key),
    ...changedFields(application, edit).map(({ field }) => field),
  ];
  const fields = {
    ...applicationRow({ ...application, ...edit }),
    ...row,
    ...unreviewedFields,
    checks: await keepStandingChecks(tx, application, changedKeys, context.keyring),
    revision: application.revision + 1,
  };
  const blocking = blockingKeys(sent);
  const changes = answerChanges(sent.reading.changed, application.answers, row.answers);
  const replied = application.requirements.flatMap(({ key, label }) =>
    replies[key] ? { key, label, message: replies[key] } : [],
  );
  const changed = await changeApplication(tx, id, {
    type: 'vendor.application.amended',
    actor: applicant,
    ...(blocking.length > 0 ? sameTurn(fields) : turnOf('reviewer', context, fields)),
    data: {
      changes: changedFields(application, edit),
      ...(changes.length > 0 && { answerChanges: changes }),
      ...(replied.length > 0 && { replies: replied }),
    },
  });
  await attachSentFiles(tx, id, sent);
  await rematch(tx, changed.id, sent, context);
  await deleteDraft(tx, applicant.id);
  if (blocking.some((key) => !blockingKeys(application).includes(key))) await mailWhatIsDue(tx, changed);
  const amended = withoutStaffFields(await withdrawStaleAcceptances(tx, changed));
  if (amended.awaiting === 'reviewer') await beginReview(tx, amended, policy, context);
  return amended;
}

/** For a locked application that is pending. */
export async function withdraw(tx: Db, id: string, actor: Actor): Promise<StaffApplication> {
  await requireNoOpenDecision(tx, id);
  const withdrawal = nextTurn({ status: 'withdrawn', ...closedFields });
  return changeApplication(tx, id, { type: 'vendor.application.withdrawn', actor, ...withdrawal });
}

export async function withdrawApplication(tx: Db, id: string, applicant: Actor): Promise<Application> {
  requirePending(await lockOwnApplication(tx, id, applicant));
  return withoutStaffFields(await withdraw(tx, id, applicant));
}

export async function requireWaitIsOver(db: Db, userId: string, review: ReviewSettings, now?: number): Promise<void> {
  const reapplyAt = await readReapplyTime(db, userId, review, now);
  if (reapplyAt) throw conflict(joined(sentence('server.application.wasRejected'), describeReapplyTime(reapplyAt)));
}
