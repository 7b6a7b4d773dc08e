import type { Db } from '../../db/database.js';
import type { Remarks } from '../../db/imports/entities.js';
import type { StoredImport } from '../../db/imports/imports.js';
import { dataOfVendors } from '../../db/imports/remarks.js';
import { plannedRows } from '../../db/imports/rows.js';
import { dataOf, differingHeadings } from '../../domain/imports/differences.js';
import type { SheetRow } from '../../domain/imports/import.js';
import type { KnownVendor } from '../../domain/imports/planner.js';
import { type ReadRow, readRow, type Seller } from '../../domain/imports/seller.js';
import type { BatchContext } from './creation.js';

export type UnchangedRow = SheetRow & ReadRow & { vendor: KnownVendor };

/** Compares each row with its vendor, which may be one of this batch's `sellers`, or only planned by a dry run. */
export async function differingAmong(
  tx: Db,
  stored: StoredImport,
  { unchanged, sellers }: { unchanged: UnchangedRow[]; sellers: (Seller & { slug: string })[] },
  { policy, keyring, now }: BatchContext,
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
