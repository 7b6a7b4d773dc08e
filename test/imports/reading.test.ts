import { describe, expect, test } from '@jest/globals';
import { stringify } from 'csv-stringify/sync';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { dayIn, knownLanguages, numberIn } from '../../domain/imports/cells.js';
import { countryIn } from '../../domain/imports/countries.js';
import { importLimits } from '../../domain/imports/import.js';
import { readRow } from '../../domain/imports/seller.js';
import { compilePolicy } from '../../domain/policy/compile.js';
import { countryCodes } from '../../domain/policy/types/contact/country.js';
import { openSellersFile } from '../../files/spreadsheets/sellers-file.js';
import { asTextCell, fromTextCell } from '../../files/spreadsheets/text-cells.js';
import { policy, read } from './reading.js';
import { formatted, workbook } from './workbook.js';

const headings = [
  'ownerEmail',
  'businessName',
  'slug',
  'businessPhone',
  'externalId',
  'country',
  'since',
  'turnover',
  'organic',
  'form',
];
const first = [
  'one@example.com',
  'Bäckerei "Süß", Köln',
  'suess',
  '+49 221 5550',
  '00742',
  'DE',
  '2019-03-25',
  '1234.5',
  'true',
  'company',
];
const second = [
  'two@example.com',
  'Café Éclair; Œuvres',
  '',
  '4930123456789',
  '123456789012345',
  'FR',
  '2021-04-04',
  '2000000',
  'false',
  '',
];
const csv = (rows: string[][], options = {}) => stringify(rows, options);
const clean = csv([headings, first, second]);
const semicolons = csv([headings, first, second], { delimiter: ';', record_delimiter: '\r\n' });
const tabs = csv([headings, first, second], { delimiter: '\t' });

test('the clean file gives its sellers', async () => {
  expect(await read(clean)).toEqual([
    {
      ...{
        ownerEmail: 'one@example.com',
        ownerName: 'one',
        businessName: first[1],
        slug: 'suess',
        externalId: '00742',
      },
      ...{ businessEmail: 'one@example.com', businessPhone: '+49 221 5550', businessDescription: '' },
      reading: { country: 'DE', since: '2019-03-25', turnover: 1234.5, organic: true, form: 'company' },
    },
    expect.objectContaining({ businessName: second[1], slug: undefined, externalId: '123456789012345' }),
  ]);
});

const german = [
  [
    'Owner E-Mail',
    ' BUSINESS_NAME ',
    'Slug',
    'business phone',
    'External ID',
    'Land',
    'Trading since*',
    'answers.turnover',
    'Organic',
    'Form',
  ],
  [
    ' One@Example.com',
    ` ${first[1]}\u00a0`,
    'SUESS',
    "'+49 221 5550",
    '="00742"',
    'Deutschland',
    '25.03.2019',
    '1.234,50',
    'Ja',
    'FIRMA',
  ],
  [
    'two@example.com',
    second[1].normalize('NFD'),
    'NULL',
    second[3],
    second[4],
    'fr',
    '4/4/2021 00:00',
    '2 000 000',
    'FALSCH',
  ],
];

