import { numberColumnsIn, readColumns, requiredFields } from '../../domain/imports/columns.js';
import type { Layout, ReadingOptions, SheetRow } from '../../domain/imports/import.js';
import type { Policy } from '../../domain/policy/compile.js';
import { countWithinLimits, findTable, rowsBelowHeadings, type TableKind } from './table.js';

export interface SellersFile {
  layout: Layout;
  total: number;
  /** The rows below the headings. */
  rows(): AsyncGenerator<SheetRow>;
}

const sellersTable: TableKind = { title: 'An import', items: 'sellers', required: requiredFields };

/** Reads the file to its end once, so that whatever is wrong with it as a whole is refused before anything is stored. */
export async function openSellersFile(bytes: Buffer, policy: Policy, options: ReadingOptions): Promise<SellersFile> {
  const table = await findTable(bytes, sellersTable, options);
  const { sheet, headings, width } = table;
  const { format, encoding, delimiter } = sheet;
  const columns = readColumns(headings.cells.slice(0, width), policy);
  const layout = { format, encoding, delimiter, sheet: sheet.sheet, headingRow: headings.number, columns };
  const rows = (): AsyncGenerator<SheetRow> => rowsBelowHeadings(table, numberColumnsIn(columns, policy));
  return { layout, rows, total: await countWithinLimits(rows()) };
}
