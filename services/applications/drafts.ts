import { applicationAwaiting } from '../../db/applications/applications.js';
import {
  countApplicationsSentBy,
  findDraft,
  lockDraft,
  openDraft,
  sealDraft,
  storeDraft,
} from '../../db/applications/drafts.js';
import { readReapplyTime } from '../../db/applications/reapplying.js';
import type { Db } from '../../db/database.js';
import { lockOwnFiles } from '../../db/files/attachments.js';
import { policyAt, policyInForce } from '../../db/policy/versions.js';
import type { SeenDraft } from '../../domain/applications/application.js';
import {
  applyEdit,
  businessErrors,
  carryOver,
  type Draft,
  type DraftEdit,
  type DraftInput,
  type EditedDraft,
  fileIdsIn,
  type Typed,
} from '../../domain/applications/draft.js';
import { conflict, invalid } from '../../domain/errors.js';
import type { Keyring } from '../../domain/keyring.js';
import { sentence } from '../../domain/languages/message.js';
import { sizeErrors } from '../../domain/policy/answers.js';
import { requirePolicy } from '../policy/versions.js';
import { type Applicant, readSentAnswers } from './answers.js';
import { newSlugErrors } from './slugs.js';

/** While a user's application awaits them, their draft amends it. At any other time it starts a new one. */
export async function applicantOf(db: Db, userId: string): Promise<Applicant> {
  const application = await applicationAwaiting(db, userId);
  return {
    userId,
    application,
    policy: await (application ? policyAt(db, application.policyVersion) : policyInForce(db)),
  };
}

/** An amendment's form id changes with the revision, and a new application's when the user has sent one more. */
async function formIdOf(db: Db, { userId, application }: Omit<Applicant, 'policy'>): Promise<string> {
  if (application) return `${application.id}:${application.revision}`;
  return `${userId}:${await countApplicationsSentBy(db, userId)}`;
}

async function underPresentPolicy(db: Db, { policy }: Applicant, typed: Typed, typedUnder: number): Promise<Typed> {
  if (typedUnder === policy.version) return typed;
  return { ...typed, answers: carryOver(typed.answers, await requirePolicy(db, typedUnder), policy) };
}

async function describe(
  db: Db,
  applicant: Applicant,
  typed: Typed,
  keyring: Keyring,
): Promise<Omit<Draft, 'updatedAt'>> {
  const { requirements, errors } = await readSentAnswers(db, applicant, typed, { keyring });
  return {
    step: null,
    ...typed,
    formId: await formIdOf(db, applicant),
    applicationId: applicant.application?.id ?? null,
    policyVersion: applicant.policy.version,
    // Nothing is agreed to until the draft is sent.
    requirements: requirements.map(({ consent, ...requirement }) => requirement),
    errors: [...businessErrors(typed), ...(await newSlugErrors(db, typed.slug, applicant.application)), ...errors],
    reapplyAt: applicant.application ? null : await readReapplyTime(db, applicant.userId, applicant.policy.review),
  };
}

async function readTyped(
  db: Db,
  applicant: Applicant,
  keyring: Keyring,
): Promise<{ typed: Typed; updatedAt: string | null }> {
  const { userId, application } = applicant;
  const row = await findDraft(db, userId, application?.id);
  if (!row) return { typed: { answers: {} }, updatedAt: null };
  const typed = await underPresentPolicy(db, applicant, openDraft(row, userId, keyring), row.policyVersion);
  return { typed, updatedAt: row.updatedAt };
}

export async function readDraft(db: Db, userId: string, keyring: Keyring): Promise<Draft> {
  const applicant = await applicantOf(db, userId);
  const { typed, updatedAt } = await readTyped(db, applicant, keyring);
  return { ...(await describe(db, applicant, typed, keyring)), updatedAt };
}

async function requireUnchanged(
  tx: Db,
  { userId, application }: Omit<Applicant, 'policy'>,
  seen: DraftInput['replaces'],
): Promise<void> {
  const stored = await findDraft(tx, userId, application?.id);
  if (seen?.applicationId !== (application?.id ?? null) || seen.updatedAt !== (stored?.updatedAt ?? null)) {
    throw conflict(sentence('server.application.draftChanged'));
  }
}

async function requireSameForm(tx: Db, applicant: Omit<Applicant, 'policy'>, formId: string): Promise<void> {
  if (formId !== (await formIdOf(tx, applicant))) throw conflict(sentence('server.application.formEnded'));
}

/** Locks the draft for submitting or amending, and refuses if it is not as the user last saw it. */
export async function holdDraft(tx: Db, userId: string, seen: SeenDraft | undefined): Promise<void> {
  await lockDraft(tx, userId);
  if (!seen) return;
  const applicant = { userId, application: await applicationAwaiting(tx, userId) };
  await requireSameForm(tx, applicant, seen.formId);
  await requireUnchanged(tx, applicant, {
    applicationId: applicant.application?.id ?? null,
    updatedAt: seen.updatedAt,
  });
}

function requireRoom({ answers = {}, replies = {} }: Partial<Typed>): void {
  const tooBig = [answers, replies].flatMap(sizeErrors);
  if (tooBig.length > 0) throw invalid(tooBig);
}

async function store(tx: Db, applicant: Applicant, typed: Typed, keyring: Keyring): Promise<Draft> {
  const { userId, policy, application } = applicant;
  const files = await lockOwnFiles(tx, userId, fileIdsIn(typed.answers));
  const sealed = policy.needsKeys || !keyring.isEmpty ? sealDraft(typed, userId, keyring) : null;
  const updatedAt = await storeDraft(tx, {
    userId,
    applicationId: application?.id,
    policyVersion: policy.version,
    plain: sealed ? null : typed,
    sealed,
    fileIds: files.map(({ id }) => id),
  });
  return { ...(await describe(tx, applicant, typed, keyring)), updatedAt };
}

export async function saveDraft(tx: Db, userId: string, input: DraftInput, keyring: Keyring): Promise<Draft> {
  const { policyVersion, replaces, ...sent } = { ...input, answers: input.answers ?? {} };
  requireRoom(sent);
  await lockDraft(tx, userId);
  const applicant = await applicantOf(tx, userId);
  const typed = await underPresentPolicy(tx, applicant, sent, policyVersion ?? applicant.policy.version);
  if (replaces) await requireUnchanged(tx, applicant, replaces);
  return store(tx, applicant, typed, keyring);
}

export async function editDraft(tx: Db, userId: string, edit: DraftEdit, keyring: Keyring): Promise<EditedDraft> {
  const sent = { answers: {}, ...edit.changes };
  [sent, edit.seen].forEach(requireRoom);
  await lockDraft(tx, userId);
  const applicant = await applicantOf(tx, userId);
  await requireSameForm(tx, applicant, edit.formId);
  const changes = await underPresentPolicy(tx, applicant, sent, edit.policyVersion ?? applicant.policy.version);
  const stored = await readTyped(tx, applicant, keyring);
  const { typed, conflicts } = applyEdit(stored.typed, { changes, seen: edit.seen });
  requireRoom(typed);
  return { ...(await store(tx, applicant, typed, keyring)), conflicts };
}
