import type { Layout, SheetRow } from '../../domain/imports/import.js';

/** One way to read a file: a sheet of a workbook, or a text split at one delimiter. */
export interface Sheet extends Pick<Layout, 'format' | 'encoding' | 'delimiter' | 'sheet'> {
  /** Those that are not empty. Each call starts at the top, and gives other work a turn every few hundred rows. */
  rows(): AsyncGenerator<SheetRow>;
}

/** The most that a spreadsheet shows. Empty rows count too, so a file of line breaks ends soon. */
export const lastRowNumber = 1_048_576;
