import { posix } from 'node:path';
import { inMebibytes, mebibyte, refuseFile } from '../../domain/files/file.js';
import { isEmpty, uncalculated } from '../../domain/imports/cells.js';
import { type Cell, importLimits, type SheetRow, tooLarge } from '../../domain/imports/import.js';
import { lastRowNumber, type Sheet } from './sheet.js';
import { fromTextCell } from './text-cells.js';
import { type NumberReader, numberReaders, plainNumber } from './xlsx-numbers.js';
import { type Attributes, damaged, openParts, type Parts, type XmlReader } from './xlsx-parts.js';

interface Workbook {
  parts: Parts;
  sharedTexts: string[];
  numbers: NumberReader[];
}

/** Of each part that is neither a sheet nor the shared texts. */
const maxIndexBytes = 16 * mebibyte;

function requireAtMost(limit: number, parts: Parts, path: string): string {
  if (parts.sizeOf(path) <= limit) return path;
  throw tooLarge(`The workbook's part ${path.slice(0, 80)} unpacks to more than ${inMebibytes(limit)}.`);
}

/** The parts that one part refers to. */
async function relationsOf(parts: Parts, path: string): Promise<{ id?: string; type: string; path: string }[]> {
  const { dir, base } = posix.parse(path);
  const relations: { id?: string; type: string; path: string }[] = [];
  await parts.read(requireAtMost(maxIndexBytes, parts, posix.join(dir, '_rels', `${base}.rels`)), {
    open(_name, { Id: id, Type: type, Target: target }) {
      if (type && target)
        relations.push({ id, type: posix.basename(type), path: posix.resolve('/', dir, target).slice(1) });
    },
  });
  return relations;
}

/** Joins a text's runs, and leaves out the phonetic guides of Japanese. */
function textCollector(): XmlReader & { take(): string } {
  let [collected, isPhonetic] = ['', false];
  return {
    open: (name) => void (isPhonetic ||= name === 'rPh'),
    close(name, text) {
      if (name === 'rPh') isPhonetic = false;
      if ((name === 't' && !isPhonetic) || name === 'v') collected += text;
    },
    take() {
      const text = collected.replace(/_x([\da-f]{4})_/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
      collected = '';
      return text;
    },
  };
}

async function readSharedTexts(parts: Parts, path: string): Promise<string[]> {
  const [texts, collector] = [[] as string[], textCollector()];
  await parts.read(requireAtMost(importLimits.sharedTextBytes, parts, path), {
    open: collector.open,
    close: (name, text) => (name === 'si' ? void texts.push(collector.take()) : collector.close?.(name, text)),
  });
  return texts;
}

function valueOf(
  stored: string,
  hasFormula: boolean,
  { t: type = 'n', s: style = '0' }: Attributes,
  { sharedTexts, numbers }: Workbook,
): Cell {
  if (stored === '') return hasFormula && type !== 'str' ? uncalculated : '';
  if (type === 'b') return String(stored === '1');
  if (type === 'n' && Number.isFinite(+stored)) return (numbers[+style] ?? plainNumber)(+stored);
  const text = type === 's' ? sharedTexts[+stored] : stored;
  if (text === undefined) throw damaged();
  return fromTextCell(text);
}

/** From a reference like `AB12`. */
function columnIndexOf(reference: string): number {
  const [letters = ''] = /^[A-Z]{1,3}/.exec(reference) ?? [];
  return [...letters].reduce((index, letter) => index * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

async function* rowsIn(workbook: Workbook, path: string): AsyncGenerator<SheetRow> {
  const [finished, collector] = [[] as SheetRow[], textCollector()];
  let row: SheetRow = { number: 0, cells: [] };
  let [cell, column, hasFormula] = [{} as Attributes, -1, false];

  function keep(value: Cell): void {
    if (isEmpty(value)) return;
    if (column < 0 || column >= importLimits.columns)
      throw refuseFile('too_big', `Row ${row.number} has more than ${importLimits.columns} columns.`);
    while (row.cells.length < column) row.cells.push('');
    row.cells[column] = value;
  }
  const reader: XmlReader = {
    open(name, attributes) {
      if (name === 'row') {
        const number = Number(attributes.r ?? row.number + 1);
        if (!(Number.isInteger(number) && number > row.number && number <= lastRowNumber)) throw damaged();
        [row, column] = [{ number, cells: [] }, -1];
      } else if (name === 'c') {
        column = attributes.r ? columnIndexOf(attributes.r) : column + 1;
        [cell, hasFormula] = [attributes, false];
      } else if (name === 'f') hasFormula = true;
      else collector.open?.(name, attributes);
    },
    close(name, text) {
      if (name === 'c') keep(valueOf(collector.take(), hasFormula, cell, workbook));
      else if (name === 'row' && row.cells.length > 0) finished.push(row);
      else collector.close?.(name, text);
    },
  };
  yield* workbook.parts.stream(path, reader, finished);
}

/** Those that are not hidden. A formula counts as the value that was saved with it. */
export async function xlsxSheets(bytes: Buffer): Promise<Sheet[]> {
  const parts = await openParts(bytes);
  const main = (await relationsOf(parts, '')).find(({ type }) => type === 'officeDocument')?.path;
  if (!main) throw damaged();
  const relations = await relationsOf(parts, main);
  const pathOf = (type: string): string => relations.find((each) => each.type === type)?.path ?? '';

  const listed: { name: string; path: string }[] = [];
  let countsFrom1904 = false;
  await parts.read(requireAtMost(maxIndexBytes, parts, main), {
    open(element, { name = '', state = 'visible', date1904 = '', ...attributes }) {
      if (element === 'workbookPr') countsFrom1904 ||= ['1', 'true'].includes(date1904);
      if (element !== 'sheet' || state !== 'visible') return;
      const [, id] = Object.entries(attributes).find(([attribute]) => attribute.endsWith(':id')) ?? [];
      const path = relations.find((each) => each.id === id && each.type === 'worksheet')?.path;
      if (path && !listed.some((each) => each.path === path)) listed.push({ name: name.slice(0, 100), path });
    },
  });
  if (listed.length === 0) throw damaged();
  const sharedTexts = await readSharedTexts(parts, pathOf('sharedStrings'));
  const numbers = await numberReaders(parts, requireAtMost(maxIndexBytes, parts, pathOf('styles')), countsFrom1904);
  return listed.map(({ name, path }) => ({
    ...{ format: 'xlsx', encoding: null, delimiter: null, sheet: name },
    rows: () => rowsIn({ parts, sharedTexts, numbers }, path),
  }));
}
