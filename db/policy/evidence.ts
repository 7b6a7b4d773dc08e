import type { Application } from '../../domain/applications/application.js';
import type { FieldError } from '../../domain/errors.js';
import { hasFailedScan, scanProblems } from '../../domain/files/file.js';
import type { Keyring } from '../../domain/keyring.js';
import {
  answerError,
  documentsIn,
  openAnswers,
  readAnswers,
  type Reading,
  sealAnswers,
  type StoredAnswers,
  unknownKeyErrors,
} from '../../domain/policy/answers.js';
import {
  assess,
  type Evidence,
  nextExpiry,
  noEvidence,
  withNewAnswers,
  withReplies,
} from '../../domain/policy/assess.js';
import type { Policy } from '../../domain/policy/compile.js';
import { hasRejections, type PastRejection, withPastRejections } from '../../domain/policy/past-rejections.js';
import type { Answers, Replies, RequirementStatus } from '../../domain/policy/requirement.js';
import { type Db, queryOne } from '../database.js';
import { attachFiles, lockOwnFiles } from '../files/attachments.js';
import { readSecret } from '../matching/secret.js';
import { policyAt } from './versions.js';

export type StoredEvidence = Evidence &
  StoredAnswers & { expiresAt: Date | null; repliedTo: string[]; pastRejections: PastRejection[] };

export type EvidenceColumns = Pick<
  StoredEvidence,
  'judgements' | 'sealedAnswers' | 'expiresAt' | 'repliedTo' | 'pastRejections'
>;
export const evidenceColumns = `judgements, sealed_answers AS "sealedAnswers", expires_at AS "expiresAt",
  past_rejections AS "pastRejections",
  ARRAY(SELECT reply ->> 'key' FROM vendor_event e, jsonb_array_elements(e.data -> 'replies') reply
    WHERE a.revision > 1 AND e.application_id = a.id AND e.type = 'vendor.application.amended') AS "repliedTo"`;

/** Which requirements apply was settled when the answers were last read, so no condition is evaluated here. */
export async function readEvidence(db: Db, application: Application): Promise<StoredEvidence> {
  if (application.requirements.length === 0)
    return { ...noEvidence, sealedAnswers: {}, expiresAt: null, repliedTo: [], pastRejections: [] };
  const stored = await queryOne<EvidenceColumns>(
    db,
    `SELECT ${evidenceColumns} FROM vendor_application a WHERE id = $1`,
    [application.id],
  );
  return evidenceOf(application, stored, await policyAt(db, application.policyVersion));
}

export function evidenceOf(
  { answers, requirements }: Application,
  stored: EvidenceColumns,
  policy: Policy,
): StoredEvidence {
  const consents = Object.fromEntries(requirements.map(({ key, consent }) => [key, consent]));
  const applicable = policy.requirements.filter(({ key }) => key in consents);
  return { ...stored, applicable, answers, consents };
}

/** The columns that a judgement, or the passing of time, changes. `pg` would send a bare list as a Postgres array. */
export function assessedRow({ judgements }: Evidence, requirements: RequirementStatus[]): Record<string, unknown> {
  return { judgements, requirements: JSON.stringify(requirements) };
}

/** Answers that an applicant has sent, read against the policy and what their application holds. */
export interface Proposal {
  reading: Reading;
  evidence: Evidence;
  pastRejections: PastRejection[];
  requirements: RequirementStatus[];
  errors: FieldError[];
  now: number;
}

type NewAnswers = Pick<Reading, 'changed' | 'answers'>;

export function newFilesOf({ changed, answers }: NewAnswers): { key: string; path: FieldError['path']; id: string }[] {
  return changed.flatMap((requirement) =>
    documentsIn(requirement, answers).flatMap(({ path, fileIds }) =>
      fileIds.map((id, index) => ({ key: requirement.key, path: [...path, 'fileIds', index], id })),
    ),
  );
}

const whyUnusable = {
  infected: 'This file holds a virus. Upload another.',
  unscannable: scanProblems.unscannable.message,
};

/** A file must be the user's own, unless it is among those already `held`. */
export async function fileErrors(
  db: Db,
  userId: string,
  reading: NewAnswers,
  held: string[] = [],
): Promise<FieldError[]> {
  const named = newFilesOf(reading).filter(({ id }) => !held.includes(id));
  if (named.length === 0) return [];
  const own = await lockOwnFiles(
    db,
    userId,
    named.map(({ id }) => id),
  );
  return named.flatMap(({ key, path, id }) => {
    const scan = own.find((file) => file.id === id)?.scan;
    if (scan && !hasFailedScan(scan)) return [];
    const message = scan ? whyUnusable[scan] : 'No such file was found. Upload it again.';
    return answerError(key, { path, code: 'invalid_value', message });
  });
}

/** A consent has only one answer, so after its rejection, giving it again counts as a change. */
function heldAnswers(stored: StoredEvidence, sent: Answers, applicationId: string, keyring: Keyring): Answers {
  const isGivenAgain = (key: string): boolean =>
    Boolean(stored.consents[key]) && stored.judgements[key]?.state === 'rejected' && sent[key] === true;
  return Object.fromEntries(
    Object.entries(openAnswers(stored, applicationId, keyring)).filter(([key]) => !isGivenAgain(key)),
  );
}

export interface Applicant {
  userId: string;
  policy: Policy;
  /** The one that they are amending. */
  application?: Application;
}

export async function proposeAnswers(
  db: Db,
  { userId, policy, application }: Applicant,
  { answers: sent = {}, replies = {} }: { answers?: Answers; replies?: Replies },
  { keyring, now = Date.now() }: { keyring: Keyring; now?: number },
): Promise<Proposal> {
  const stored = application && (await readEvidence(db, application));
  const held = stored ? heldAnswers(stored, sent, application.id, keyring) : {};
  const before = { ...noEvidence, pastRejections: [], ...stored, answers: held };
  const reading = readAnswers(policy, sent, held, now);
  const stamp = { at: new Date(now).toISOString(), by: userId };
  const secret = hasRejections(before) ? await readSecret(db, keyring) : undefined;
  const { pastRejections, ...answered } = withPastRejections(before, withNewAnswers(before, reading, stamp), secret);
  const evidence = withReplies(answered, replies);
  const errors = [
    ...reading.errors,
    ...unknownKeyErrors(policy, replies, 'replies'),
    ...(await fileErrors(db, userId, reading)),
  ];
  return { reading, evidence, pastRejections, requirements: assess(evidence, now), errors, now };
}

export function proposedRow(
  proposal: Proposal,
  applicationId: string,
  keyring: Keyring,
): StoredAnswers & Record<string, unknown> {
  const { reading, evidence, pastRejections, requirements, now } = proposal;
  return {
    ...sealAnswers(reading, applicationId, keyring),
    ...assessedRow(evidence, requirements),
    pastRejections: JSON.stringify(pastRejections),
    expiresAt: nextExpiry(evidence, now),
  };
}

export async function attachProposedFiles(tx: Db, applicationId: string, { reading }: Proposal): Promise<void> {
  const ids = newFilesOf(reading).map(({ id }) => id);
  if (ids.length > 0) await attachFiles(tx, applicationId, ids);
}
