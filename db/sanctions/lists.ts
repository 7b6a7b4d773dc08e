import type { ListVersion } from '../../domain/policy/checks.js';
import { officialLists } from '../../domain/policy/sanctions-lists.js';
import type { ListEntry } from '../../domain/sanctions/entry.js';
import { type ListChanges, type ListStatus, staleAfterDays } from '../../domain/sanctions/list.js';
import { type Db, iso, limitLockWaits, query, queryOne } from '../database.js';
import { insertion, tableOf } from '../table.js';
import { listVersionEntity } from './entities.js';

export const isStaleSql = `v.list = ANY ('{${officialLists.join()}}') AND v.checked_at < now() - interval '${staleAfterDays} days'`;

/** To follow `FROM`: the checks of sellers that a screening had to leave to a workflow of their own. */
export const failingScreenings = `check_run WHERE next_handover_at IS NOT NULL AND provider = 'sanctions' AND failing_since IS NOT NULL`;

const versions = tableOf(listVersionEntity, 'v', {
  stale: `(${isStaleSql})`,
  // An earlier version's screening may still be under way, and this one's covers only its own changes.
  screenedAt: `CASE WHEN NOT EXISTS (SELECT FROM sanctions_version WHERE list = v.list AND screened_at IS NULL)
    AND NOT EXISTS (SELECT FROM ${failingScreenings})
    THEN ${iso('v.screened_at')} END`,
  downloadError: '(SELECT error FROM sanctions_download_failure WHERE list = v.list)',
});
const versionFields = ['list', 'version', 'publishedAt', 'loadedAt'];
const statusColumns = versions.select([
  ...versionFields,
  'entries',
  'checkedAt',
  'screenedAt',
  'stale',
  'downloadError',
]);

export function readLoadedLists(db: Db): Promise<ListStatus[]> {
  return query(db, `SELECT ${statusColumns} FROM ${versions.from} WHERE is_in_force ORDER BY list`);
}

export interface VersionInForce extends ListVersion {
  id: string;
}

export function versionsInForce(db: Db): Promise<VersionInForce[]> {
  const sql = `SELECT ${versions.select(['id', ...versionFields])} FROM ${versions.from} WHERE is_in_force ORDER BY list`;
  return query(db, sql);
}

/**
 * Until the transaction ends, no other version comes into force. So the screening that follows a load sees every result
 * that rests on an earlier version.
 */
export async function holdVersionsInForce(tx: Db): Promise<VersionInForce[]> {
  await query(tx, `SELECT pg_advisory_xact_lock_shared(hashtext('sanctions in force'))`);
  return versionsInForce(tx);
}

/** Until the transaction ends, nobody else loads or removes this list. */
export async function lockList(tx: Db, list: string): Promise<void> {
  await limitLockWaits(tx, 25_000);
  await query(tx, `SELECT pg_advisory_xact_lock(hashtext('sanctions list ' || $1))`, [list]);
}

/** Call it last, since every screening waits from here until the commit. */
export async function endVersionInForce(tx: Db, list: string): Promise<void> {
  await query(tx, `SELECT pg_advisory_xact_lock(hashtext('sanctions in force'))`);
  await query(tx, `UPDATE sanctions_version SET is_in_force = false WHERE list = $1 AND is_in_force`, [list]);
}

export async function nextVersionOf(db: Db, list: string): Promise<number> {
  const sql = `SELECT coalesce(max(version), 0) + 1 AS next FROM sanctions_version WHERE list = $1`;
  return (await queryOne<{ next: number }>(db, sql, [list])).next;
}

type NewVersion = Pick<ListStatus, 'list' | 'version' | 'entries' | 'publishedAt' | 'screenedAt'>;

export async function insertVersion(tx: Db, version: NewVersion): Promise<string> {
  return (await queryOne<{ id: string }>(tx, ...insertion(versions, { ...version, isInForce: true }, 'RETURNING id')))
    .id;
}

export async function noteUnchanged(tx: Db, list: string): Promise<void> {
  await query(tx, `UPDATE sanctions_version SET checked_at = now() WHERE list = $1 AND is_in_force`, [list]);
}

const batchSize = 500;

/** Makes these the list's entries, and writes only those that differ. Nobody sees them before the commit. */
export async function replaceEntries(
  tx: Db,
  list: string,
  version: number,
  entries: ListEntry[],
): Promise<ListChanges> {
  const count = async (sql: string, ...values: unknown[]): Promise<number> =>
    (await queryOne<{ count: number }>(tx, `WITH rows AS (${sql}) SELECT count(*)::int FROM rows`, [list, ...values]))
      .count;
  const removed = await count(
    `DELETE FROM sanctions_entry e WHERE list = $1 AND entry_id IN (
       SELECT entry_id FROM sanctions_entry WHERE list = $1 EXCEPT SELECT unnest($2::text[])) RETURNING 1`,
    entries.map(({ id }) => id),
  );
  const added = entries.length - (await count('SELECT FROM sanctions_entry WHERE list = $1'));
  let written = 0;
  for (let start = 0; start < entries.length; start += batchSize) {
    written += await count(
      `INSERT INTO sanctions_entry AS e SELECT $1, entry ->> 'id', entry, $2 FROM jsonb_array_elements($3) entry
       ON CONFLICT (list, entry_id) DO UPDATE SET entry = excluded.entry, changed_in = excluded.changed_in
       WHERE e.entry <> excluded.entry RETURNING 1`,
      version,
      JSON.stringify(entries.slice(start, start + batchSize)),
    );
  }
  return { added, changed: written - added, removed };
}

/** Gives `take` all entries of the version in force, in batches, from one snapshot. Gives that version, if there is one. */
export function readEntries(
  db: Db,
  list: string,
  take: (entries: ListEntry[]) => Promise<unknown>,
): Promise<VersionInForce | undefined> {
  const sql = `SELECT entry FROM sanctions_entry WHERE list = $1 AND entry_id > $2 ORDER BY entry_id LIMIT ${batchSize}`;
  return db.transaction('REPEATABLE READ', async (tx) => {
    const version = (await versionsInForce(tx)).find((each) => each.list === list);
    for (let after: string | undefined = ''; after !== undefined;) {
      const rows: { entry: ListEntry }[] = await query(tx, sql, [list, after]);
      await take(rows.map(({ entry }) => entry));
      after = rows.at(-1)?.entry.id;
    }
    return version;
  });
}

/** Those that a later version has changed again are left to that version. */
export async function entriesChangedIn(
  db: Db,
  { list, version }: Pick<ListVersion, 'list' | 'version'>,
): Promise<Set<string>> {
  const sql = `SELECT entry_id AS id FROM sanctions_entry WHERE list = $1 AND changed_in = $2`;
  return new Set((await query<{ id: string }>(db, sql, [list, version])).map(({ id }) => id));
}
