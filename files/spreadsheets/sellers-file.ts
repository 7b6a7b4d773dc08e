import { fileTypeFromBuffer } from 'file-type';
import { Refusal } from '../../domain/errors.js';
import { refuseFileInEnglish } from '../../domain/files/file.js';
import { isEmpty } from '../../domain/imports/cells.js';
import { missingHeadings, numberColumnsIn, readColumns, requiredFields } from '../../domain/imports/columns.js';
import {
  importLimits,
  type Layout,
  type ReadingOptions,
  type SheetRow,
  tooLarge,
} from '../../domain/imports/import.js';
import { quoted } from '../../domain/nearest.js';
import type { Policy } from '../../domain/policy/compile.js';
import { csvSheets } from './csv.js';
import { rowTooLong, type Sheet, stated } from './sheet.js';
import { xlsxSheets } from './xlsx/workbook.js';

export interface SellersFile {
  layout: Layout;
  total: number;
  /** The rows below the headings. */
  rows(): AsyncGenerator<SheetRow>;
}

/** A title and a few notes may stand above the headings. */
const rowsSearched = 30;

async function sheetsIn(bytes: Buffer, { encoding }: ReadingOptions): Promise<Sheet[]> {
  if (bytes.toString('hex', 0, 4) === '504b0304') return xlsxSheets(bytes);
  if (bytes.toString('hex', 0, 4) === 'd0cf11e0')
    throw refuseFileInEnglish(
      'invalid_type',
      'This is an old XLS file, or a workbook with a password. Save it as XLSX or CSV, without one.',
    );
  // Only two signatures are trusted, since a heading or a byte order mark can look like the start of many formats.
  const { ext = '' } = (await fileTypeFromBuffer(bytes.subarray(0, 8)).catch(() => undefined)) ?? {};
  if (['pdf', 'gz'].includes(ext))
    throw refuseFileInEnglish('invalid_type', `This is a ${ext.toUpperCase()} file. Send CSV or XLSX.`);
  return csvSheets(bytes, encoding);
}

interface Candidate {
  sheet: Sheet;
  row: SheetRow;
  missing: string[];
}

const likeliestOf = (candidates: Candidate[]): Candidate | undefined =>
  candidates.toSorted(
    (one, other) => one.missing.length - other.missing.length || other.row.cells.length - one.row.cells.length,
  )[0];

/** The row of headings, or else the row that is most like it. */
async function candidateIn(sheet: Sheet): Promise<Candidate | undefined> {
  const candidates: Candidate[] = [];
  for await (const row of sheet.rows()) {
    const missing = missingHeadings(row.cells);
    if (candidates.push({ sheet, row, missing }) === rowsSearched || missing.length === 0) break;
  }
  return likeliestOf(candidates);
}

function withoutHeadings(best: Candidate | undefined): Refusal {
  if (!best) return refuseFileInEnglish('too_small', 'The file is empty.');
  const found = best.row.cells.slice(0, 12).map(quoted).join(', ');
  const needed = `An import needs the headings ${requiredFields.join(' and ')}.`;
  return refuseFileInEnglish(
    'invalid_value',
    `${needed} Row ${best.row.number} has ${found}, but not ${best.missing.join(' or ')}.`,
  );
}

async function findHeadings(sheets: Sheet[]): Promise<Candidate> {
  const [candidates, refusals] = [[] as Candidate[], [] as Refusal[]];
  for (const sheet of sheets) {
    try {
      const candidate = await candidateIn(sheet);
      if (candidate) candidates.push(candidate);
    } catch (error) {
      // A text that is split at the wrong delimiter may not parse.
      if (!(error instanceof Refusal) || sheet.format !== 'csv') throw error;
      refusals.push(error);
    }
  }
  const [found, another] = candidates.filter(({ missing }) => missing.length === 0);
  if (!found) throw refusals[0] ?? withoutHeadings(likeliestOf(candidates));
  if (!another?.sheet.sheet) return found;
  const both = `The sheets ${quoted(found.sheet.sheet)} and ${quoted(another.sheet.sheet)}`;
  throw refuseFileInEnglish('invalid_value', `${both} both list sellers. Save each as a file of its own, or hide one.`);
}

async function countWithinLimits(rows: AsyncGenerator<SheetRow>): Promise<number> {
  let [total, characters] = [0, 0];
  for await (const { number, cells } of rows) {
    const length = cells.reduce<number>((sum, cell) => sum + String(cell).length + 1, 0);
    if (length > importLimits.rowCharacters) throw rowTooLong(number);
    if (++total > importLimits.rows) throw tooLarge(`The file has more than ${stated(importLimits.rows)} rows.`);
    if ((characters += length) > importLimits.characters)
      throw tooLarge(`The file's cells hold more than ${stated(importLimits.characters)} characters.`);
  }
  if (total === 0) throw refuseFileInEnglish('too_small', 'The file has headings, but no row below them.');
  return total;
}

/** Reads the file to its end once, so that whatever is wrong with it as a whole is refused before anything is stored. */
export async function openSellersFile(bytes: Buffer, policy: Policy, options: ReadingOptions): Promise<SellersFile> {
  const { sheet, row: headings } = await findHeadings(await sheetsIn(bytes, options));
  const { rows: allRows, ...format } = sheet;
  const width = headings.cells.findLastIndex((cell) => !isEmpty(cell)) + 1;
  if (width > importLimits.columns)
    throw refuseFileInEnglish('too_big', `The file has more than ${importLimits.columns} columns.`);
  const layout = {
    ...format,
    headingRow: headings.number,
    columns: readColumns(headings.cells.slice(0, width), policy),
  };

  const table = { headingRow: headings.number, numberColumns: numberColumnsIn(layout.columns, policy) };

  async function* rows(): AsyncGenerator<SheetRow> {
    for await (const { number, cells } of allRows(table)) {
      // Files that were joined repeat their headings.
      const isHeadings = headings.cells.every((heading, index) => heading === cells[index]);
      // In a workbook, a cell beyond the headings is a note, and no sign that others have slipped.
      const read = format.format === 'xlsx' ? cells.slice(0, width) : cells;
      if (number > headings.number && !isHeadings && !read.every(isEmpty)) yield { number, cells: read };
    }
  }
  return { layout, rows, total: await countWithinLimits(rows()) };
}
