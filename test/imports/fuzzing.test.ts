import { expect, test } from '@jest/globals';
import { stringify } from 'csv-stringify/sync';
import fc from 'fast-check';
import { Refusal } from '../../domain/errors.js';
import { unstorable } from '../../domain/text.js';
import { openSellersFile } from '../../files/spreadsheets/sellers-file.js';
import { policy, read } from './reading.js';
import { formatted, partsOf, workbook, zipOf } from './workbook.js';

// To search further: FUZZ_SEED=7 FUZZ_RUNS=20000 npm test -- test/imports/fuzzing --testTimeout 900000
const runs = { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: Number(process.env.FUZZ_RUNS ?? 150) };

const headings = ['ownerEmail', 'businessName', 'externalId', 'country', 'since', 'turnover', 'address', 'status'];
const seller = [
  'a@example.com',
  'Bäckerei "Süß"',
  '007',
  'Germany',
  '25.03.2019',
  '1,5',
  'Weg 1, 50667 Köln, DE',
  'active',
];

/** Any other error would be a 500. So would text in the layout that Postgres cannot store. */
async function isReadOrRefused(content: Buffer) {
  try {
    const { layout } = await openSellersFile(content, policy, {});
    const texts = [layout.sheet, layout.delimiter, ...layout.columns.flatMap(({ heading, note }) => [heading, note])];
    expect(texts.filter((text) => text && /\0|\p{Surrogate}/u.test(text))).toEqual([]);
    await read(content);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
  }
}

type Edit = { at: number; removed: number; inserted: Uint8Array };

const editsWith = (inserted: fc.Arbitrary<Uint8Array>): fc.Arbitrary<Edit[]> =>
  fc.array(fc.record({ at: fc.noBias(fc.nat()), removed: fc.nat(6), inserted }), { minLength: 1, maxLength: 4 });

const edited = (original: Buffer, edits: Edit[]) =>
  edits.reduce((bytes, { at, removed, inserted }) => {
    const place = at % (bytes.length + 1);
    return Buffer.concat([bytes.subarray(0, place), inserted, bytes.subarray(place + removed)]);
  }, original);

const anyBytes = fc.uint8Array({ maxLength: 6 });

test('a damaged CSV file is read or refused', async () => {
  const marks = fc.constantFrom('"', '""', ',', ';', '\t', '\r', '\n', '\0', '\uFEFF', "'", '=', 'sep=', '%', '😀');
  const originals = fc
    .tuple(fc.constantFrom('', 'sep=,\n'), fc.constantFrom<BufferEncoding>('utf8', 'latin1', 'utf16le'))
    .map(([start, encoding]) => Buffer.from(start + stringify([headings, seller, seller]), encoding));
  const edits = editsWith(
    fc.oneof(
      anyBytes,
      marks.map((mark) => Buffer.from(mark)),
    ),
  );
  await fc.assert(
    fc.asyncProperty(
      fc.tuple(originals, edits).map((both) => edited(...both)),
      isReadOrRefused,
    ),
    runs,
  );
});

const parts = partsOf({
  Sellers: [headings, seller, [...seller.slice(0, 2), formatted(7, '000'), true, formatted(43_549, 14), 1.5]],
});
parts['xl/sheet0.xml'] = parts['xl/sheet0.xml'].replace('</sheetData>', '$&<mergeCell ref="G2:G3"/>');

test('a damaged ZIP is read or refused', async () => {
  const whole = await zipOf(parts);
  // Bytes are overwritten, since with any moved the ZIP is refused at once.
  const edits = editsWith(anyBytes).map((each) => each.map((edit) => ({ ...edit, removed: edit.inserted.length })));
  await fc.assert(
    fc.asyncProperty(edits, (each) => isReadOrRefused(edited(whole, each))),
    runs,
  );
});

test('a workbook with odd values or elements is read or refused', async () => {
  const values = fc.constantFrom(
    ...['', ' ', '0', '-1', '0.5', '81', '1e308', '1e999', 'NaN', '9999999999', 's', 'b', 'e', 'd', 'str', 'inlineStr'],
    ...['a1', 'XFD1', 'A0:A9999999', '__proto__', '%', '%00', '..', '_x0000_', '_xD800_', '&#x1F600;', 'Z'.repeat(99)],
  );
  const elements = fc.constantFrom(
    '<row/>',
    '<c/>',
    '<f/>',
    '<v>1</v>',
    '<si/>',
    '<t>x</t>',
    '<rPh/>',
    '<xf/>',
    '<sheetData/>',
  );
  const change = fc.record({ path: fc.constantFrom(...Object.keys(parts)), at: fc.noBias(fc.nat()), values, elements });
  // An attribute's value, an element's text, or the gap between two tags. The XML thus stays well formed.
  const places = /(?<==")[^"]*|(?<=>)[^<]*(?=<)/g;
  const property = fc.asyncProperty(fc.array(change, { minLength: 1, maxLength: 3 }), async (changes) => {
    const changed = { ...parts };
    for (const { path, at, values: value, elements: element } of changes) {
      const found = [...changed[path].matchAll(places)];
      const { index, 0: old } = found[at % found.length];
      const isGap = old === '' && changed[path][index] === '<';
      changed[path] =
        changed[path].slice(0, index) + (isGap ? element : value) + changed[path].slice(index + old.length);
    }
    await isReadOrRefused(await zipOf(changed));
  });
  await fc.assert(property, runs);
});

test("no number format makes a workbook's other cells unreadable", async () => {
  const tokens = fc.constantFrom(
    ...'0#?.,%;"\\_*@/-+ ()[]$Eedmyhsbg',
    ...['General', 'E+', 'AM/PM', '[h]', '[<5]', '[Red]', '[$-411]', '[$€-x]', '[DBNum1]', '.000'],
  );
  const codes = fc.array(tokens, { maxLength: 10 }).map((each) => each.join(''));
  const numbers = fc.oneof(fc.integer(), fc.double({ noNaN: true, noDefaultInfinity: true }));
  const property = fc.asyncProperty(codes, numbers, async (code, number) => {
    const cell = formatted(number, code);
    const rows = [headings, [...seller.slice(0, 2), cell, cell, cell, cell], seller];
    expect((await read(await workbook({ Sellers: rows })))[1]).toMatchObject({ externalId: '007' });
  });
  await fc.assert(property, runs);
});

test('any text comes out of a CSV file and a workbook as it went in', async () => {
  const texts = fc
    .string({ unit: fc.oneof(fc.constantFrom(...'",;| \t\n<&'), fc.string({ unit: 'grapheme', maxLength: 1 })) })
    .map((text) => `A${text}Z`)
    // These have a meaning of their own, or cannot stand in XML.
    .filter((text) => !unstorable(text) && !/['\uFFFD-\uFFFF]/.test(text));
  const property = fc.asyncProperty(texts, fc.constantFrom(...',;\t|'), async (text, delimiter) => {
    const rows = [headings.slice(0, 3), ['a@example.com', text, text]];
    for (const content of [Buffer.from(stringify(rows, { delimiter })), await workbook({ Sellers: rows })]) {
      const { value } = await (await openSellersFile(content, policy, {})).rows().next();
      expect(value.cells).toEqual(rows[1]);
    }
  });
  await fc.assert(property, runs);
});
