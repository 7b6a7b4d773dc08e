import type { MatchKey } from '../../domain/matching/keys.js';
import { type Db, query } from '../database.js';

/** An application's name, contact details and search text are derived apart from its answers, which may need a key. */
export type Part = 'business' | 'answers';

/** A statement's list of ids, hidden from the planner. It would otherwise plan afresh each time that the list is short. */
export const anyOf = (parameter: string): string => `ANY ((SELECT ${parameter}::uuid[])::uuid[])`;

/**
 * Each of a list of applications, as `a`. It is a lookup each, because the plan for a list would be to read the whole table
 * while that is small, and Postgres keeps a prepared plan until it has analysed the table again.
 */
export const eachApplication = (parameter: string): string => `
  (SELECT DISTINCT unnest((SELECT ${parameter}::uuid[])) AS id) listed
  CROSS JOIN LATERAL (SELECT * FROM vendor_application WHERE id = listed.id LIMIT 1) a`;

/** Likewise, and each with its vendor `v` if it has one. */
export const eachApplicationWithVendor = (parameter: string): string => `${eachApplication(parameter)}
  LEFT JOIN LATERAL (SELECT * FROM vendor_profile WHERE application_id = a.id LIMIT 1) v ON true`;

/** An application, and the vendor that it became. */
export interface MatchedRow {
  id: string;
  createdAt: string;
  vendorUpdatedAt: string | null;
  wasSuspended: boolean;
}

/** The columns of a `MatchedRow`, from `vendor_application a` and `vendor_profile v`. */
export const matchedRowColumns = `a.id, a.created_at::text AS "createdAt", v.updated_at::text AS "vendorUpdatedAt",
  v.status IS NOT NULL AND (v.status = 'suspended' OR (v.updated_at > v.created_at AND (
    SELECT true FROM vendor_event WHERE application_id = a.id AND type = 'vendor.suspended' LIMIT 1) IS TRUE)) AS "wasSuspended"`;

export interface RowKeys {
  matched: MatchedRow;
  ofApplication: MatchKey[];
  ofVendor: MatchKey[];
}

/** A vendor is found by its application's keys, and needs its own only for what has changed since. */
function rowsOf({ matched, ofApplication, ofVendor }: RowKeys): unknown[][] {
  const rows = new Map<string, unknown[]>();
  const add = ({ key, seeks, kind, letters = 0, field, shown }: MatchKey, isVendors: boolean): void => {
    const same = `${key} ${letters} ${field} ${seeks}`;
    const [sought, since] = isVendors ? [null, matched.vendorUpdatedAt] : [seeks, matched.createdAt];
    if (rows.has(same)) return;
    rows.set(same, [matched.id, key, sought, since, letters, isVendors, matched.wasSuspended, kind, field, shown]);
  };
  for (const key of ofApplication) add(key, false);
  for (const key of ofVendor) add(key, true);
  return [...rows.values()];
}

const columns = Object.entries({
  application_id: 'uuid',
  key: 'bigint',
  seeks: 'bigint',
  since: 'timestamptz',
  letters: 'integer',
  of_vendor: 'boolean',
  was_suspended: 'boolean',
  kind: 'text',
  field: 'text',
  shown: 'text',
});
const names = columns.map(([name]) => name).join();
const identity = `(application_id, key, seeks, letters, of_vendor, kind, field, shown)::text`;

/** A key that stays is left alone, and so keeps the time since which it has been held. */
const replace = `
  WITH wanted (${names}) AS (
    SELECT * FROM unnest(${columns.map(([, type], index) => `(SELECT $${index + 3}::${type}[])`).join()})),
  held AS MATERIALIZED (
    SELECT ctid AS place, * FROM match_key WHERE application_id = ${anyOf('$1')} AND (field IS NOT NULL) = $2),
  stale AS (SELECT place FROM held WHERE ${identity} NOT IN (SELECT ${identity} FROM wanted)),
  removed AS (DELETE FROM match_key WHERE EXISTS (SELECT FROM stale) AND ctid = ANY (ARRAY(SELECT place FROM stale)))
  INSERT INTO match_key (${names})
  SELECT * FROM wanted WHERE NOT EXISTS (SELECT FROM held) OR ${identity} NOT IN (SELECT ${identity} FROM held)`;

export async function replaceKeys(tx: Db, part: Part, all: RowKeys[]): Promise<void> {
  const rows = all.flatMap(rowsOf);
  const byColumn = columns.map((_, index) => rows.map((row) => row[index]));
  await query(tx, replace, [all.map(({ matched }) => matched.id), part === 'answers', ...byColumn]);
}