test.each<[string, () => string | Buffer | Promise<Buffer>]>([
  ['a byte order mark', () => `\uFEFF${clean}`],
  ['semicolons', () => semicolons],
  ['tabs', () => tabs],
  ['a sep= line', () => `sep=;\r\n${semicolons}`],
  ['bare carriage returns', () => clean.replaceAll('\n', '\r')],
  [
    'a title and empty rows',
    () => `Sellers, all of them;;\n\n${semicolons.replaceAll('\r\n', '\r\n;;;\r\n\r\n')}\u001a`,
  ],
  ['spaces around quotes', () => csv([headings, first, second], { quoted: true, delimiter: ' , ' })],
  ['headings that are repeated', () => csv([headings, first, headings, second])],
  ['UTF-16', () => iconv.encode(tabs, 'utf-16le', { addBOM: true })],
  ['UTF-16 without a mark', () => iconv.encode(tabs, 'utf-16be')],
  ['UTF-16LE without a mark, under a Russian title', () => iconv.encode(`Список\n${tabs}`, 'utf-16le')],
  ['UTF-16BE without a mark, under a Russian title', () => iconv.encode(`Список\n${tabs}`, 'utf-16be')],
  ['Windows-1252', () => iconv.encode(semicolons, 'windows-1252')],
  ['Mac Roman', () => iconv.encode(clean, 'macintosh')],
  ['local spelling, stray spaces and letter case', () => csv(german, { delimiter: ';' })],
  [
    'a workbook with typed cells',
    () =>
      workbook({
        Notes: [['Read me']],
        Sellers: [
          ['Our sellers'],
          [],
          headings,
          [
            ...first.slice(0, 4),
            formatted(742, '00000'),
            'DE',
            formatted(43549.75, 'dd\\.mm\\.yyyy'),
            1234.5,
            true,
            'company',
            'a note',
          ],
          [
            ...second.slice(0, 2),
            null,
            4930123456789,
            123456789012345,
            'FR',
            formatted(44290, '[$-409]m/d/yy'),
            formatted(2e6, '#,##0 "dollars"'),
            false,
          ],
        ],
      }),
  ],
])('%s gives the same sellers', async (_form, content) => {
  expect(await read(await content())).toEqual(await read(clean));
});

test.each([
  ['windows-1250', 'Piekarnia Żółć i Świeża Mąka'],
  ['windows-1250', 'Řeznictví Dvořák'],
  ['windows-1251', 'Пекарня у дома'],
  ['windows-1252', 'Müller'],
  ['windows-1252', 'Crème Brûlée’s – São João®'],
  ['windows-1253', 'Ο φούρνος της γειτονιάς'],
  ['shift_jis', '株式会社さくらのパン屋さんとおかしのお店です'],
])('a name in %s is read as %s', async (encoding, name) => {
  const content = iconv.encode(`ownerEmail;businessName\na@example.com;${name}`, encoding as any);
  expect(await read(content)).toMatchObject([{ businessName: name }]);
});

test.each<[RegExp, () => string | Buffer | Promise<Buffer>]>([
  [/is empty/, () => '\n\n'],
  [/no headings near its top/, () => '\n'.repeat(10_001) + clean],
  [/no row below/, () => csv([headings])],
  [/Row 2 has "Email", "businessName", but not ownerEmail/, () => 'Sellers\nEmail;businessName\na;b'],
  [/"slug" and "Slug" both give slug/, () => 'ownerEmail,businessName,slug,Slug\na,b'],
  [/"address" and "address.city" both give/, () => 'ownerEmail,businessName,address,address.city\na,b'],
  [/Row 3 opens a quote/, () => 'ownerEmail,businessName\na,b\nc,"d\ne,f'],
  [/Row 2 opens a quote/, () => 'ownerEmail,businessName,businessDescription\na,b,"Bread\nc,d,Cake\ne,f,"Rolls"\n'],
  [/Row 2 has more than 200,000 characters, or/, () => `ownerEmail,businessName\na,b${','.repeat(500_000)}`],
  [/mixes encodings.*line 4/, () => Buffer.concat([Buffer.from(clean), iconv.encode('a@example.com,Süß', 'latin1')])],
  [/encoding is .*Save it as/, () => iconv.encode('ownerEmail,businessName\na@example.com,Дом', 'koi8-r')],
  [/ambiguous: .*windows-1254/, () => iconv.encode('ownerEmail,businessName\na@example.com,Fırın', 'windows-1254')],
  [/old XLS/, () => Buffer.from('d0cf11e0a1b11ae1', 'hex')],
  [/PDF file/, () => '%PDF-1.7'],
  [/damaged/, async () => (await workbook({ Sellers: [headings, first] })).subarray(0, 500)],
  [/damaged/, () => workbook({ Sellers: [] }, { 'xl/sheet0.xml': '<worksheet><row>' })],
  [/"2025" and "2026" both list sellers/, () => workbook({ 2025: [headings, first], 2026: [headings, second] })],
  [/more than 200,000 rows/, () => `ownerEmail,businessName\n${'a,b\n'.repeat(importLimits.rows + 1)}`],
])('a file is refused as a whole with %s', async (cause, content) => {
  await expect(read(await content())).rejects.toThrow(cause);
});

