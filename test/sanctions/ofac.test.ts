import { expect, test } from '@jest/globals';
import { readOfficialList } from '../../providers/sanctions/index.js';
import { birthsOf, fileOf, refusalOf, strong, weak } from './list-files.js';

const xml = (count = 3, programme = 'EX-A') => `<sdnList xmlns="https://example.test/any-namespace">
  <publshInformation><Publish_Date>02/03/2026</Publish_Date><Record_Count>${count}</Record_Count></publshInformation>
  <sdnEntry><uid>1</uid><firstName>Orlo, Jr.</firstName><lastName>TESK</lastName><sdnType>Individual</sdnType>
    <programList><program>EX-B</program><program>EX-A</program></programList>
    <akaList><aka><uid>8</uid><category>weak</category><lastName>O'DOC</lastName></aka>
      <aka><uid>9</uid><category>strong</category><lastName>TESQ</lastName><firstName>Orlo</firstName></aka></akaList>
    <dateOfBirthList><dateOfBirthItem><dateOfBirth>circa 1968</dateOfBirth></dateOfBirthItem>
      <dateOfBirthItem><dateOfBirth>01 Feb 1970 to 28 Feb 1970</dateOfBirth></dateOfBirthItem></dateOfBirthList>
    <nationalityList><nationality><country>Peru</country></nationality></nationalityList>
    <citizenshipList><citizenship><country>Chile</country></citizenship></citizenshipList></sdnEntry>
  <sdnEntry><uid>2</uid><lastName>ALDER, LTD.</lastName><sdnType>Entity</sdnType>
    <programList><program>${programme}</program></programList></sdnEntry>
  <sdnEntry><uid>3</uid><lastName>GULL</lastName><sdnType>Vessel</sdnType></sdnEntry></sdnList>`;

const row = (id: number, name: string, type = '-0- ', programmes = 'EX-A', remarks = '-0- ') =>
  `${id},"${name}",${type},"${programmes}",${'-0- ,'.repeat(7)}${remarks}\r\n`;
const facts = "DOB circa 1968; alt. DOB 01 Feb 1970 to 28 Feb 1970; nationality Peru; citizen Chile; a.k.a. 'O'DOC'.";
const remarks = `${'Note'.padEnd(980, 'e')}; ${facts}`;
const person = row(1, 'TESK, Orlo, Jr.', '"individual"', 'EX-B] [EX-A', `"${remarks.slice(0, 1_000)}"`);
const csv = {
  main: `${person}${row(2, 'ALDER, LTD.')}${row(3, 'GULL', '"vessel"')}\x1a`,
  aliases: '1,9,"aka","TESQ, Orlo",-0- \r\n3,10,"fka","TERN",-0- \r\n\x1a',
  addresses: '1,5,-0- ,"Lima","Peru",-0- \r\n\x1a',
  comments: `1,"${remarks.slice(1_000)}"\r\n\x1a`,
};
const filesOf = (contents: string[]) => contents.map((content, index) => fileOf(content, `file-${index + 1}`));
const read = (...contents: string[]) => readOfficialList('ofac', filesOf(contents));
const manyRows = Array.from({ length: 1_000 }, (_, index) => row(index + 1, `FIRM ${index}`)).join('');

test('the XML is read without its ships', async () => {
  const { publishedAt, entries } = await read(xml());
  expect(publishedAt).toBe('2026-02-03T00:00:00.000Z');
  expect(entries).toMatchObject([
    {
      id: '1',
      type: 'person',
      name: 'Orlo TESK Jr.',
      aliases: [strong('Orlo TESQ'), weak("O'DOC")],
      nationalities: ['Chile', 'Peru'],
      programmes: ['EX-A', 'EX-B'],
    },
    { id: '2', type: 'organization', name: 'ALDER, LTD.' },
  ]);
  expect(birthsOf(entries[0])).toEqual(['about 1968', '1970-02']);
});

test.each([
  ['as published', (text: string) => text],
  ['without end marks', (text: string) => text.replace('\x1a', '')],
  ['without last line breaks', (text: string) => text.replace('\r\n\x1a', '')],
  ['with byte order marks and Unix line breaks', (text: string) => `\uFEFF${text.replaceAll('\r', '')}`],
])('the CSV set, %s and in any order, gives the entries of the XML', async (_, change) => {
  const { entries } = await read(...[csv.comments, csv.aliases, csv.addresses, csv.main].map(change));
  expect(entries).toEqual((await read(xml())).entries);
});

test('a birth date that is cut short in the remarks is not guessed at', async () => {
  const { entries } = await readOfficialList('ofac', [...filesOf([csv.main, csv.aliases]), fileOf('', 'comments.csv')]);
  expect(birthsOf(entries[0])).toEqual(['about 1968']);
});

test.each([
  ['file-1 is cut off: it says that it has 4 entries, but has 3', [xml(4)]],
  ["looks like OFAC's non-SDN list", [xml(3, 'NS-EX')]],
  ['file-1 needs its file of aliases', [csv.main]],
  ['file-1 needs its file of aliases', [csv.main, csv.addresses]],
  ['The file of entries', [csv.aliases, csv.addresses]],
  ['lacks the byte 0x1A', [csv.main, csv.aliases.replace('\x1a', '')]],
  ['file-2 is empty', [csv.main, '\x1a']],
  ['file-2 and file-3 both hold aliases', [csv.main, csv.aliases, csv.aliases]],
  ['file-1 is cut off', [csv.main.slice(0, 500), csv.aliases]],
  ['file-1 is cut off', [csv.main.slice(0, -20), csv.aliases]],
  ['file-1 is cut off', [csv.main.slice(0, -6), csv.aliases]],
  ['file-1 is cut off, or the files are of different lists', [person, csv.aliases]],
  ['file-2 is cut off: it has no alias for any of the last 997', [manyRows, csv.aliases.slice(0, -1)]],
  ['file-1 is damaged: row 2', [`${person}7,"HALF"\r\n${row(3, 'GULL')}`, csv.aliases]],
  ['two entries with the id "1"', [person + csv.main, csv.aliases]],
  ["file-1 is no file of OFAC's CSV set", [xml(), csv.aliases]],
])('refuses with the cause: %s', async (cause, contents) => {
  expect(await refusalOf(read(...contents))).toContain(cause);
});

test('the SDN list is not taken for the non-SDN list', async () => {
  const refusal = await refusalOf(readOfficialList('ofac-non-sdn', filesOf([manyRows, csv.aliases])));
  expect(refusal).toContain("looks like OFAC's SDN list");
  expect((await readOfficialList('ofac-non-sdn', filesOf([xml(3, 'NS-EX')]))).entries).toHaveLength(2);
});
