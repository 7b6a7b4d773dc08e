import { uncalculated } from '../../../domain/imports/cells.js';
import type { Cell } from '../../../domain/imports/import.js';
import { fromTextCell } from '../text-cells.js';
import type { NumberReaders } from './numbers.js';
import { type SharedTexts, unescaped } from './texts.js';

/** What a workbook says about the cells of all its sheets. */
export interface CellContext {
  sharedTexts: SharedTexts;
  numberReaders: NumberReaders;
  /** The workbook asks to be recalculated on opening, which marks a writer that cannot calculate formulas. */
  awaitsCalculation: boolean;
}

/** A `<c>` element. */
export interface StoredCell {
  type: string;
  style: number;
  value: string;
  inlineText: string;
  hasFormula: boolean;
}

const truthValues = new Map(Object.entries({ 1: 'true', true: 'true', 0: 'false', false: 'false' }));

/** A writer that cannot calculate formulas saves 0 or nothing as their result. */
function lacksResult({ type, value, inlineText }: StoredCell, { awaitsCalculation }: CellContext): boolean {
  const saved = value || inlineText;
  if (awaitsCalculation && type !== 's') return Number(saved) === 0;
  return saved === '' && type !== 'str';
}

export function valueOf(cell: StoredCell, context: CellContext, wantsNumber: boolean): Cell {
  const { type, style, value, inlineText } = cell;
  if (cell.hasFormula && lacksResult(cell, context)) return uncalculated;
  const stored = value.trim();
  if (inlineText || stored === '') return fromTextCell(inlineText);
  if (type === 's') return fromTextCell(context.sharedTexts(+stored));
  if (type === 'b') return truthValues.get(stored.toLowerCase()) ?? stored;
  if (type === 'n' && Number.isFinite(+stored)) return context.numberReaders(style)(+stored, wantsNumber);
  return fromTextCell(unescaped(value));
}
