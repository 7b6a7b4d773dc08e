import { randomBytes } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import iconv from 'iconv-lite';
import { mebibyte } from '../../domain/files/file.js';
import { importLimits } from '../../domain/imports/import.js';
import { read } from './reading.js';
import { formatted, type Parts, partsOf, sheetOf, textCells, workbook, zipOf } from './workbook.js';

const headings = ['ownerEmail', 'businessName'];
const seller = ['a@example.com', 'Bakery'];
const failsWith = (cause: RegExp) => ({ errors: [{ message: expect.stringMatching(cause) }] });

/** Reads one seller for each of these cells, which are given as XML. */
async function readCells(heading: string, cells: string[], more: Parts = {}) {
  const rows = [textCells(...headings, heading), ...cells.map((cell) => textCells(...seller) + cell)];
  return read(await workbook({ Sellers: [] }, { 'xl/sheet0.xml': sheetOf(rows), ...more }));
}

test('a truth value is read in either spelling', async () => {
  const cells = ['1', 'true', 'TRUE', '0', 'false', '2'].map((value) => `<c t="b"><v>${value}</v></c>`);
  expect(await readCells('organic', cells)).toMatchObject([
    ...[true, true, true, false, false].map((organic) => ({ reading: { organic } })),
    failsWith(/yes or no/),
  ]);
});

test('a text that is saved twice is read once', async () => {
  const cell = '<c t="inlineStr"><v>S-1</v><is><t>S-1</t></is></c>';
  expect(await readCells('externalId', [cell])).toMatchObject([{ externalId: 'S-1' }]);
});

describe('a formula', () => {
  const lacksValue = failsWith(/formula without its value/);

  test('counts as its saved value, and one without a value fails its row', async () => {
    const formulas = [
      '<c><f>6+1</f><v>7</v></c>',
      '<c><f>1-1</f><v>0</v></c>',
      '<c t="str"><f>""</f><v/></c>',
      '<c><f>6+1</f><v/></c>',
    ];
    expect(await readCells('externalId', formulas)).toMatchObject([
      { externalId: '7' },
      { externalId: '0' },
      { externalId: undefined },
      lacksValue,
    ]);
  });

  test('that is saved as 0 fails its row where the workbook asks to be calculated', async () => {
    const index = partsOf({ Sellers: [] })['xl/workbook.xml'].replace('</sheets>', '$&<calcPr fullCalcOnLoad="1"/>');
    const cells = [
      '<c><f>6+1</f><v>0</v></c>',
      '<c><f t="array" ref="C3:C4">A3:A4</f><v>0</v></c>',
      '<c><v>0</v></c>',
      '<c><v>0</v></c>',
      '<c><f>6+1</f><v>7</v></c>',
    ];
    expect(await readCells('externalId', cells, { 'xl/workbook.xml': index })).toMatchObject([
      ...[lacksValue, lacksValue, lacksValue],
      { externalId: '0' },
      { externalId: '7' },
    ]);
  });
});

