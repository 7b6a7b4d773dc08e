import { fileTypeFromBuffer } from 'file-type';
import { Refusal } from '../../domain/errors.js';
import { refuseFileInEnglish } from '../../domain/files/file.js';
import { isEmpty } from '../../domain/imports/cells.js';
import { missingHeadings } from '../../domain/imports/columns.js';
import { importLimits, type ReadingOptions, type SheetRow, tooLarge } from '../../domain/imports/import.js';
import { quoted } from '../../domain/nearest.js';
import { csvSheets } from './csv.js';
import { rowTooLong, type Sheet, stated } from './sheet.js';
import { xlsxSheets } from './xlsx/workbook.js';

/** What a file is expected to hold. */
export interface TableKind {
  /** For the start of a sentence. */
  title: string;
  /** What its rows are, in the plural. */
  items: string;
  required: readonly string[];
}

export interface FoundTable {
  sheet: Sheet;
  headings: SheetRow;
  /** The number of columns, up to the last that has a heading. */
  width: number;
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
async function candidateIn(sheet: Sheet, { required }: TableKind): Promise<Candidate | undefined> {
  const candidates: Candidate[] = [];
  for await (const row of sheet.rows()) {
    const missing = missingHeadings(row.cells, required);
    if (candidates.push({ sheet, row, missing }) === rowsSearched || missing.length === 0) break;
  }
  return likeliestOf(candidates);
}

function withoutHeadings(best: Candidate | undefined, { title, required }: TableKind): Refusal {
  if (!best) return refuseFileInEnglish('too_small', 'The file is empty.');
  const found = best.row.cells.slice(0, 12).map(quoted).join(', ');
  const needed = `${title} needs the heading${required.length > 1 ? 's' : ''} ${required.join(' and ')}.`;
  return refuseFileInEnglish(
    'invalid_value',
    `${needed} Row ${best.row.number} has ${found}, but not ${best.missing.join(' or ')}.`,
  );
}

async function findHeadings(sheets: Sheet[], kind: TableKind): Promise<Candidate> {
  const [candidates, refusals] = [[] as Candidate[], [] as Refusal[]];
  for (const sheet of sheets) {
    try {
      const candidate = await candidateIn(sheet, kind);
      if (candidate) candidates.push(candidate);
    } catch (error) {
      // A text that is split at the wrong delimiter may not parse.
      if (!(error instanceof Refusal) || sheet.format !== 'csv') throw error;
      refusals.push(error);
    }
  }
  // A single heading, as in `name;`, is found with every delimiter. The right one splits its row into the most cells.
  const [found, another] = candidates
    .filter(({ missing }) => missing.length === 0)
    .sort((one, other) =>
      one.sheet.sheet ? 0 : one.row.number - other.row.number || other.row.cells.length - one.row.cells.length,
    );
  if (!found) throw refusals[0] ?? withoutHeadings(likeliestOf(candidates), kind);
  if (!another?.sheet.sheet) return found;
  const both = `The sheets ${quoted(found.sheet.sheet)} and ${quoted(another.sheet.sheet)}`;
  throw refuseFileInEnglish(
    'invalid_value',
    `${both} both list ${kind.items}. Save each as a file of its own, or hide one.`,
  );
}

export async function countWithinLimits(rows: AsyncGenerator<SheetRow>): Promise<number> {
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

export async function findTable(bytes: Buffer, kind: TableKind, options: ReadingOptions): Promise<FoundTable> {
  const { sheet, row: headings } = await findHeadings(await sheetsIn(bytes, options), kind);
  const width = headings.cells.findLastIndex((cell) => !isEmpty(cell)) + 1;
  if (width > importLimits.columns)
    throw refuseFileInEnglish('too_big', `The file has more than ${importLimits.columns} columns.`);
  return { sheet, headings, width };
}

export async function* rowsBelowHeadings(
  { sheet, headings, width }: FoundTable,
  numberColumns: ReadonlySet<number> = new Set(),
): AsyncGenerator<SheetRow> {
  const table = { headingRow: headings.number, numberColumns, isUnsplit: headings.cells.length === 1 };
  for await (const { number, cells } of sheet.rows(table)) {
    // Files that were joined repeat their headings.
    const isHeadings = headings.cells.every((heading, index) => heading === cells[index]);
    // In a workbook, a cell beyond the headings is a note, and no sign that others have slipped.
    const read = sheet.format === 'xlsx' ? cells.slice(0, width) : cells;
    if (number > headings.number && !isHeadings && !read.every(isEmpty)) yield { number, cells: read };
  }
}
