import type { Application } from '../../domain/applications/application.js';
import { flagMessages } from '../../domain/applications/flags.js';
import type { FieldError } from '../../domain/errors.js';
import type { Actor } from '../../domain/fields.js';
import { hasFailedScan } from '../../domain/files/file.js';
import { documentsIn, type StoredAnswers } from '../../domain/policy/answers.js';
import { assess, type Evidence } from '../../domain/policy/assess.js';
import { blocksApproval, type RequirementStatus } from '../../domain/policy/requirement.js';
import { type Db, queryOne } from '../database.js';
import { scansOf } from '../files/attachments.js';
import { assessedRow, readEvidence, type StoredEvidence } from './evidence.js';

const whyNot = {
  due: 'has no answer',
  rejected: 'was rejected',
  expired: 'has expired',
  pending: 'has a file that is still being scanned for viruses',
  infected: 'has a file that holds a virus',
  unscannable: 'has a file that could not be scanned for viruses',
};

function errorAbout({ key, label }: RequirementStatus, code: string): FieldError {
  return { path: ['answers', key], code, message: `"${label}" ${whyNot[code as keyof typeof whyNot]}.` };
}

/** Nobody can have seen a file that has not passed the scanner, so nobody may accept it. */
export async function unseenFileErrors(
  db: Db,
  evidence: Pick<Evidence, 'applicable' | 'answers'>,
  requirements: RequirementStatus[],
): Promise<FieldError[]> {
  const files = requirements.flatMap((status) =>
    evidence.applicable
      .filter(({ key }) => key === status.key)
      .flatMap((requirement) => documentsIn(requirement, evidence.answers))
      .flatMap(({ fileIds }) => fileIds.map((id) => ({ id, status }))),
  );
  if (files.length === 0) return [];
  const scans = await scansOf(
    db,
    files.map(({ id }) => id),
  );
  const unseen = files.flatMap(({ id, status }) => {
    const scan = scans.get(id);
    return scan && (scan === 'pending' || hasFailedScan(scan)) ? [[status.key, errorAbout(status, scan)] as const] : [];
  });
  return [...new Map(unseen).values()];
}

export interface Obstacle {
  message: string;
  errors?: FieldError[];
}

/** What approval writes: the application's own columns, and the answers that its vendor gets. */
export interface Clearance {
  row: Record<string, unknown>;
  vendorAnswers: StoredAnswers;
  requirements: RequirementStatus[];
}

/** Approval accepts what is provided. An answer that is expired or rejected stays behind, even if that was then waived. */
function clear(stored: StoredEvidence, provided: RequirementStatus[], by: Actor, now: number): Clearance {
  const accepted = provided.map(
    ({ key }) => [key, { state: 'accepted', by, at: new Date(now).toISOString() }] as const,
  );
  const evidence = { ...stored, judgements: { ...stored.judgements, ...Object.fromEntries(accepted) } };
  const requirements = assess(evidence, now);
  const verified = requirements
    .filter(({ key, state }) => state === 'accepted' || (state === 'waived' && !stored.judgements[key]?.wasRejected))
    .map(({ key }) => key);
  const onlyVerified = <Value>(byKey: Record<string, Value>): Record<string, Value> =>
    Object.fromEntries(Object.entries(byKey).filter(([key]) => verified.includes(key)));
  return {
    row: assessedRow(evidence, requirements),
    requirements,
    vendorAnswers: { answers: onlyVerified(stored.answers), sealedAnswers: onlyVerified(stored.sealedAnswers) },
  };
}

/** Whether the locked application can be approved, but for its slug. The answer holds until the commit. */
export async function checkApproval(tx: Db, application: Application, reviewer: Actor): Promise<Obstacle | Clearance> {
  const sql = `SELECT is_banned(person) AS banned FROM "user" person WHERE id = $1 FOR SHARE`;
  const { banned } = await queryOne<{ banned: boolean }>(tx, sql, [application.userId]);
  if (banned) return { message: flagMessages.applicant_banned };

  const now = Date.now();
  const evidence = await readEvidence(tx, application);
  const requirements = assess(evidence, now);
  const provided = requirements.filter(({ state }) => state === 'provided');
  const errors = [
    ...requirements.filter(blocksApproval).map((requirement) => errorAbout(requirement, requirement.state)),
    ...(await unseenFileErrors(tx, evidence, provided)),
  ];
  if (errors.length === 0) return clear(evidence, provided, reviewer, now);
  return {
    message: ['This application cannot be approved yet.', ...errors.map(({ message }) => message)].join(' '),
    errors,
  };
}
