import { refuseFileInEnglish } from '../../../domain/files/file.js';
import { isEmpty, uncalculated } from '../../../domain/imports/cells.js';
import { type Cell, importLimits, type SheetRow } from '../../../domain/imports/import.js';
import type { Attributes, XmlReader } from '../../../runtime/xml.js';
import { lastRowNumber, rowTooLong, type Table } from '../sheet.js';
import { type CellContext, type StoredCell, valueOf } from './cells.js';
import { columnIndexOf, type Merges, spanOf } from './ranges.js';
import { textCollector } from './texts.js';
import { damaged } from './xml.js';

export interface RowContext extends CellContext {
  /** Missing while the headings are looked for. */
  table?: Table & { merges: Merges };
  /** Throws once the cells have held too many characters. A few bytes can stand for a long shared or merged text. */
  countCharacters(count: number): void;
}

/** Turns a sheet's elements into rows, and adds those that are not empty to `finished`. */
export class RowReader implements XmlReader {
  readonly finished: SheetRow[] = [];
  readonly #inlineText = textCollector();
  /** By column, a value of an earlier row that also stands for the rows below it. */
  readonly #spanning = new Map<number, { value: Cell; firstRow: number; lastRow: number }>();
  #isInData = false;
  #row: SheetRow = { number: 0, cells: [] };
  #rowLength = 0;
  #column = -1;
  #cell: StoredCell | undefined;
  /** Where the cell's formula fills a range, that range's last row. */
  #formulaEndsAt: number | undefined;

  constructor(private readonly context: RowContext) {}

  open(name: string, attributes: Attributes): void {
    // A drawing's anchor has an element `row` too.
    if (name === 'sheetData') this.#isInData = true;
    if (!this.#isInData) return;
    if (name === 'row') this.#startRow(attributes);
    else if (name === 'c') this.#startCell(attributes);
    else if (name === 'f' && this.#cell) {
      this.#cell.hasFormula = true;
      if (attributes.t === 'array') this.#formulaEndsAt = spanOf(attributes.ref)?.lastRow;
    } else this.#inlineText.open(name, attributes);
  }

  close(name: string, text: string): void {
    if (name === 'sheetData') this.#isInData = false;
    if (!this.#isInData) return;
    if (name === 'row') this.#endRow();
    else if (name === 'c' && this.#cell) this.#endCell(this.#cell);
    else if (name === 'v' && this.#cell) this.#cell.value = text;
    else this.#inlineText.close(name, text);
  }

  #startRow({ r }: Attributes): void {
    const number = Number(r ?? this.#row.number + 1);
    if (!(Number.isInteger(number) && number > this.#row.number && number <= lastRowNumber)) throw damaged();
    this.#row = { number, cells: [] };
    this.#rowLength = 0;
    this.#column = -1;
  }

  #startCell({ r, t = 'n', s = '0' }: Attributes): void {
    this.#column = r ? columnIndexOf(r) : this.#column + 1;
    this.#cell = { type: t, style: +s, value: '', inlineText: '', hasFormula: false };
    this.#formulaEndsAt = undefined;
  }

  #endCell(cell: StoredCell): void {
    const { table } = this.context;
    const [firstRow, column] = [this.#row.number, this.#column];
    cell.inlineText = this.#inlineText.take();
    const value = valueOf(cell, this.context, table?.numberColumns.has(column) ?? false);
    this.#cell = undefined;
    if (!this.#put(column, value) || !table || firstRow <= table.headingRow) return;
    const lastRow = table.merges(firstRow, column) ?? (value === uncalculated ? this.#formulaEndsAt : undefined);
    if (lastRow) this.#spanning.set(column, { value, firstRow, lastRow });
  }

  /** A row with nothing of its own stays empty, since it is only the lower half of a tall one. */
  #endRow(): void {
    const { number, cells } = this.#row;
    if (cells.length === 0) return;
    for (const [column, { value, firstRow, lastRow }] of this.#spanning) {
      if (number > lastRow) this.#spanning.delete(column);
      else if (number > firstRow) this.#put(column, value);
    }
    this.finished.push(this.#row);
    this.#row = { number, cells: [] };
  }

  /** Gives false for an empty value, which is left out. */
  #put(column: number, value: Cell): boolean {
    const { number, cells } = this.#row;
    this.#count(String(value).length);
    if (isEmpty(value)) return false;
    if (column >= importLimits.columns)
      throw refuseFileInEnglish('too_big', `Row ${number} has more than ${importLimits.columns} columns.`);
    this.#count(Math.max(column + 1 - cells.length, 0));
    while (cells.length < column) cells.push('');
    cells[column] = value;
    return true;
  }

  #count(characters: number): void {
    if ((this.#rowLength += characters) > importLimits.rowCharacters) throw rowTooLong(this.#row.number);
    this.context.countCharacters(characters);
  }
}
