import type { Keyring } from '../../domain/keyring.js';
import {
  answerKeys,
  answerParts,
  type FileDigests,
  fileIdsIn,
  isSensitive,
} from '../../domain/matching/answer-keys.js';
import { openAnswers, type StoredAnswers } from '../../domain/policy/answers.js';
import type { Policy } from '../../domain/policy/compile.js';
import { type Db, query } from '../database.js';
import { policyAt } from '../policy/versions.js';
import { anyOf, eachApplicationWithVendor, type MatchedRow, matchedRowColumns, replaceKeys } from './keys.js';
import { createSecret, readSecret } from './secret.js';

type Answered = StoredAnswers & { policyVersion: number };
type Source = MatchedRow & { application: Answered; vendor: Answered | null; proposals: Answered | null };

const answeredJson = (row: string, shown = 'answers', sealed = 'sealed_answers'): string =>
  `json_build_object('policyVersion', ${row}.policy_version, 'answers', ${row}.${shown}, 'sealedAnswers', ${row}.${sealed})`;

const takeSources = `
  WITH done AS (DELETE FROM matching_backlog WHERE part = 'answers' AND application_id = ${anyOf('$1')})
  SELECT ${matchedRowColumns}, ${answeredJson('a')} AS application,
    CASE WHEN v.status IS NOT NULL THEN ${answeredJson('v')} END AS vendor,
    CASE WHEN v.proposed_at IS NOT NULL THEN ${answeredJson('v', 'proposed_answers', 'sealed_proposals')} END AS proposals
  FROM ${eachApplicationWithVendor('$1')}`;

export async function readDigests(db: Db, ids: string[]): Promise<FileDigests> {
  if (ids.length === 0) return new Map();
  const sql = `SELECT id, sha256, name FROM vendor_file WHERE id = ${anyOf('$1')} AND sha256 IS NOT NULL`;
  const rows = await query<{ id: string; sha256: string; name: string }>(db, sql, [ids]);
  return new Map(rows.map((row) => [row.id, row]));
}

async function policiesOf(db: Db, sources: Source[]): Promise<Map<number, Policy>> {
  const versions = sources.flatMap(({ application, vendor }) => [
    application.policyVersion,
    vendor?.policyVersion ?? 0,
  ]);
  const policies = new Map<number, Policy>();
  for (const version of new Set(versions)) policies.set(version, await policyAt(db, version));
  return policies;
}

/** Derives the keys of these applications' answers and files, and of their vendors' answers and proposals. Their notes must be locked. */
export async function deriveAnswers(tx: Db, ids: string[], keyring: Keyring): Promise<void> {
  const sources = await query<Source>(tx, takeSources, [ids]);
  const policies = await policiesOf(tx, sources);
  const partsOf = (id: string, answered: Answered | null): ReturnType<typeof answerParts> =>
    answered
      ? answerParts(policies.get(answered.policyVersion)?.requirements ?? [], openAnswers(answered, id, keyring))
      : [];
  const read = sources.map(({ application, vendor, proposals, ...matched }) => ({
    matched,
    ofApplication: partsOf(matched.id, application),
    ofVendor: [...partsOf(matched.id, vendor), ...partsOf(matched.id, proposals)],
  }));
  const parts = read.flatMap(({ ofApplication, ofVendor }) => [...ofApplication, ...ofVendor]);

  let secret = await readSecret(tx, keyring);
  if (!secret && parts.some(isSensitive)) {
    await createSecret(tx, keyring);
    secret = await readSecret(tx, keyring);
  }
  const files = await readDigests(tx, fileIdsIn(parts));
  const keys = read.map(({ matched, ofApplication, ofVendor }) => ({
    matched,
    ofApplication: answerKeys(ofApplication, files, secret),
    ofVendor: answerKeys(ofVendor, files, secret),
  }));
  await replaceKeys(tx, 'answers', keys);
}
