import { posix } from 'node:path';
import { englishRefusal } from '../../../domain/errors.js';
import { inMebibytes, mebibyte, refuseFileInEnglish } from '../../../domain/files/file.js';
import { expansionLimit, importLimits, type SheetRow, tooLarge } from '../../../domain/imports/import.js';
import { isTrue } from '../../../runtime/xml.js';
import { type Sheet, stated, type Table } from '../sheet.js';
import type { CellContext } from './cells.js';
import { readStyles } from './numbers.js';
import { maxParts, openParts, partName, type Parts } from './parts.js';
import { type Merges, readMerges } from './ranges.js';
import { RowReader } from './rows.js';
import { readSharedTexts } from './texts.js';
import { damaged } from './xml.js';

/** The size limit for each part that is neither a sheet nor the shared texts. */
const maxIndexBytes = 16 * mebibyte;
const maxSheets = 250;

function requireAtMost(limit: number, parts: Parts, path: string): string {
  if (parts.sizeOf(path) <= limit) return path;
  throw tooLarge(`The workbook's part ${path.slice(0, 80)} unpacks to more than ${inMebibytes(limit)}.`);
}

/** The parts that one part refers to, by their ids. */
type Relations = Map<string | undefined, { type: string; path: string }>;

async function relationsOf(parts: Parts, path: string): Promise<Relations> {
  const { dir, base } = posix.parse(path);
  const relations: Relations = new Map();
  await parts.read(requireAtMost(maxIndexBytes, parts, posix.join(dir, '_rels', `${base}.rels`)), {
    open(_name, { Id: id, Type: type, Target: target }) {
      if (!type || !target || dir.length + target.length > 1_000) return;
      relations.set(id, { type: posix.basename(type), path: posix.resolve('/', dir, target).slice(1) });
      if (relations.size > maxParts) throw damaged();
    },
  });
  return relations;
}

const pathOf = (relations: Relations, type: string): string =>
  [...relations.values()].find((relation) => relation.type === type)?.path ?? '';

interface Index {
  /** The sheets that are not hidden. */
  sheets: { name: string; path: string }[];
  countsFrom1904: boolean;
  awaitsCalculation: boolean;
}

async function readIndex(parts: Parts, path: string, relations: Relations): Promise<Index> {
  const sheets = new Map<string, Index['sheets'][number]>();
  const flags = { countsFrom1904: false, awaitsCalculation: false };
  await parts.read(requireAtMost(maxIndexBytes, parts, path), {
    open(element, { name = '', state = 'visible', date1904, fullCalcOnLoad, ...attributes }) {
      if (element === 'workbookPr') flags.countsFrom1904 ||= isTrue(date1904);
      if (element === 'calcPr') flags.awaitsCalculation = isTrue(fullCalcOnLoad);
      if (element !== 'sheet' || state !== 'visible') return;
      const [, id] = Object.entries(attributes).find(([attribute]) => attribute.endsWith(':id')) ?? [];
      const related = relations.get(id);
      if (related?.type !== 'worksheet') return;
      sheets.set(partName(related.path), { name: name.slice(0, 100).toWellFormed(), path: related.path });
      if (sheets.size > maxSheets)
        throw refuseFileInEnglish(
          'too_big',
          `The workbook shows more than ${maxSheets} sheets. Save that of the sellers alone.`,
        );
    },
  });
  if (sheets.size === 0) throw damaged();
  return { ...flags, sheets: [...sheets.values()] };
}

/** Gives a function that throws once it has been told of more characters than a file of this size may hold. */
function characterCounter(fileBytes: number): (count: number) => void {
  const limit = Math.min(expansionLimit(fileBytes), importLimits.characters);
  let total = 0;
  return (count) => {
    if ((total += count) <= limit) return;
    const holds = `The workbook's cells hold more than ${stated(limit)} characters`;
    if (limit === importLimits.characters) throw tooLarge(`${holds}.`);
    throw englishRefusal('HTTP_413', `${holds}, more than ${importLimits.expansion} times its size. Save it as CSV.`);
  };
}

/** Gives the sheets that are not hidden. A formula is read as the value that was saved with it. */
export async function xlsxSheets(bytes: Buffer): Promise<Sheet[]> {
  const parts = await openParts(bytes);
  const main = pathOf(await relationsOf(parts, ''), 'officeDocument');
  if (!main) throw damaged();
  const relations = await relationsOf(parts, main);
  const { sheets, countsFrom1904, awaitsCalculation } = await readIndex(parts, main, relations);
  const textsPath = requireAtMost(importLimits.sharedTextBytes, parts, pathOf(relations, 'sharedStrings'));
  const stylesPath = requireAtMost(maxIndexBytes, parts, pathOf(relations, 'styles'));
  const context: CellContext = {
    awaitsCalculation,
    sharedTexts: await readSharedTexts(parts, textsPath),
    numberReaders: await readStyles(parts, stylesPath, countsFrom1904),
  };
  // The search for the headings has one limit for all sheets. Each reading of the table then has its own.
  const countInSearch = characterCounter(bytes.length);

  return sheets.map(({ name, path }) => {
    let merges: Merges | undefined;
    async function* rows(table?: Table): AsyncGenerator<SheetRow> {
      const reader = new RowReader({
        ...context,
        table: table && { ...table, merges: (merges ??= await readMerges(parts, path)) },
        countCharacters: table ? characterCounter(bytes.length) : countInSearch,
      });
      yield* parts.stream(path, reader, reader.finished);
    }
    return { format: 'xlsx', encoding: null, delimiter: null, sheet: name, rows };
  });
}
