import { setImmediate as nextTurn } from 'node:timers/promises';
import { Refusal } from '../../domain/errors.js';
import { importLimits, importTooLarge } from '../../domain/imports/import.js';
import { quoted } from '../../domain/nearest.js';
import { mergedEntry } from '../../domain/sanctions/entry-draft.js';
import type { ListEntry } from '../../domain/sanctions/entry.js';
import { type ListContent, ListRefused } from '../../domain/sanctions/list-content.js';
import { describeMarkup, isMarkup } from '../../domain/sanctions/xml-roots.js';
import { fieldsOfColumns } from './own-list-columns.js';
import { readRow } from './own-list-row.js';
import { countWithinLimits, findTable, type FoundTable, rowsBelowHeadings, type TableKind } from './table.js';

const ownListTable: TableKind = { title: 'A list of your own', items: 'parties', required: ['name'] };

/** The import's reader gives this advice, which cannot be followed for a list. */
const adviceForImports = /, or give the import its encoding| Split it into several files\./;

function refuseMarkup(bytes: Buffer): void {
  const start = new TextDecoder().decode(bytes.subarray(0, 4_096));
  if (!isMarkup(start)) return;
  const cure = 'A list of your own is CSV or XLSX, and an official list is loaded under its own name.';
  throw new ListRefused(`The file looks like ${describeMarkup(start)}. ${cure}`);
}

async function entriesIn(table: FoundTable): Promise<ListEntry[]> {
  const columns = fieldsOfColumns(table.headings.cells.slice(0, table.width));
  const byId = new Map<string, { entry: ListEntry; rowNumber: number }>();
  for await (const row of rowsBelowHeadings(table)) {
    if (row.number % 200 === 0) await nextTurn();
    const read = readRow(row, columns);
    if (!read) continue;
    const { entry, hasOwnId } = read;
    const earlier = byId.get(entry.id);
    if (earlier && hasOwnId)
      throw new ListRefused(
        `Row ${row.number} has the id ${quoted(entry.id)}, which row ${earlier.rowNumber} has too.`,
      );
    // Rows without an id that agree in name, type and births are one party.
    const whole = earlier ? mergedEntry(earlier.entry, entry, `Row ${row.number}`) : entry;
    byId.set(entry.id, { entry: whole, rowNumber: row.number });
  }
  if (byId.size === 0) throw new ListRefused('The file has no entries for persons or organizations.');
  return [...byId.values()].map(({ entry }) => entry);
}

/** Reads a marketplace's own list. One bad row refuses all, since a party that was left out would pass every check. */
export async function readOwnList(bytes: Buffer): Promise<ListContent> {
  try {
    if (bytes.length > importLimits.bytes) throw importTooLarge();
    refuseMarkup(bytes);
    const table = await findTable(bytes, ownListTable, {});
    await countWithinLimits(rowsBelowHeadings(table));
    return { publishedAt: null, entries: await entriesIn(table) };
  } catch (error) {
    throw error instanceof Refusal ? new ListRefused(error.message.replace(adviceForImports, '')) : error;
  }
}
