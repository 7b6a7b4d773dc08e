import { assessedRow, readEvidence, type StoredEvidence } from '../../db/applications/reviews.js';
import { type Db, queryOne } from '../../db/database.js';
import type { Application } from '../../domain/applications/application.js';
import { flagMessages } from '../../domain/applications/flags.js';
import type { FieldError } from '../../domain/errors.js';
import type { Actor } from '../../domain/fields.js';
import type { StoredAnswers } from '../../domain/policy/answers.js';
import { blocksApproval, type RequirementStatus } from '../../domain/policy/requirement.js';
import { assess } from '../../domain/review/assess.js';
import { errorAbout, unseenFileErrors } from '../review/files.js';

export interface ApprovalRefused {
  message: string;
  errors?: FieldError[];
}

/** What approval writes: the application's own columns, and the answers that its vendor gets. */
export interface ApprovalAllowed {
  row: Record<string, unknown>;
  vendorAnswers: StoredAnswers;
  requirements: RequirementStatus[];
}

/** Approval accepts what is provided. An answer that is expired or rejected stays behind, even if that was then waived. */
function clear(stored: StoredEvidence, provided: RequirementStatus[], by: Actor, now: number): ApprovalAllowed {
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
export async function checkApproval(
  tx: Db,
  application: Application,
  reviewer: Actor,
): Promise<ApprovalRefused | ApprovalAllowed> {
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
