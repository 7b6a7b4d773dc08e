import { expect, test } from '@jest/globals';
import { readOwnList } from '../../files/spreadsheets/own-list.js';
import { birthsOf, refusalOf, strong } from './list-files.js';
import { unXml } from './publisher.js';

const read = async (text: string) => (await readOwnList(Buffer.from(text))).entries;

test('finds its headings in any case and order, and passes over ships and other columns', async () => {
  const entries = await read(`Banned sellers\n\nNote;Aliases;TYPE;Name;Date of birth;ID
x;"Orlo Tesq; Doc";Individual;Orlo Tesk;"1970; 1971-03";a1\n;;company;Alder, Ltd;;a2\n;;vessel;Gull;;a3\n;;;Tern;;a4`);
  expect(entries).toMatchObject([
    { id: 'a1', type: 'person', name: 'Orlo Tesk', aliases: [strong('Doc'), strong('Orlo Tesq')] },
    { id: 'a2', type: 'organization', name: 'Alder, Ltd' },
    { id: 'a4', type: null, name: 'Tern' },
  ]);
  expect(birthsOf(entries[0])).toEqual(['1970', '1971-03']);
});

test.each([
  ['name\nTesk, Orlo\n"Alder, Ltd"\nGull; Tern | Co\n', ['Tesk, Orlo', 'Alder, Ltd', 'Gull; Tern | Co']],
  ['name;\nTesk, Orlo;\n', ['Tesk, Orlo']],
  ['name\nOr\0lo\n', ['Orlo']],
])('keeps whole the names of the single column in %j', async (text, names) => {
  expect((await read(text)).map(({ name }) => name)).toEqual(names);
});

test.each([
  ['31.03.1970', ['1970-03-31']],
  ['31 March 1970', ['1970-03-31']],
  ['1970-03-31 00:00:00', ['1970-03-31']],
  ['03/04/1970', ['1970-03-04', '1970-04-03']],
  ['March 1970', ['1970-03']],
  ['circa 1970', ['about 1970']],
  ['1970-1972', ['1970 to 1972']],
  ['1970.0', ['1970']],
  ['unknown', []],
])('reads the birth %s', async (born, expected) => {
  expect(birthsOf((await read(`name,born\nOrlo,${born}`))[0])).toEqual(expected);
});

test('a row without an id keeps the one it gets, through changes of order, other rows and its aliases', async () => {
  const [before] = await read('name,born,aliases\nOrlo,1970,\nTern,,');
  const [namesake, after, ...rest] = await read('name,born,aliases\nOrlo,1980,\nOrlo,1970,Doc\nOrlo,1970,Tesk');
  expect(after).toMatchObject({ id: before?.id, aliases: [strong('Doc'), strong('Tesk')] });
  expect(namesake?.id).not.toBe(before?.id);
  expect(rest).toEqual([]);
});

test.each([
  ['The file is empty', ''],
  ['no row below them', 'name\n'],
  ['no entries', 'name,type\nGull,ship'],
  ['needs the heading name', 'party,born\nOrlo,1970'],
  ['"alaises" looks like aliases', 'name,alaises\nOrlo,Doc'],
  ['"First name" would not be read', 'First name,Name\nOrlo,Tesk'],
  ['"Alias Name" would not be read', 'name,Alias Name\nOrlo,Doc'],
  ['Two columns give the name', 'name,Name\nOrlo,Tesk'],
  ['Row 3 has no name', 'name,born\nOrlo,\n,1970'],
  ['Row 2 has the type "robot"', 'name,type\nOrlo,robot'],
  ['Row 2 has "1970-02-30" under born', 'name,born\nOrlo,1970-02-30'],
  ['Row 2, born: The century is ambiguous', 'name,born\nOrlo,31/03/70'],
  ['Row 2, name: Holds the spreadsheet error', 'name\n#REF!'],
  ['Row 2 has more cells', 'name,note\nTesk, Orlo,fraud'],
  ['Row 3 has the id "1", which row 2', 'id,name\n1,Orlo\n1,Tern'],
  ['Row 2 opens a quote', 'name,born\n"Orlo,1970\nTern,'],
  ["looks like the UN's list", unXml([{ id: 1, name: 'Orlo' }])],
])('refuses with the cause: %s', async (cause, text) => {
  expect(await refusalOf(read(text))).toContain(cause);
});
