import { setImmediate as nextTurn } from 'node:timers/promises';
import { type EntryDraft, isCraft, partyTypeOf } from '../../domain/sanctions/entry-draft.js';
import { type ListContent, ListRefused } from '../../domain/sanctions/list-content.js';
import { birthIn } from '../../domain/sanctions/listed-births.js';
import { Entries } from './entries.js';
import { ListCutOff } from './list-file.js';
import type { CsvFile, CsvKind } from './ofac-csv-file.js';
import { inSpokenOrder } from './ofac.js';

/** OFAC cuts remarks at this length, and puts the rest in the file of comments. */
const remarksLength = 1_000;

/** The list of 2021 has up to 272 entries in a row without an alias. Far more at its end mean that aliases are missing. */
const longestRunWithoutAlias = 500;

/** Remarks read like `DOB 1968; alt. DOB 1969; nationality Peru; a.k.a. 'NAME'.` */
function factsIn(remarks: string): (pattern: RegExp) => string[] {
  const facts = remarks
    .trim()
    .replace(/\.$/, '')
    .split(';')
    .map((fact) => fact.trim().replace(/^alt\. /, ''));
  return (pattern) => facts.flatMap((fact) => pattern.exec(fact)?.[1] ?? []);
}

function draftOf(row: string[], aliases: string[], comments: string[]): EntryDraft {
  const [id = '', name = '', statedType = '', programmes = ''] = row;
  const type = statedType.trim() ? partyTypeOf(statedType) : 'organization';
  const remarks = (row.at(-1) ?? '') + comments.join('');
  const isCutShort = remarks.length === remarksLength && !remarks.endsWith('.');
  const facts = factsIn(isCutShort ? remarks.slice(0, remarks.lastIndexOf(';')) : remarks);
  function readable(listed: string): string {
    const [surname = '', ...givenNames] = listed.split(', ');
    return type === 'person' ? inSpokenOrder(givenNames.join(', '), surname) : listed;
  }
  return {
    id,
    type,
    name: readable(name),
    aliases: [
      ...aliases.map((alias) => ({ name: readable(alias), isWeak: false })),
      ...facts(/^[afn]\.k\.a\. '(.+)'$/).map((alias) => ({ name: readable(alias), isWeak: true })),
    ],
    births: facts(/^DOB (.+)/).map((text) => birthIn(text)),
    nationalities: facts(/^(?:nationality|citizen) (.+)/),
    programmes: programmes.split(/[[\]]/),
  };
}

function onlyFileOf(kind: CsvKind, files: CsvFile[]): CsvFile | undefined {
  const [file, another] = files.filter((each) => each.kind === kind);
  if (file && another) throw new ListRefused(`${file.name} and ${another.name} both hold ${kind}. Give one of them.`);
  return file;
}

/** The texts of one column, by their entry's id. */
function textsById(file: CsvFile | undefined, column: number, main: CsvFile): Map<string, string[]> {
  const texts = new Map(main.rows.map(([id = '']) => [id.trim(), [] as string[]]));
  for (const row of file?.rows ?? []) {
    const id = row[0]?.trim() ?? '';
    if (texts.get(id)?.push(row[column] ?? '')) continue;
    const causes = `${main.name} is cut off, or the files are of different lists or versions`;
    throw new ListRefused(
      `${file?.name} has a row for the entry ${id.slice(0, 20)}, which is missing. Either ${causes}.`,
    );
  }
  return texts;
}

/** Joins the files of a set, which may come in any order. */
export async function joinCsvSet(files: CsvFile[]): Promise<ListContent> {
  const [main, aliasFile, commentFile] = (['entries', 'aliases', 'comments', 'addresses'] as const).map((kind) =>
    onlyFileOf(kind, files),
  );
  if (!main) {
    const names = files.map(({ name }) => name).join(', ');
    throw new ListRefused(`The file of entries, SDN.CSV or CONS_PRIM.CSV, is missing beside ${names}.`);
  }
  if (!aliasFile) throw new ListRefused(`${main.name} needs its file of aliases too: ALT.CSV or CONS_ALT.CSV.`);

  const [aliases, comments] = [textsById(aliasFile, 3, main), textsById(commentFile, 1, main)];
  const runWithoutAlias = [...aliases.values()].reverse().findIndex(({ length }) => length > 0);
  if (main.hasEndMark && !aliasFile.hasEndMark)
    throw new ListCutOff(
      aliasFile.name,
      `it lacks the byte 0x1A with which OFAC ends each file, and ${main.name} has it`,
    );
  if (!aliasFile.hasEndMark && runWithoutAlias > longestRunWithoutAlias)
    throw new ListCutOff(aliasFile.name, `it has no alias for any of the last ${runWithoutAlias} entries`);

  const entries = new Entries(main.name);
  for (const [index, row] of main.rows.entries()) {
    const id = row[0]?.trim() ?? '';
    if (!isCraft(row[2] ?? '')) entries.add(draftOf(row, aliases.get(id) ?? [], comments.get(id) ?? []));
    if (index % 200 === 0) await nextTurn();
  }
  return { publishedAt: null, entries: entries.all() };
}
