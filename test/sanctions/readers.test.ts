import { gzipSync } from 'node:zlib';
import { describe, expect, test } from '@jest/globals';
import type { OfficialList } from '../../domain/policy/sanctions-lists.js';
import { readOfficialList } from '../../providers/sanctions/index.js';
import { birthsOf, fileOf, refusalOf, strong, weak } from './list-files.js';
import { unXml } from './publisher.js';

const read = (list: OfficialList, content: string | Buffer) => readOfficialList(list, [fileOf(content)]);

describe("the UN's list", () => {
  const person = (content: string) =>
    unXml([{ id: 1, name: 'ORLO' }]).replace('</INDIVIDUAL>', `${content}</INDIVIDUAL>`);

  test('joins the parts of a name, and marks aliases of low quality', async () => {
    const { publishedAt, entries } = await read(
      'un',
      person(`<SECOND_NAME> VAN
        </SECOND_NAME><THIRD_NAME/><FOURTH_NAME>TESK</FOURTH_NAME><NAME_ORIGINAL_SCRIPT>Орло Теск</NAME_ORIGINAL_SCRIPT>
        <NATIONALITY><VALUE>Peru</VALUE></NATIONALITY><INDIVIDUAL_ALIAS><QUALITY/><ALIAS_NAME/></INDIVIDUAL_ALIAS>
        <INDIVIDUAL_ALIAS><QUALITY>Low</QUALITY><ALIAS_NAME>Doc</ALIAS_NAME></INDIVIDUAL_ALIAS>`),
    );
    expect(publishedAt).toBe('2026-01-15T00:00:00.000Z');
    const aliases = [strong('Орло Теск'), weak('Doc')];
    expect(entries).toEqual([
      {
        id: '1',
        type: 'person',
        name: 'ORLO VAN TESK',
        aliases,
        births: [],
        nationalities: ['Peru'],
        programmes: ['Example'],
      },
    ]);
  });

  test.each([
    ['<DATE>1970-03-31-05:00</DATE>', ['1970-03-31']],
    ['<TYPE_OF_DATE>APPROXIMATELY</TYPE_OF_DATE><YEAR>1970</YEAR>', ['about 1970']],
    ['<FROM_YEAR>1970</FROM_YEAR><TO_YEAR>1973</TO_YEAR>', ['1970 to 1973']],
    ['<NOTE>Feb. 1972 </NOTE>', ['1972-02']],
    ['<NOTE>1/2/1402 (Hijri Calendar)</NOTE>', ['about 1981 to 1982']],
    ['<NOTE>40 years old</NOTE>', []],
  ])('reads the birth %s', async (birth, expected) => {
    const { entries } = await read('un', person(`<INDIVIDUAL_DATE_OF_BIRTH>${birth}</INDIVIDUAL_DATE_OF_BIRTH>`));
    expect(birthsOf(entries[0])).toEqual(expected);
  });

  test.each([
    ['Orlo Tesk; Orlo Tesq', [strong('Orlo Tesk'), strong('Orlo Tesq')]],
    ['Orlo Tesk (original script: Орло Теск)', [strong('Orlo Tesk'), strong('Орло Теск')]],
    ['Orlo Tesk, born in 1963', [strong('Orlo Tesk')]],
    ['Orlo Tesk (birth name)', [strong('Orlo Tesk')]],
    ['Tesk Valley Front (TVF)', [strong('Tesk Valley Front'), weak('TVF')]],
    ['Tesk (Lima) Trading', [strong('Tesk (Lima) Trading')]],
  ])('finds the names in the alias %s', async (alias, expected) => {
    const { entries } = await read('un', unXml([{ id: 1, name: 'Other', aliases: [alias] }]));
    expect(entries[0]?.aliases).toEqual(expected);
  });

  test('gives the same entry whatever the order and repeats of its aliases', async () => {
    const aliases = [weak('Tesk'), strong('TESK'), strong('Alder'), strong('alder'), strong('orlo')];
    const [one, other] = await Promise.all(
      [aliases, aliases.toReversed()].map((each) => read('un', unXml([{ id: 1, name: 'Orlo', aliases: each }]))),
    );
    expect(one?.entries[0]?.aliases).toEqual([strong('Alder'), strong('TESK')]);
    expect(other).toEqual(one);
  });
});

describe("the EU's list", () => {
  const entity = (reference: string, content: string) =>
    `<sanctionEntity logicalId="7" euReferenceNumber="${reference}"><regulation programme="EX"/><subjectType code="person"/>${content}</sanctionEntity>`;
  const eu = (entities: string) =>
    `<export xmlns="http://eu.europa.ec/fpi/fsd/export" generationDate="2026-01-15T10:00:00.000+01:00">${entities}</export>`;
  const named = (name: string) => `<nameAlias wholeName="${name}"/>`;

  test('takes the oldest strong name in Latin letters as the main one', async () => {
    const content = `<nameAlias wholeName="Орло Теск" strong="true" logicalId="1"/><nameAlias wholeName="Doc" strong="false" logicalId="2"/>
      <nameAlias wholeName="Orlo Tesq" strong="true" logicalId="10"/><nameAlias wholeName="" firstName="Orlo" lastName="Tesk" strong="true" logicalId="9"/>
      <citizenship countryDescription="PERU"/><citizenship countryDescription="UNKNOWN"/>`;
    const { publishedAt, entries } = await read('eu', eu(entity('EU.1', content)));
    expect(publishedAt).toBe('2026-01-15T09:00:00.000Z');
    const aliases = [strong('Orlo Tesq'), strong('Орло Теск'), weak('Doc')];
    expect(entries).toEqual([
      { id: '7', type: 'person', name: 'Orlo Tesk', aliases, births: [], nationalities: ['PERU'], programmes: ['EX'] },
    ]);
  });

  test.each([
    ['birthdate="1970-03-31" year="1970"', ['1970-03-31']],
    ['circa="true" year="1970" monthOfYear="3"', ['about 1970-03']],
    ['yearRangeFrom="1970" yearRangeTo="1972"', ['1970 to 1972']],
    ['calendarType="ISLAMIC" year="1350"', ['about 1931 to 1932', 'about 1971 to 1972']],
    ['calendarType="ISLAMIC" year="1970"', ['1970']],
    ['calendarType="BUDDHIST" year="2513"', ['about 1970 to 1971']],
    ['city="Lima"', []],
  ])('reads the birth %s', async (attributes, expected) => {
    const { entries } = await read('eu', eu(entity('EU.1', `${named('Orlo')}<birthdate ${attributes}/>`)));
    expect(birthsOf(entries[0])).toEqual(expected);
  });

  test('joins two entries with one id only if their reference numbers agree', async () => {
    const twice = (reference: string) =>
      read('eu', eu(entity('EU.1', named('Tesk')) + entity(reference, named('Orlo'))));
    expect((await twice('EU.1')).entries).toMatchObject([{ name: 'Orlo', aliases: [strong('Tesk')] }]);
    expect(await refusalOf(twice('EU.2'))).toContain('two entries with the id "7"');
  });
});

