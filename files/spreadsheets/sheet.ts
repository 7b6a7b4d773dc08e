import type { Refusal } from '../../domain/errors.js';
import { refuseFileInEnglish } from '../../domain/files/file.js';
import { importLimits, type Layout, type SheetRow } from '../../domain/imports/import.js';

/** What is known of a sheet once its headings have been found. */
export interface Table {
  headingRow: number;
  /** The indexes of the columns that answer a `number`. They take a cell's value, and others what the cell shows. */
  numberColumns: ReadonlySet<number>;
  /** There is one column, so a comma or semicolon in a CSV's line is a part of its cell. */
  isUnsplit: boolean;
}

/** One way to read a file: a sheet of a workbook, or a text split at one delimiter. */
export interface Sheet extends Pick<Layout, 'format' | 'encoding' | 'delimiter' | 'sheet'> {
  /** The rows that are not empty. Each call starts at the top, and yields to other work every few hundred rows. */
  rows(table?: Table): AsyncGenerator<SheetRow>;
}

/** Excel's highest row number. Empty rows count too, so that a file of only line breaks is refused quickly. */
export const lastRowNumber = 1_048_576;

export const stated = (limit: number): string => limit.toLocaleString('en');

export const rowTooLong = (number: number): Refusal =>
  refuseFileInEnglish('too_big', `Row ${number} has more than ${stated(importLimits.rowCharacters)} characters.`);
