import { addressKeys, businessKeys, type Contact } from '../../domain/matching/keys.js';
import { searchable } from '../../domain/matching/search.js';
import { memberIs } from '../accounts/members.js';
import { type Db, query } from '../database.js';
import { anyOf, eachApplicationWithVendor, type MatchedRow, matchedRowColumns, replaceKeys } from './keys.js';

type Business = Contact & { slug: string; externalId: string | null; people: { name: string; email: string }[] };
type Source = MatchedRow & { application: Business | null; vendor: Business | null };

const businessJson = (row: string, people: string, externalId = 'NULL'): string => `json_build_object(
  'businessName', ${row}.business_name, 'slug', ${row}.slug, 'businessEmail', ${row}.business_email,
  'businessPhone', ${row}.business_phone, 'externalId', ${externalId},
  'people', ARRAY(SELECT json_build_object('name', name, 'email', email) FROM "user" WHERE id = ${people} ORDER BY id))`;

const owners = `ANY (ARRAY(
  SELECT "userId" FROM member WHERE "organizationId" = v.organization_id AND ${memberIs('owner')}))`;

/** Taking the notes and reading the rows share a snapshot, so no change falls between them. */
const takeSources = `
  WITH done AS (DELETE FROM matching_backlog WHERE part = 'business' AND application_id = ${anyOf('$1')})
  SELECT ${matchedRowColumns}, CASE WHEN a.erased_at IS NULL THEN ${businessJson('a', 'a.user_id')} END AS application,
    CASE WHEN v.status IS NOT NULL AND v.erased_at IS NULL THEN ${businessJson('v', owners, 'v.external_id')} END AS vendor
  FROM ${eachApplicationWithVendor('$1')}`;

/** Every search reads the index's list of entries not yet merged, so it is kept short. In bulk, a long one is far quicker. */
const pendingList = { usual: '128kB', bulk: '16MB' };
const limitingPendingList = (to: string): string =>
  `(SELECT set_config('gin_pending_list_limit', ${to}, true)) IS NOT NULL`;

const upsert = (table: string, parameter: string): string => `
  INSERT INTO ${table} AS s SELECT * FROM json_to_recordset(${parameter}) AS given (id uuid, words text, phones text)
  WHERE ${limitingPendingList('$3')}
  ON CONFLICT (application_id) DO UPDATE SET words = excluded.words, phones = excluded.phones
  WHERE (s.words, s.phones) <> (excluded.words, excluded.phones)`;

const storeSearchText = `WITH vendors AS (${upsert('vendor_search', '$2')}) ${upsert('application_search', '$1')}`;

function searchRows(sources: Source[], side: 'application' | 'vendor'): string {
  return JSON.stringify(
    sources.flatMap(({ id, [side]: business }) => (business ? { id, ...searchable(business, business.people) } : [])),
  );
}

const contactFields = ['businessName', 'businessEmail', 'businessPhone'] as const;

/** Derives the keys and the search text of these applications and their vendors. Their notes must be locked. */
export async function deriveBusinesses(tx: Db, ids: string[], inBulk = false): Promise<void> {
  const sources = await query<Source>(tx, takeSources, [ids]);
  const keys = sources.map(({ application, vendor, ...matched }) => {
    const hasChanged = vendor && contactFields.some((field) => vendor[field] !== application?.[field]);
    return {
      matched,
      ofApplication: application ? [...businessKeys(application), ...addressKeys(application, application.people)] : [],
      ofVendor: vendor ? [...(hasChanged ? businessKeys(vendor) : []), ...addressKeys(vendor, vendor.people)] : [],
    };
  });
  await replaceKeys(tx, 'business', keys);
  await query(tx, storeSearchText, [
    searchRows(sources, 'application'),
    searchRows(sources, 'vendor'),
    inBulk ? pendingList.bulk : pendingList.usual,
  ]);
}

const copySearchText = `
  WITH done AS (DELETE FROM matching_backlog WHERE part = 'business' AND application_id = $1)
  INSERT INTO vendor_search SELECT * FROM application_search WHERE application_id = $1 AND ${limitingPendingList('$2')}`;

/** Copies an application's search text to its new vendor, which saves deriving it again. */
export async function copySearchTextToVendor(tx: Db, applicationId: string): Promise<void> {
  await query(tx, copySearchText, [applicationId, pendingList.usual]);
}
