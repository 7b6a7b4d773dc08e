import { dataOf, differingHeadings, type SellerData } from '../../domain/imports/differences.js';
import { type DifferingRow, importLimits, type SheetRow } from '../../domain/imports/import.js';
import type { KnownVendor } from '../../domain/imports/register.js';
import { readRow, type ReadRow, type Seller } from '../../domain/imports/seller.js';
import type { Keyring } from '../../domain/keyring.js';
import { openAnswers, type StoredAnswers } from '../../domain/policy/answers.js';
import { type Db, query } from '../database.js';
import { vendorTable } from '../vendors/vendors.js';
import type { Context } from './creation.js';
import type { StoredImport } from './imports.js';
import { plannedRows } from './rows.js';

// The rows that do not fail, but that an admin should look at.

export interface Remarks {
  signedOut: { row: number; userId: string }[];
  differing: Omit<DifferingRow, 'businessName'>[];
}

export type UnchangedRow = SheetRow & ReadRow & { vendor: KnownVendor };

const vendorColumns = vendorTable.select([
  ...['slug', 'applicationId', 'businessName', 'businessEmail', 'businessPhone', 'businessDescription'],
  ...['externalId', 'status', 'answers', 'sealedAnswers'],
]);

async function dataOfVendors(tx: Db, ids: string[], keyring: Keyring): Promise<[slug: string, SellerData][]> {
  const vendors = await query<SellerData & StoredAnswers & { slug: string; applicationId: string }>(
    tx,
    `SELECT ${vendorColumns} FROM ${vendorTable.from} WHERE organization_id = ANY ((SELECT $1::text[])::text[])`,
    [ids],
  );
  return vendors.map((each) => [each.slug, { ...each, answers: openAnswers(each, each.applicationId, keyring) }]);
}

/** Compares each row with its vendor, which may be one of this batch's `sellers`, or only planned by a dry run. */
export async function differingAmong(
  tx: Db,
  stored: StoredImport,
  { unchanged, sellers }: { unchanged: UnchangedRow[]; sellers: (Seller & { slug: string })[] },
  { policy, keyring, now }: Context,
): Promise<Remarks['differing']> {
  if (unchanged.length === 0) return [];
  const { columns } = stored.layout;
  const ids = unchanged.flatMap(({ vendor }) => vendor.id ?? []);
  const bySlug = new Map(await dataOfVendors(tx, ids, keyring));
  for (const seller of sellers) bySlug.set(seller.slug, dataOf(seller));
  const plannedSlugs = unchanged.map(({ vendor }) => vendor.slug).filter((slug) => !bySlug.has(slug));
  for (const { slug, cells } of await plannedRows(tx, stored, keyring, plannedSlugs)) {
    const { seller } = readRow(cells, { columns, policy, options: stored.options }, now);
    if (seller) bySlug.set(slug, dataOf(seller));
  }
  return unchanged.flatMap((row) => {
    const known = bySlug.get(row.vendor.slug);
    const headings = known ? differingHeadings(row, columns, known) : [];
    return headings.length > 0 ? { row: row.number, vendorId: row.vendor.id, headings: headings.slice(0, 20) } : [];
  });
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
