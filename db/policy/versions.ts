import type { DataSource } from 'typeorm';
import { warningsAbout } from '../../domain/policy/checking/warnings.js';
import { compilePolicy, emptyPolicy, type Policy } from '../../domain/policy/compile.js';
import type { PolicyDocument } from '../../domain/policy/policy.js';
import type { PublishedPolicy } from '../../domain/policy/requests.js';
import type { NewRow } from '../columns.js';
import { type Db, query, queryFirst, queryOne } from '../database.js';
import { insertion, tableOf } from '../table.js';
import { policyEntity } from './entities.js';

const table = tableOf(policyEntity, 'p');
const columns = table.select(['version', 'policy', 'source', 'publishedAt', 'publishedBy']);
const newestFirst = 'ORDER BY version DESC';

/** Identifies a policy in the cache. The version alone does not, since a restore can give its number out again. */
type VersionKey = { version: number; publishedAt: string };
const versionKeys = `SELECT ${table.select(['version', 'publishedAt'])} FROM policy_version p`;
const compiled = new WeakMap<DataSource, Map<string, Policy>>();

async function compileOnce(db: Db, { version, publishedAt }: VersionKey): Promise<Policy> {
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
  const [key] = await query<VersionKey>(db, `${versionKeys} ${newestFirst} LIMIT 1`);
  return key ? compileOnce(db, key) : emptyPolicy;
}

export async function findPolicy(db: Db, version: number): Promise<Policy | undefined> {
  if (version === 0) return emptyPolicy;
  const key = await queryFirst<VersionKey>(db, `${versionKeys} WHERE version = $1`, [version]);
  return key && compileOnce(db, key);
}

/** For a version that a stored row names. Versions are never deleted. */
export async function policyAt(db: Db, version: number): Promise<Policy> {
  const policy = await findPolicy(db, version);
  if (!policy) throw new Error(`A stored row names version ${version} of the policy, which is missing.`);
  return policy;
}

/** The one in force, and those of pending applications and of vendors that are not closed. */
export async function policiesInUse(db: Db): Promise<Policy[]> {
  const rows = await query<{ version: number }>(
    db,
    `SELECT coalesce(max(version), 0) AS version FROM policy_version
     UNION SELECT policy_version FROM vendor_application WHERE status = 'pending'
     UNION SELECT policy_version FROM vendor_profile WHERE status <> 'closed'`,
  );
  return Promise.all(rows.map(({ version }) => policyAt(db, version)));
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

/** Until the transaction ends, nobody else publishes. */
export async function lockPublishing(tx: Db): Promise<void> {
  await query(tx, `SELECT pg_advisory_xact_lock(hashtext('policy_version'))`);
}

export async function insertPolicy(tx: Db, row: NewRow<typeof policyEntity>): Promise<PublishedPolicy> {
  return withWarnings(await queryOne(tx, ...insertion(table, row, `RETURNING ${columns}`)));
}

/** How many pending applications, and vendors that are not closed, are under one of these versions. */
export function countSellersUnder(db: Db, versions: number[]): Promise<Record<'applications' | 'vendors', number>> {
  return queryOne(
    db,
    `SELECT (SELECT count(*)::int FROM vendor_application WHERE status = 'pending' AND policy_version = ANY ($1)) AS applications,
       (SELECT count(*)::int FROM vendor_profile WHERE status <> 'closed' AND policy_version = ANY ($1)) AS vendors`,
    [versions],
  );
}
