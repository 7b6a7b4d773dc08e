import { pipeline } from 'node:stream';
import { CsvError, parse } from 'csv-parse';
import type { Refusal } from '../../domain/errors.js';
import { refuseFileInEnglish } from '../../domain/files/file.js';
import { isEmpty } from '../../domain/imports/cells.js';
import { importLimits, type SheetRow, tooLarge } from '../../domain/imports/import.js';
import { decoded, encodingOf } from './encoding.js';
import { lastRowNumber, type Sheet } from './sheet.js';
import { fromTextCell } from './text-cells.js';

const delimiters = [',', ';', '\t', '|'];

/** The parser needs a delimiter, so a file of one column gets a control character that no text holds. */
const noDelimiter = '\x1f';

/** Excel takes the delimiter from such a first line, and does not show it as a row. */
const delimiterLine = /^"?sep=([^\r\n"])"?[,;\t ]*(?:\r|\n|$)/i;

/** The parser keeps the quotes of a cell that has spaces after them. */
const withoutQuotes = (cell: string): string => cell.replace(/^"(.*)" +$/s, '$1');

/**
 * The parser ends an unclosed quote at the next one, however many rows later, and gives all between as one cell, with the
 * opening quote kept. A cell that really has several lines and starts with a quote stands in the text with its own doubled.
 */
function hasUnclosedQuote(cells: string[], raw: string): boolean {
  let searchedTo = 0;
  return cells.some((cell) => {
    if (!cell.startsWith('"') || !/[\r\n]/.test(cell)) return false;
    // Each search starts where the last one ended, or a row of thousands of such cells would take seconds.
    searchedTo = raw.indexOf(`"${withoutQuotes(cell).replaceAll('"', '""')}"`, searchedTo) + 1;
    return searchedTo === 0;
  });
}

const unclosedQuote = 'opens a quote that is never closed.';

/** Each delimiter is tried in turn, so the search for the headings must not read a whole file of empty rows. */
const maxSearched = { rows: 10_000, characters: 2_000_000 };

const noHeadings = (): Refusal =>
  refuseFileInEnglish('invalid_value', 'The file has no headings near its top. Remove the empty rows above them.');

async function* rowsIn(
  text: AsyncIterable<string>,
  delimiter: string,
  unshownLines: number,
  isSearch: boolean,
): AsyncGenerator<SheetRow> {
  const parser = parse({
    delimiter,
    record_delimiter: ['\r\n', '\n', '\r'],
    // With tabs as the delimiter, trimming would swallow empty cells.
    ltrim: delimiter !== '\t',
    relax_quotes: true,
    raw: true,
    relax_column_count: true,
    max_record_size: importLimits.rowCharacters,
    // The limit on a row's size counts no delimiters, so empty cells could fill the memory. Beyond this many they are text.
    ignore_last_delimiters: importLimits.rowCharacters,
  });
  let [number, characters] = [-unshownLines, 0];
  try {
    const records = pipeline(text, parser, () => undefined) as AsyncIterable<{ record: string[]; raw: string }>;
    for await (const { record, raw } of records) {
      if (++number > lastRowNumber) throw tooLarge('The file has more lines than a spreadsheet holds.');
      if (isSearch && (number > maxSearched.rows || (characters += raw.length) > maxSearched.characters))
        throw noHeadings();
      if (hasUnclosedQuote(record, raw)) throw refuseFileInEnglish('invalid_format', `Row ${number} ${unclosedQuote}`);
      if (number > 0 && !record.every(isEmpty))
        yield { number, cells: record.map((cell) => fromTextCell(withoutQuotes(cell))) };
    }
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const row = parser.info.records + 1 - unshownLines;
    const tooLong = `has more than ${importLimits.rowCharacters.toLocaleString('en')} characters, or `;
    throw refuseFileInEnglish(
      'invalid_format',
      `Row ${row} ${error.code === 'CSV_MAX_RECORD_SIZE' ? tooLong : ''}${unclosedQuote}`,
    );
  }
}

/** Gives one sheet for each delimiter that the file may have. The right one is that in which the headings are found. */
export async function csvSheets(bytes: Buffer, givenEncoding: string | undefined): Promise<Sheet[]> {
  const encoding = encodingOf(bytes, givenEncoding);
  const { value: start = '' } = await decoded(bytes, encoding).next();
  const [, stated] = delimiterLine.exec(start as string) ?? [];
  const unshownLines = stated ? 1 : 0;
  return (stated ? [stated] : delimiters).map((delimiter) => ({
    format: 'csv',
    encoding,
    delimiter,
    sheet: null,
    rows: (table) => rowsIn(decoded(bytes, encoding), table?.isUnsplit ? noDelimiter : delimiter, unshownLines, !table),
  }));
}
