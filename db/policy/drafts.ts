import { conflict, invalid } from '../../domain/errors.js';
import type { Keyring } from '../../domain/keyring.js';
import { sizeErrors } from '../../domain/policy/answers.js';
import {
  businessErrors,
  carryOver,
  type Draft,
  type DraftInput,
  fileIdsIn,
  type Typed,
} from '../../domain/policy/draft.js';
import { applicationAwaiting } from '../applications/applications.js';
import { readReapplyTime } from '../applications/reapplying.js';
import { newSlugErrors } from '../applications/slugs.js';
import { type Db, iso, query, queryOne } from '../database.js';
import { lockOwnFiles } from '../files/attachments.js';
import { type Applicant, proposeAnswers } from './evidence.js';
import { policyAt, policyInForce } from './versions.js';

const ownDraft = 'FROM vendor_draft WHERE user_id = $1 AND application_id IS NOT DISTINCT FROM $2';
const contextOf = (userId: string): string => `draft/${userId}`;

/** While a user's application awaits them, their draft amends it. At any other time it starts a new one. */
export async function applicantOf(db: Db, userId: string): Promise<Applicant> {
  const application = await applicationAwaiting(db, userId);
  return {
    userId,
    application,
    policy: await (application ? policyAt(db, application.policyVersion) : policyInForce(db)),
  };
}

async function upToDate(db: Db, { policy }: Applicant, typed: Typed, typedUnder: number): Promise<Typed> {
  if (typedUnder === policy.version) return typed;
  return { ...typed, answers: carryOver(typed.answers, await policyAt(db, typedUnder), policy) };
}

async function describe(
  db: Db,
  applicant: Applicant,
  typed: Typed,
  keyring: Keyring,
): Promise<Omit<Draft, 'updatedAt'>> {
  const { requirements, errors } = await proposeAnswers(db, applicant, typed, { keyring });
  return {
    step: null,
    ...typed,
    applicationId: applicant.application?.id ?? null,
    policyVersion: applicant.policy.version,
    // Nothing is agreed to until the draft is sent.
    requirements: requirements.map(({ consent, ...requirement }) => requirement),
    errors: [...businessErrors(typed), ...(await newSlugErrors(db, typed.slug, applicant.application)), ...errors],
    reapplyAt: applicant.application ? null : await readReapplyTime(db, applicant.userId, applicant.policy.review),
  };
}

export function openDraft(
  { plain, sealed }: { plain: Typed; sealed: string | null },
  userId: string,
  keyring: Keyring,
): Typed {
  return sealed ? (JSON.parse(keyring.open(sealed, contextOf(userId))) as Typed) : plain;
}

export async function readDraft(db: Db, userId: string, keyring: Keyring): Promise<Draft> {
  const applicant = await applicantOf(db, userId);
  const [row] = await query<{ policyVersion: number; plain: Typed; sealed: string | null; updatedAt: string }>(
    db,
    `SELECT policy_version AS "policyVersion", plain, sealed, ${iso('updated_at')} AS "updatedAt" ${ownDraft}`,
    [userId, applicant.application?.id],
  );
  if (!row) return { ...(await describe(db, applicant, { answers: {} }, keyring)), updatedAt: null };
  const typed = await upToDate(db, applicant, openDraft(row, userId, keyring), row.policyVersion);
  return { ...(await describe(db, applicant, typed, keyring)), updatedAt: row.updatedAt };
}

/** Makes one user's saves take turns. A row's lock cannot, since before the first save there is no row. */
async function lockDraft(tx: Db, userId: string): Promise<void> {
  await query(tx, `SELECT pg_advisory_xact_lock(hashtext('vendor_draft'), hashtext($1))`, [userId]);
}

async function requireUnchanged(
  tx: Db,
  { userId, application }: Applicant,
  seen: DraftInput['replaces'],
): Promise<void> {
  const [stored] = await query<{ updatedAt: string }>(
    tx,
    `SELECT ${iso('updated_at')} AS "updatedAt" ${ownDraft} FOR UPDATE`,
    [userId, application?.id],
  );
  if (seen?.applicationId !== (application?.id ?? null) || seen.updatedAt !== (stored?.updatedAt ?? null)) {
    throw conflict('The draft has changed since it was read. Read it again first.');
  }
}

export async function saveDraft(tx: Db, userId: string, input: DraftInput, keyring: Keyring): Promise<Draft> {
  const { policyVersion, replaces, ...sent } = { ...input, answers: input.answers ?? {} };
  const tooBig = [sent.answers, sent.replies ?? {}].flatMap(sizeErrors);
  if (tooBig.length > 0) throw invalid(tooBig);
  const applicant = await applicantOf(tx, userId);
  const { policy, application } = applicant;
  const typed = await upToDate(tx, applicant, sent, policyVersion ?? policy.version);
  const files = await lockOwnFiles(tx, userId, fileIdsIn(typed.answers));
  await lockDraft(tx, userId);
  if (replaces) await requireUnchanged(tx, applicant, replaces);
  const sealed = policy.needsKeys || !keyring.isEmpty ? keyring.seal(JSON.stringify(typed), contextOf(userId)) : null;
  const { updatedAt } = await queryOne<{ updatedAt: string }>(
    tx,
    `INSERT INTO vendor_draft (user_id, application_id, policy_version, plain, sealed, file_ids)
     VALUES ($1, $2, $3, $4, $5, $6)
     ON CONFLICT (user_id) DO UPDATE
     SET application_id = $2, policy_version = $3, plain = $4, sealed = $5, file_ids = $6, updated_at = DEFAULT
     RETURNING ${iso('updated_at')} AS "updatedAt"`,
    [userId, application?.id, policy.version, sealed ? null : typed, sealed, files.map(({ id }) => id)],
  );
  return { ...(await describe(tx, applicant, typed, keyring)), updatedAt };
}

export async function deleteDraft(db: Db, userId: string): Promise<void> {
  await query(db, `DELETE FROM vendor_draft WHERE user_id = $1`, [userId]);
}