describe('a number with a format', () => {
  async function readNumber(heading: string, value: number, format: string | number) {
    const rows = [
      [...headings, heading],
      [...seller, formatted(value, format)],
    ];
    return (await read(await workbook({ Sellers: rows })))[0];
  }

  test.each([
    [950, '00\\-000', '00-950'],
    [2134, '[<=99999]00000;00000\\-0000', '02134'],
    [21341234, '[<=99999]00000;00000\\-0000', '02134-1234'],
    [123456789, '0#" "##" "##" "##" "##', '01 23 45 67 89'],
    [2125550100, '[<=9999999]###\\-####;\\(###\\)\\ ###\\-####', '(212) 555-0100'],
    [4930901820, '\\+0', '+4930901820'],
    [1234567890, '000\\.000\\.000\\-00', '012.345.678-90'],
    [123456789012, '"S-"General', 'S-123456789012'],
    [1234567, '#,##0.00', '1234567'],
    [42, ';;;', '42'],
    [42, '0"', '42'],
    [0.305, '0%', '30.5%'],
    [0.375, 'hh:mm', '09:00'],
  ])('%d as %s is the text %s', async (value, format, text) => {
    expect(await readNumber('externalId', value, format)).toMatchObject({ externalId: text });
  });

  test.each([
    [0.3, '0%', 30],
    [0.01234, 10, 1.234],
    [950, '00\\-000', 950],
    [12, '0" tons"', 12],
  ])('%d as %s is the number %d', async (value, format, turnover) => {
    expect(await readNumber('turnover', value, format)).toMatchObject({ reading: { turnover } });
  });

  test.each([14, 22, 31, 34, 55, 71, 77, 81, '[$-411]ggge"年"m"月"d"日"', 'mmm'])('%s is a date', async (format) => {
    expect(await readNumber('since', 33_000, format)).toMatchObject({ reading: { since: '1990-05-07' } });
  });

  test('0 is no date', async () => {
    expect((await readNumber('since', 0, 14)).errors).toMatchObject([{ path: ['answers', 'since'] }]);
  });
});

test('a merged cell counts for each seller beside it, but not for other columns or below a heading', async () => {
  const rows = [
    textCells(...headings, 'country', 'businessPhone'),
    textCells('a@example.com', 'Below a tall heading'),
    textCells('b@example.com', 'Top', 'DE'),
    '',
    textCells('c@example.com', 'Bottom', 'hidden by the merge'),
    textCells('d@example.com', 'After'),
  ];
  const merges = '<mergeCells><mergeCell ref="C1:C2"/><mergeCell ref="C3:D5"/></mergeCells>';
  const sellers = await read(await workbook({ Sellers: [] }, { 'xl/sheet0.xml': sheetOf(rows, merges) }));
  expect(sellers.map(({ reading, businessPhone }) => [reading.country, businessPhone])).toEqual([
    [undefined, ''],
    ['DE', ''],
    ['DE', ''],
    [undefined, ''],
  ]);
});

test('a note beside the table is no seller', async () => {
  expect(await read(await workbook({ Sellers: [headings, seller, [null, null, 'Ask Sales']] }))).toHaveLength(1);
});

describe('the parts of a workbook', () => {
  const { 'xl/sheet0.xml': sheet, ...others } = partsOf({ Sellers: [headings, ['a@example.com', 'Bäckerei 🥨']] });

  test.each([
    ['utf-16le', true],
    ['utf-16be', true],
    ['utf-16le', false],
  ] as const)('may be in %s, with a byte order mark: %s', async (encoding, addBOM) => {
    const parts = Object.entries({ ...others, 'xl/sheet0.xml': sheet }).map(([path, xml]) => [
      path,
      iconv.encode(`<?xml version="1.0" encoding="UTF-16"?>${xml}`, encoding, { addBOM }),
    ]);
    expect(await read(await zipOf(Object.fromEntries(parts)))).toMatchObject([{ businessName: 'Bäckerei 🥨' }]);
  });

  test.each([
    ['sheet%201.xml', 'Sheet 1.xml'],
    ['händler.xml', 'h%C3%A4ndler.xml'],
    ['100%.xml', '100%.xml'],
  ])('may be called %s, and stored as %s', async (target, name) => {
    const relations = others['xl/_rels/workbook.xml.rels'].replace('sheet0.xml', target);
    const parts = { ...others, 'xl/_rels/workbook.xml.rels': relations, [`xl/${name}`]: sheet };
    expect(await read(await zipOf(parts))).toHaveLength(1);
  });
});

test.each<[string, (content: Buffer) => void]>([
  ['a wrong checksum', (content) => content.writeUInt32LE(1, content.indexOf('PK\x01\x02', 0, 'latin1') + 16)],
  // The ZIP library would go on listing them, and end the process with an error that nobody listens for.
  ['more parts stated than it has', (content) => content.writeUInt16LE(20_000, content.length - 12)],
])('a workbook with %s is damaged', async (_fault, damage) => {
  const content = await workbook({ Sellers: [headings, seller] });
  damage(content);
  await expect(read(content)).rejects.toThrow(/damaged/);
});