test('a cell of several lines may start with a quote, or have spaces after its last', async () => {
  const content =
    'ownerEmail,businessName,businessDescription\na@example.com,"A" Ltd,"""Best""\r\nbread"\r\nb@example.com,B,"Two\nlines" \n';
  expect(await read(content)).toMatchObject([
    { businessName: '"A" Ltd', businessDescription: '"Best"\r\nbread' },
    { businessDescription: 'Two\nlines' },
  ]);
});

test('a bad row has the number that a spreadsheet shows', async () => {
  const content =
    'sep=,\nTitle\n\nownerEmail,businessName,businessDescription\na@example.com,A,"Two\nlines"\n\nnobody,B\nc@example.com,C, Ltd,Tools';
  expect((await read(content)).slice(1)).toMatchObject([
    { number: 6, errors: [{ path: ['ownerEmail'] }] },
    { number: 7, errors: [{ message: expect.stringMatching(/more cells than there are headings/) }] },
  ]);
});

describe('a cell', () => {
  const cellIn = async (heading: string, cell: any, options = {}) =>
    (
      await read(
        await workbook({
          Sellers: [
            ['ownerEmail', 'businessName', heading],
            ['a@example.com', 'A', cell],
          ],
        }),
        options,
      )
    )[0];

  test.each([
    ['since', '03/04/2027', /ambiguous: the day or the month/],
    ['since', '25.03.27', /century is ambiguous/],
    ['since', '31.02.2027', /real day/],
    ['turnover', '1.234', /ambiguous: its mark/],
    ['turnover', '12 €', /without a unit/],
    ['turnover', '1,2,3', /Must be a number/],
    ['country', 'Congo', /ambiguous. Write CD or CG/],
    ['country', 'Korea', /ambiguous. Write KP or KR/],
    ['country', '380', /two-letter code/],
    ['organic', 'perhaps', /yes or no/],
    ['externalId', 1234567890123456, /rounded this number/],
    ['businessPhone', '4,93012E+12', /rounded this number/],
    ['businessDescription', '#N/A', /spreadsheet error/],
    ['ownerName', 'Gr\uFFFDn', /lost when the file was saved/],
    ['address', 'Unit 4, Mill Lane, Leeds, GB', /ambiguous.*address\.line1/],
  ])('under %s, %j is refused with %s', async (heading, cell, cause) => {
    expect((await cellIn(heading, cell)).errors).toMatchObject([{ message: expect.stringMatching(cause) }]);
  });

  test.each([
    ['since', '03/04/2027', { dateOrder: 'mdy' }, '2027-03-04'],
    ['since', '03/04/2027', { dateOrder: 'dmy' }, '2027-04-03'],
    ['turnover', '1.234', { decimalMark: 'comma' }, 1234],
    ['turnover', '9,925E+01', {}, 99.25],
    ['turnover', '12,5 %', {}, 12.5],
    ['turnover', '１２', {}, 12],
    ['turnover', 1.234, { decimalMark: 'comma' }, 1.234],
    [
      'address',
      'Hohe Straße 1, 50667 Köln, Germany',
      {},
      { line1: 'Hohe Straße 1', postalCode: '50667', city: 'Köln', country: 'DE' },
    ],
  ])('under %s, %j with %j is %j', async (heading, cell, options, answer) => {
    expect((await cellIn(heading, cell, options)).reading).toEqual({ [heading]: answer });
  });
});

test.each(
  Object.entries({
    TR: ['Turkey', 'Türkiye', 'Türkei'],
    HK: ['Hong Kong', 'Hong Kong SAR', 'Hong Kong SAR China'],
    NL: ['The Netherlands', 'Netherlands (the)', 'Holland', 'Nederland'],
    CI: ['Ivory Coast', "Cote d'Ivoire"],
    BA: ['Bosnia and Herzegovina', 'Bosnia-Herzegovina'],
    DE: ['DEU', 'deu', '276', 'Federal Republic of Germany'],
    AD: ['AND', 'Andorra'],
    KR: ['Korea, South', 'Republic of Korea'],
    CD: ['Congo, Democratic Republic of the', 'DR Congo'],
    LC: ['St. Lucia', 'Saint Lucia'],
    GB: ['UK', 'Great Britain', 'Scotland'],
    US: ['U.S.A.', 'United States of America'],
  }),
)('%s is also %j', (code, names) => {
  expect(names.map(countryIn)).toEqual(names.map(() => code));
});

