import { isDeepStrictEqual } from 'node:util';
import type { DataSource } from 'typeorm';
import { conflict, notFound } from '../../domain/errors.js';
import type { Actor } from '../../domain/fields.js';
import type { Keyring } from '../../domain/keyring.js';
import type { CheckedPolicy } from '../../domain/policy/checking/check.js';
import { warningsAbout } from '../../domain/policy/checking/warnings.js';
import { compilePolicy, emptyPolicy, type Policy } from '../../domain/policy/compile.js';
import type { PolicyDocument } from '../../domain/policy/policy.js';
import type { PublishedPolicy } from '../../domain/policy/requests.js';
import { typeOf } from '../../domain/policy/types/index.js';
import { type Db, query, queryOne } from '../database.js';
import { prepareForSensitiveAnswers } from '../matching/secret.js';
import { tableOf } from '../table.js';
import { policyEntity } from './entities.js';

const table = tableOf(policyEntity, 'p');
const columns = table.select(['version', 'policy', 'source', 'publishedAt', 'publishedBy']);
const newestFirst = 'ORDER BY version DESC';

/** After a restore, a number may be given again. With its time, it names one policy for good. */
type Stamp = { version: number; publishedAt: string };
const stamps = `SELECT ${table.select(['version', 'publishedAt'])} FROM policy_version p`;
const compiled = new WeakMap<DataSource, Map<string, Policy>>();

async function compileOnce(db: Db, { version, publishedAt }: Stamp): Promise<Policy> {
  const cache = compiled.get(db.dataSource) ?? new Map<string, Policy>();
  const name = `${version} ${publishedAt}`;
  const known = cache.get(name);
  if (known) return known;
  const sql = `SELECT policy FROM policy_version WHERE version = $1`;
  const policy = compilePolicy(version, (await queryOne<{ policy: PolicyDocument }>(db, sql, [version])).policy);
  compiled.set(db.dataSource, cache.set(name, policy));
  return policy;
}

export async function policyInForce(db: Db): Promise<Policy> {
  const [stamp] = await query<Stamp>(db, `${stamps} ${newestFirst} LIMIT 1`);
  return stamp ? compileOnce(db, stamp) : emptyPolicy;
}

export async function policyAt(db: Db, version: number): Promise<Policy> {
  if (version === 0) return emptyPolicy;
  const [stamp] = await query<Stamp>(db, `${stamps} WHERE version = $1`, [version]);
  if (!stamp) throw notFound('policy version');
  return compileOnce(db, stamp);
}

/** Every key that any version has asked for, in the order of the newest version that has it. */
export async function allRequirementKeys(db: Db): Promise<string[]> {
  const rows = await query<{ key: string }>(
    db,
    `SELECT key #>> '{}' AS key
     FROM policy_version, jsonb_path_query(policy::jsonb, '$.requirements[*].key') WITH ORDINALITY AS found (key, place)
     ${newestFirst}, place`,
  );
  return [...new Set(rows.map(({ key }) => key))];
}

type Row = Omit<PublishedPolicy, 'warnings'>;
const versionZero: Row = { version: 0, policy: {}, source: '', publishedAt: null, publishedBy: null };
const withWarnings = (row: Row): PublishedPolicy => ({ ...row, warnings: warningsAbout(row.policy) });

export async function readPublishedPolicy(db: Db): Promise<PublishedPolicy> {
  const [row = versionZero] = await query<Row>(db, `SELECT ${columns} FROM policy_version p ${newestFirst} LIMIT 1`);
  return withWarnings(row);
}

export async function listPublishedPolicies(db: Db): Promise<PublishedPolicy[]> {
  return (await query<Row>(db, `SELECT ${columns} FROM policy_version p ${newestFirst}`)).map(withWarnings);
}

interface Publisher {
  actor: Actor | null;
  keyring: Keyring;
  /** The version that the publisher started from. */
  replaces?: number;
}

/** A policy that says the same as the one in force makes no new version, whatever its comments and layout. */
export async function publishPolicy(
  tx: Db,
  { document, source }: CheckedPolicy,
  { actor, keyring, replaces }: Publisher,
): Promise<PublishedPolicy> {
  const { needsKeys, requirements } = compilePolicy(0, document);
  if (needsKeys && keyring.isEmpty) {
    throw conflict('ENCRYPTION_KEYS is not set. A policy with documents or sensitive answers needs it.');
  }
  await query(tx, `SELECT pg_advisory_xact_lock(hashtext('policy_version'))`);
  const inForce = await readPublishedPolicy(tx);
  if (isDeepStrictEqual(inForce.policy, document)) return inForce;
  if (replaces !== undefined && replaces !== inForce.version) {
    throw conflict(
      `Version ${inForce.version} is in force, not ${replaces}. Read it first, so that its changes are not lost.`,
    );
  }
  const row = await queryOne<Row>(
    tx,
    `INSERT INTO policy_version AS p (version, policy, source, needs_keys, published_by) VALUES ($1, $2, $3, $4, $5)
     RETURNING ${columns}`,
    [inForce.version + 1, document, source, needsKeys, actor],
  );
  if (requirements.some((each) => typeOf(each).hasSecrets(each))) await prepareForSensitiveAnswers(tx, keyring);
  return withWarnings(row);
}

/** For an action whose caller was shown what it would do under the version `seen`. `advice` says how to see that again. */
export async function policyInForceAsSeen(db: Db, seen: number | null | undefined, advice: string): Promise<Policy> {
  const policy = await policyInForce(db);
  if ((seen ?? policy.version) !== policy.version)
    throw conflict(`Version ${policy.version} of the policy is in force, not ${seen}. ${advice}`);
  return policy;
}
