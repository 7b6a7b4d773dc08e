import { pipeline } from 'node:stream';
import { CsvError, parse } from 'csv-parse';
import { listLimits } from '../../domain/sanctions/entry-draft.js';
import { ListRefused } from '../../domain/sanctions/list-content.js';
import { damaged, ListCutOff, type ListText } from './list-file.js';

export type CsvKind = 'entries' | 'aliases' | 'addresses' | 'comments';

/** One file of OFAC's CSV set. Every row starts with the id of an entry. */
export interface CsvFile {
  name: string;
  kind: CsvKind;
  rows: string[][];
  /** Only the mark proves that no lines are missing at the end, but editors remove it. */
  hasEndMark: boolean;
}

/** The files have no headings and get renamed, but each has its own number of columns. */
const kindsByWidth: Partial<Record<number, CsvKind>> = { 12: 'entries', 5: 'aliases', 6: 'addresses', 2: 'comments' };

const endMark = '\x1a';
const emptyCell = '-0-';
const maxRows = 5 * listLimits.entries;

export const isBlank = (start: string): boolean => start.replace(endMark, '').trim() === '';
export const looksLikeOfacCsv = (start: string): boolean => /^\s*"?\d+"?,/.test(start);

export async function readCsvFile({ name, pieces }: ListText): Promise<CsvFile> {
  let [ending, hasEnded] = ['', false];
  async function* withoutEndMark(): AsyncGenerator<string> {
    for await (const piece of pieces) {
      ending = (ending + piece).slice(-20);
      yield piece.replaceAll(endMark, '');
    }
    hasEnded = true;
  }
  // OFAC quotes every text, so a last row without a line break is whole if it ends in a quote or in an empty cell.
  const endsInsideRow = (): boolean => hasEnded && !/(?:[\r\n"]|-0-) *$/.test(ending) && !ending.includes(endMark);
  const cutOff = (): ListCutOff => new ListCutOff(name, 'it ends inside a row');
  const parser = parse({
    record_delimiter: ['\r\n', '\n', '\r'],
    relax_quotes: true,
    relax_column_count: true,
    skip_records_with_empty_values: true,
    max_record_size: 1_000_000,
    // The limit on a row's size counts no delimiters, so empty cells could fill the memory.
    ignore_last_delimiters: 100,
  });
  const rows: string[][] = [];
  let [width, count, badRow] = [0, 0, 0];
  try {
    for await (const cells of pipeline(withoutEndMark(), parser, () => undefined) as AsyncIterable<string[]>) {
      // A bad row is damage if another follows it. As the last one, it is where the file was cut off.
      if (badRow) throw damaged(name, `row ${badRow} does not have an id and ${width} cells, as the first has`);
      if (++count > maxRows) throw new ListRefused(`${name} has more than ${maxRows.toLocaleString('en')} rows.`);
      width ||= cells.length;
      if (cells.length !== width || !/^\d+$/.test(cells[0]?.trim() ?? '')) badRow = count;
      if (kindsByWidth[width] !== 'addresses') rows.push(cells.map((cell) => (cell.trim() === emptyCell ? '' : cell)));
    }
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw error.code === 'CSV_QUOTE_NOT_CLOSED' ? cutOff() : damaged(name, `row ${count + 1} is too long, or no CSV`);
  }
  if (badRow || endsInsideRow()) throw cutOff();
  const kind = kindsByWidth[width];
  if (!kind) throw new ListRefused(`${name} has ${width} columns, which no file of OFAC's CSV set has.`);
  return { name, kind, rows, hasEndMark: ending.includes(endMark) };
}