describe('a workbook that would cause much work', () => {
  /** With this picture, the file is large enough to unpack as far as it does. */
  const padding = { 'xl/picture.png': randomBytes(mebibyte) };
  const times = (count: number, each: (index: number) => string) =>
    Array.from({ length: count }, (_, index) => each(index));
  const shared = '<c t="s"><v>0</v></c>';
  const sharing = (text: string, rows: string[], after?: string) => ({
    'xl/texts.xml': `<sst><si><t>${text}</t></si></sst>`,
    'xl/sheet0.xml': sheetOf(rows, after),
  });
  const sellers = (count: number, more = '') => times(count, () => textCells(...seller) + more);
  const top = textCells(...headings, 'businessDescription');
  const long = 'x'.repeat(150_000);

  test.each<[RegExp, () => Parts]>([
    [/A cell has more than 200,000 characters/, () => sharing('x'.repeat(1_800_000), [shared.repeat(1_000)])],
    [/Row 1 has more than 200,000 characters/, () => sharing(long, [shared.repeat(1_000)])],
    [/Row 1 has more than 200,000 characters/, () => sharing(' '.repeat(150_000), [shared.repeat(1_000)])],
    [/cells hold more than 4,194,304 characters/, () => sharing(long, [top, ...sellers(100, shared)])],
    [
      /cells hold more than 4,194,304 characters/,
      () => sharing(long, [top, ...sellers(1, shared), ...sellers(100)], '<mergeCell ref="C2:C1048576"/>'),
    ],
    [
      /cells hold more than 4,194,304 characters/,
      () => sharing('x', [top, ...times(5_000, () => '<c r="ALL"><v>1</v></c>')]),
    ],
    [/unpacks to .* more than 100 times its size/, () => sharing('x'.repeat(5 * mebibyte), [])],
    [
      /A cell has more than 200,000 characters/,
      () => ({ ...padding, ...sharing('', [`<c t="inlineStr"><is>${`<r><t>${long}</t></r>`.repeat(50)}</is></c>`]) }),
    ],
    [/a tag or text of millions/, () => sharing('', [`<c a="${long}">`.repeat(20)])],
    [/more than 200 attributes/, () => sharing('', [`<c ${times(201, (index) => `a${index}=""`).join(' ')}/>`])],
    [/nested more than 100 deep/, () => sharing('', ['<a>'.repeat(101)])],
    [
      /more than 250,000 merged cells/,
      () => sharing('', [top], times(250_001, (index) => `<mergeCell ref="A${index}:A999999"/>`).join('')),
    ],
    [
      /more than 1,000 number formats/,
      () => ({ 'xl/styles.xml': `<numFmts>${times(1_001, (id) => `<numFmt numFmtId="${id}"/>`).join('')}</numFmts>` }),
    ],
    [/more than 200,000 cell styles/, () => ({ 'xl/styles.xml': `<cellXfs>${'<xf/>'.repeat(200_001)}</cellXfs>` })],
    [/more than 250 sheets/, () => partsOf(Object.fromEntries(times(251, String).map((name) => [name, []])))],
    [
      /unpacks to more than 64 MiB/,
      () => ({ ...padding, 'xl/texts.xml': Buffer.alloc(importLimits.sharedTextBytes + 1) }),
    ],
  ])('is refused with %s', async (cause, parts) => {
    await expect(read(await workbook({ Sellers: [] }, parts()))).rejects.toThrow(cause);
  });

  test('is refused unopened if it states more than it may unpack to', async () => {
    const content = await workbook({ Sellers: [headings, seller] });
    content.writeUInt32LE(importLimits.unpackedBytes, content.indexOf('PK\x01\x02', 0, 'latin1') + 24);
    await expect(read(content)).rejects.toThrow(/unpacks to 400 MiB, and the limit is 400 MiB/);
  });
});
