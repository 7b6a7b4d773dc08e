import type { Application } from '../../domain/applications/application.js';
import type { StoredAnswers } from '../../domain/policy/answers.js';
import type { Policy } from '../../domain/policy/compile.js';
import type { RequirementStatus } from '../../domain/policy/requirement.js';
import { type Evidence, noEvidence } from '../../domain/review/assess.js';
import type { PastRejection } from '../../domain/review/past-rejections.js';
import { type Db, queryOne } from '../database.js';
import { policyAt } from '../policy/versions.js';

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
