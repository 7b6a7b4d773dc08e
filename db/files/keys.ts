import { Refusal } from '../../domain/errors.js';
import type { Keyring } from '../../domain/keyring.js';
import { type Db, query, queryOne } from '../database.js';

const sealedAnswersOf = (table: string): string =>
  `SELECT value FROM ${table}, jsonb_each_text(sealed_answers)
   WHERE EXISTS (SELECT FROM policy_version WHERE needs_keys) AND sealed_answers <> '{}'`;

/** How many files, drafts and answers each key protects, by its id. */
export async function keysInUse(db: Db): Promise<Map<string, number>> {
  const rows = await query<{ id: string; total: number }>(
    db,
    `SELECT split_part(stored, '.', 2) AS id, count(*)::int AS total FROM (
       SELECT wrapped_key FROM vendor_file WHERE state <> 'deleted'
       UNION ALL SELECT sealed FROM vendor_draft WHERE sealed IS NOT NULL
       UNION ALL ${sealedAnswersOf('vendor_application')}
       UNION ALL ${sealedAnswersOf('vendor_profile')}) encrypted (stored)
     GROUP BY 1 ORDER BY 1`,
  );
  return new Map(rows.map(({ id, total }) => [id, total]));
}

/** A pending application keeps its version, so an earlier policy can need a key too. */
async function policyNeedsKeys(db: Db): Promise<boolean> {
  const sql = `SELECT EXISTS (
    SELECT FROM policy_version p WHERE needs_keys AND (version = (SELECT max(version) FROM policy_version)
      OR EXISTS (SELECT FROM vendor_application WHERE status = 'pending' AND policy_version = p.version))) AS needs`;
  return (await queryOne<{ needs: boolean }>(db, sql)).needs;
}

/** Refuses keys that cannot open all that is stored, and having none where a policy needs one. It reads every row. */
export async function requireKeys(db: Db, keyring: Keyring): Promise<void> {
  const missing = [...(await keysInUse(db)).keys()].filter((id) => !keyring.ids.includes(id));
  if (missing.length > 0) {
    const given = keyring.isEmpty ? 'not set' : `holds ${named(keyring.ids)}`;
    throw new Refusal(
      'CONFLICT',
      `ENCRYPTION_KEYS: ${given}, but stored data is encrypted with ${named(missing)}. ` +
        'Add the earlier key after the new one, and keep it there until `rekey` has finished.',
    );
  }
  if (keyring.isEmpty && (await policyNeedsKeys(db))) {
    throw new Refusal(
      'CONFLICT',
      'ENCRYPTION_KEYS: not set, but the policy has documents or sensitive answers. Make a key with: openssl rand -hex 32',
    );
  }
}

function named(ids: string[]): string {
  return `${ids.length === 1 ? 'the key with the id' : 'the keys with the ids'} ${ids.join(', ')}`;
}
