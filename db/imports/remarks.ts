import { businessFields } from '../../domain/business.js';
import type { SellerData } from '../../domain/imports/differences.js';
import { importLimits } from '../../domain/imports/import.js';
import type { Keyring } from '../../domain/keyring.js';
import { openAnswers, type StoredAnswers } from '../../domain/policy/answers.js';
import { type Db, query } from '../database.js';
import { vendorTable } from '../vendors/vendors.js';
import type { Remarks } from './entities.js';
import type { StoredImport } from './imports.js';

const vendorColumns = vendorTable.select([
  ...Object.keys(businessFields),
  'applicationId',
  'externalId',
  'status',
  'answers',
  'sealedAnswers',
]);

export async function dataOfVendors(tx: Db, ids: string[], keyring: Keyring): Promise<[slug: string, SellerData][]> {
  const vendors = await query<SellerData & StoredAnswers & { slug: string; applicationId: string }>(
    tx,
    `SELECT ${vendorColumns} FROM ${vendorTable.from} WHERE organization_id = ANY ((SELECT $1::text[])::text[])`,
    [ids],
  );
  return vendors.map((each) => [each.slug, { ...each, answers: openAnswers(each, each.applicationId, keyring) }]);
}

/** `before` has the counts of the earlier batches. */
export async function addRemarks(tx: Db, before: StoredImport, remarks: Remarks): Promise<void> {
  const withinLimit = (kind: keyof Remarks): object[] =>
    remarks[kind].slice(0, Math.max(0, importLimits.namedRows - before[kind]));
  const [signedOut, differing] = [withinLimit('signedOut'), withinLimit('differing')];
  if (signedOut.length + differing.length === 0) return;
  await query(
    tx,
    `UPDATE vendor_import SET signed_out_rows = signed_out_rows || $2, differing_rows = differing_rows || $3 WHERE id = $1`,
    [before.id, JSON.stringify(signedOut), JSON.stringify(differing)],
  );
}

/** For the import `i`, with the names as they are now. */
export const namedRemarks = `
  (SELECT coalesce(json_agg(owner ORDER BY "row"), '[]') FROM (
     SELECT noted.*, name, email FROM jsonb_to_recordset(i.signed_out_rows) AS noted ("row" int, "userId" text)
     JOIN "user" person ON person.id = "userId") owner) AS "signedOutOwners",
  (SELECT coalesce(json_agg(other ORDER BY "row"), '[]') FROM (
     SELECT noted.*, (SELECT business_name FROM vendor_profile WHERE organization_id = "vendorId") AS "businessName"
     FROM jsonb_to_recordset(i.differing_rows) AS noted ("row" int, "vendorId" text, headings jsonb)) other) AS "differingRows"`;