test.each(['-', '?', '—', '/', 'the', 'EU', 'E.U.'])('%s is no country', (text) => {
  expect(countryIn(text)).toBe(text);
});

test.each(knownLanguages)('every country is found by its name in %s', (language) => {
  const names = new Intl.DisplayNames(language, { type: 'region' });
  const unmistakable = countryCodes.filter((code) => names.of(code) !== 'Congo');
  expect(unmistakable.map((code) => countryIn(names.of(code)!))).toEqual(unmistakable);
});

test("a requirement that is called Status keeps its column, beside the vendor's", async () => {
  const asking = compilePolicy(1, { requirements: [{ key: 'legal', type: 'text', label: 'Status' }] } as any);
  const file = Buffer.from('ownerEmail,businessName,Status,Vendor status\na@example.com,A,Sole trader,active');
  const { columns } = (await openSellersFile(file, asking, {})).layout;
  expect(columns.slice(2).map(({ field }) => field)).toEqual(['answers.legal', 'status']);

  const format = { columns: columns.slice(0, 3), policy: asking, options: {} };
  const errorsWith = (status: string) => readRow(['a@example.com', 'A', status], format, 0).errors;
  expect(errorsWith('Sole trader')).toEqual([]);
  expect(errorsWith('Suspended')).toMatchObject([{ message: expect.stringContaining('vendorStatus') }]);
});

const locales = fc.constantFrom('en-US', 'en-GB', 'en-IN', 'de-DE', 'de-CH', 'fr-FR', 'es-ES', 'sv-SE');

/** Passes if the cell is read rightly, or called ambiguous. */
function rightOrAmbiguous(read: () => unknown, right: unknown) {
  try {
    return read() === right;
  } catch (error: any) {
    return /ambiguous/.test(error.message);
  }
}

test('a number in any local spelling is read rightly or called ambiguous', () => {
  const numbers = fc
    .tuple(fc.integer(), fc.integer({ min: 0, max: 4 }))
    .map(([digits, places]) => digits / 10 ** places);
  const holds = (number: number, locale: string) =>
    rightOrAmbiguous(() => numberIn(number.toLocaleString(locale, { maximumFractionDigits: 4 }), {}), number);
  fc.assert(fc.property(numbers, locales, holds), { seed: 16, numRuns: 1_000 });
});

test('a date in any local spelling is read rightly or called ambiguous', () => {
  const days = fc.date({ min: new Date('1950-01-01'), max: new Date('2050-01-01'), noInvalidDate: true });
  const styles = fc.constantFrom(undefined, 'medium', 'long', 'full' as const);
  const holds = (day: Date, locale: string, dateStyle: any) =>
    rightOrAmbiguous(
      () => dayIn(day.toLocaleDateString(locale, { dateStyle, timeZone: 'UTC' }), {}),
      day.toISOString().slice(0, 10),
    );
  fc.assert(
    fc.property(
      days,
      locales.filter((locale) => locale !== 'sv-SE'),
      styles,
      holds,
    ),
    { seed: 16, numRuns: 1_000 },
  );
});

test('what an export guards against formulas comes back as it was', () => {
  const texts = fc.string({ unit: fc.constantFrom(...'=+-@,; \t\n"a01') });
  const holds = (text: string, delimiter: string) => fromTextCell(asTextCell(text, delimiter)) === text;
  fc.assert(fc.property(texts, fc.constantFrom(',', ';'), holds), { seed: 16, numRuns: 2_000 });
});

test('the columns that we wrote ourselves are not called unknown', async () => {
  const file = Buffer.from('importProblems,ownerEmail,businessName,requirements.country\nRow 2,a@example.com,A,due');
  const { columns } = (await openSellersFile(file, policy, {})).layout;
  expect(columns.flatMap(({ note }) => note ?? [])).toEqual([
    'It holds the problems of an earlier import.',
    "It holds an answer's state.",
  ]);
});
