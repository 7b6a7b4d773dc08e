import { type Db, query, queryOne } from '../database.js';

export interface EncryptedColumn {
  table: string;
  id: string;
  column: string;
  where: string;
  /** It holds a JSON object of sealed texts, and not one text. */
  isObject?: true;
}

const sealedAnswers = {
  column: 'sealed_answers',
  // No answer is sealed unless a policy needs keys, and the table need not be read then.
  where: `EXISTS (SELECT FROM policy_version WHERE needs_keys) AND sealed_answers <> '{}'`,
  isObject: true,
} as const;

/** All that is under `ENCRYPTION_KEYS`. Vendors come after applications, from which they copy their answers. */
export const encryptedColumns: Record<string, EncryptedColumn> = {
  files: { table: 'vendor_file', id: 'id', column: 'wrapped_key', where: `state <> 'deleted'` },
  drafts: { table: 'vendor_draft', id: 'user_id', column: 'sealed', where: 'sealed IS NOT NULL' },
  applications: { table: 'vendor_application', id: 'id', ...sealedAnswers },
  vendors: { table: 'vendor_profile', id: 'organization_id', ...sealedAnswers },
  proposals: {
    table: 'vendor_profile',
    id: 'organization_id',
    column: 'sealed_proposals',
    where: `proposed_at IS NOT NULL AND sealed_proposals <> '{}'`,
    isObject: true,
  },
  imports: {
    table: 'vendor_import',
    id: 'id',
    column: 'wrapped_key',
    where: 'wrapped_key IS NOT NULL AND EXISTS (SELECT FROM import_row WHERE import_id = id)',
  },
  matching: { table: 'matching_secret', id: 'only_row', column: 'wrapped_key', where: 'true' },
  findings: { table: 'check_run', id: 'id', column: 'sealed', where: 'sealed IS NOT NULL' },
  hits: { table: 'sanctions_hit', id: 'id', column: 'sealed_party', where: 'sealed_party IS NOT NULL' },
};

/** SQL for a row's wrapped keys or sealed texts, each as `value`. */
export function valuesOf({ column, isObject }: EncryptedColumn): string {
  return isObject ? `jsonb_each_text(${column})` : `LATERAL (SELECT ${column} AS value) one`;
}

/** How many files, drafts and answers each key protects, by its id. It reads every row. */
export async function keysInUse(db: Db): Promise<Map<string, number>> {
  const all = Object.values(encryptedColumns).map(
    (encrypted) => `SELECT value FROM ${encrypted.table}, ${valuesOf(encrypted)} WHERE ${encrypted.where}`,
  );
  const rows = await query<{ id: string; total: number }>(
    db,
    `SELECT split_part(value, '.', 2) AS id, count(*)::int AS total FROM (${all.join(' UNION ALL ')}) stored GROUP BY 1`,
  );
  return new Map(rows.map(({ id, total }) => [id, total]));
}

/** A pending application and a vendor keep their version, so an earlier policy can need a key too. */
export async function policyNeedsKeys(db: Db): Promise<boolean> {
  const sql = `SELECT EXISTS (
    SELECT FROM policy_version p WHERE needs_keys AND (version = (SELECT max(version) FROM policy_version)
      OR EXISTS (SELECT FROM vendor_application WHERE status = 'pending' AND policy_version = p.version)
      OR EXISTS (SELECT FROM vendor_profile WHERE status <> 'closed' AND policy_version = p.version))) AS needs`;
  return (await queryOne<{ needs: boolean }>(db, sql)).needs;
}