test("the UK's list is read with its partial dates, and without its ships", async () => {
  const { publishedAt, entries } = await read(
    'uk',
    `<Designations><DateGenerated>03/02/2026</DateGenerated><Designation><UniqueID>EXA0001</UniqueID><Names>
      <Name><Name6>Doc</Name6><NameType>Alias</NameType><AliasStrength>Low quality a.k.a</AliasStrength></Name>
      <Name><Name1>Arlo</Name1><Name6>TESK</Name6><NameType>Primary Name Variation</NameType></Name>
      <Name><Name6>TESK</Name6><Name1>Orlo</Name1><Name2>Van</Name2><NameType>Primary name</NameType></Name></Names>
      <NonLatinNames><NonLatinName><NameNonLatinScript>Орло Теск</NameNonLatinScript></NonLatinName></NonLatinNames>
      <RegimeName>Example</RegimeName><IndividualEntityShip>Individual</IndividualEntityShip><IndividualDetails><Individual>
      <DOBs><DOB>dd/mm/1968</DOB><DOB>dd/05/1969</DOB><DOB>03/04/1970</DOB><DOB>00/00/1971</DOB><DOB>1972</DOB></DOBs>
      <Nationalities><Nationality>Peru</Nationality></Nationalities></Individual></IndividualDetails></Designation>
      <Designation><UniqueID>EXA0002</UniqueID><Names><Name><Name6>GULL</Name6></Name></Names>
      <IndividualEntityShip>Ship</IndividualEntityShip></Designation></Designations>`,
  );
  expect(publishedAt).toBe('2026-02-03T00:00:00.000Z');
  const aliases = [strong('Arlo TESK'), strong('Орло Теск'), weak('Doc')];
  expect(entries).toMatchObject([
    { id: 'EXA0001', type: 'person', name: 'Orlo Van TESK', aliases, nationalities: ['Peru'], programmes: ['Example'] },
  ]);
  expect(birthsOf(entries[0])).toEqual(['1968', '1969-05', '1970-04-03', '1971', '1972']);
});

describe('any XML list', () => {
  const entry = { id: 1, name: 'Zoë Tesk' };
  const whole = unXml([entry]);

  test.each([
    ['gzipped', gzipSync(whole)],
    ['with a byte order mark', `\uFEFF${whole}`],
    ['in UTF-16', Buffer.from(`\uFEFF${whole}`, 'utf16le')],
    ['with prefixed names', whole.replace(/<(\/?)(?=[A-Z])/g, '<$1un:')],
  ])('is read %s', async (_, content) => {
    expect((await read('un', content)).entries).toMatchObject([{ name: 'Zoë Tesk' }]);
  });

  test.each([
    ['is empty', ''],
    ['has no entries', unXml([])],
    ['is cut off: its XML', whole.slice(0, -30)],
    ['is cut off: its gzip', gzipSync(whole).subarray(0, -12)],
    ['is damaged: its gzip', gzipSync(whole).fill(0, 30, 60)],
    ['is damaged: its XML', whole.replace('</DATAID>', '</OTHER>')],
    ['is damaged: it is not text in UTF-8', Buffer.from(whole, 'latin1')],
    ['looks like an HTML page', '<!DOCTYPE html><html lang=en><p>Sign in'],
    ["looks like the EU's list", '<?xml version="1.0"?><export/>'],
    [`looks like OFAC's "advanced" XML`, '<Sanctions/>'],
    ["looks like a file of OFAC's CSV set", '1,2,"aka","TESK",-0- \r\n'],
    ['two entries with the id "1"', unXml([entry, entry])],
    ['has no name', unXml([{ id: 1, name: ' ' }])],
    ['more than 1,000 characters', unXml([{ id: 1, name: 'a'.repeat(1_001) }])],
    ['nested more than 100 deep', `<CONSOLIDATED_LIST>${'<a>'.repeat(101)}`],
    ['a great deal outside its entries', `<CONSOLIDATED_LIST>${'<a/>'.repeat(100_001)}`],
  ])('is refused with the cause: %s', async (cause, content) => {
    const message = await refusalOf(read('un', content));
    expect(message).toContain(cause);
    expect(message).toMatch(/^list\.xml/);
  });

  test('is one file', async () => {
    expect(await refusalOf(readOfficialList('un', [fileOf(whole), fileOf(whole)]))).toContain('Too many files');
    expect(await refusalOf(readOfficialList('un', []))).toContain('No file');
  });
});
