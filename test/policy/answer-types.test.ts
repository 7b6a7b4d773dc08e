import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { masked, readAnswers } from '../../domain/policy/answers.js';
import { compilePolicy } from '../../domain/policy/compile.js';
import { countryCodes } from '../../domain/policy/types/contact/country.js';

const now = Date.parse('2026-12-24T12:00:00Z');
const file = '7b1f3c52-9a0e-4d6b-8f21-5c3e7a9d1b40';
const options = ['a', 'b', 'c'].map((value) => ({ value, label: value }));
const owner = [
  { key: 'name', type: 'text', label: 'Name' },
  { key: 'iban', type: 'iban', label: 'IBAN', sensitive: true, required: false },
];
const fields = {
  ...Object.fromEntries(
    'text boolean date url email phone country address vat iban taxId document consent'
      .split(' ')
      .map((type) => [type, { type }]),
  ),
  short: { type: 'text', maxLength: 3, multiline: true },
  number: { type: 'number', min: 0, max: 10 },
  choice: { type: 'choice', options },
  choices: { type: 'choice', options, multiple: true },
  nordic: { type: 'country', countries: ['NO', 'SE'] },
  licence: { type: 'document', expires: true },
  group: { type: 'group', fields: owner, max: 2 },
};
const policy = compilePolicy(1, {
  requirements: Object.entries(fields).map(([key, field]) => ({ key, label: key, ...field })),
});
const read = (sent: object, held = {}) => readAnswers(policy, sent as never, held, now);
const taxId = (country: string, value: string) => ({ country, value });

test.each<[string, unknown, unknown]>([
  ['text', '  Cafe\u0301 ', 'Café'],
  ['short', 'a\r\nb', 'a\nb'],
  ['number', 0, 0],
  ['boolean', false, false],
  ['date', '2028-02-29', '2028-02-29'],
  ['choices', ['c', 'a', 'a'], ['a', 'c']],
  ['url', 'example.com', 'https://example.com'],
  ['url', 'HTTP://Example.com:8080/Shop', 'http://example.com:8080/Shop'],
  ['url', 'bücher.example/a', 'https://xn--bcher-kva.example/a'],
  ['email', ' hello@example.com ', 'hello@example.com'],
  ['phone', '+49 (0)30 901820', '+4930901820'],
  ['phone', '0049 30/901820', '+4930901820'],
  ['phone', '\u202a+1 (202) 555‑0143\u202c', '+12025550143'],
  ['country', 'no', 'NO'],
  [
    'address',
    { line1: 'Kai 1', line2: '', city: 'Oslo', country: 'no' },
    { line1: 'Kai 1', city: 'Oslo', country: 'NO' },
  ],
  ['vat', 'de 136.695.976', 'DE136695976'],
  ['vat', 'GR 094259216', 'EL094259216'],
  ['vat', 'ATU13585627', 'ATU13585627'],
  ['vat', 'NL 0044.95.445.B01', 'NL004495445B01'],
  ['vat', 'FR 40 303 265 045', 'FR40303265045'],
  ['vat', 'CHE-107.787.577 MWST', 'CHE107787577MWST'],
  ['vat', 'GB 980 7806 84', 'GB980780684'],
  ['vat', 'BG 831642181', 'BG831642181'],
  ['vat', 'BG7523169263', 'BG7523169263'],
  ['vat', 'SK1078449064', 'SK1078449064'],
  ['vat', 'CZ640903926', 'CZ640903926'],
  ['taxId', taxId('CZ', '840501/1330'), taxId('CZ', '8405011330')],
  ['vat', 'LV 320000-00001', 'LV32000000001'],
  ['iban', 'de89 3704 0044 0532 0130 00', 'DE89370400440532013000'],
  ['iban', 'IBAN: NO93\u00a08601-1117.947', 'NO9386011117947'],
  ['iban', 'CI43CI0120100100123456789012', 'CI43CI0120100100123456789012'],
  ['taxId', taxId('MX', 'tst 900319 ab1'), taxId('MX', 'TST900319AB1')],
  ['taxId', taxId('MA', '001561191000065'), taxId('MA', '001561191000065')],
  ['taxId', taxId('UY', '912345670'), taxId('UY', '912345670')],
  ['taxId', taxId('de', '36 574 261 809'), taxId('DE', '36574261809')],
  ['taxId', taxId('DE', '181/815/08155'), taxId('DE', '181/815/08155')],
  ['taxId', taxId('US', '04-2103594'), taxId('US', '042103594')],
  ['taxId', taxId('IT', 'rccmnl83s18d969h'), taxId('IT', 'RCCMNL83S18D969H')],
  ['taxId', taxId('FI', '131052-308T'), taxId('FI', '131052-308T')],
  ['taxId', taxId('FJ', '50-12345-0-1'), taxId('FJ', '501234501')],
  ['document', { fileIds: [file.toUpperCase(), file], expiresOn: '' }, { fileIds: [file] }],
  ['licence', { fileIds: [file], expiresOn: '2026-12-25' }, { fileIds: [file], expiresOn: '2026-12-25' }],
  ['group', [{ name: ' A ', iban: '' }], [{ name: 'A' }]],
  ['consent', true, true],
])('%s takes %j, and its normal form reads as itself', (key, typed, normal) => {
  for (const sent of [typed, normal]) {
    const { answers, errors } = read({ [key]: sent });
    expect([answers, errors]).toEqual([{ [key]: normal }, []]);
  }
});

test.each<[string, unknown, RegExp]>([
  ['text', 'a\nb', /one line/],
  ['text', 'a\0', /NUL/],
  ['text', 5, /string/],
  ['short', 'abcd', /at most 3/],
  ['number', '5', /number/],
  ['number', 11, /at most 10/],
  ['boolean', 'yes', /true or false/],
  ['date', '2027-02-29', /real day/],
  ['date', '31.03.2027', /2027-03-31/],
  ['choice', 'd', /one of: a, b, c/],
  ['choices', 'a', /a list/],
  ['url', 'javascript:alert(1)', /http or https/],
  ['url', 'hello@example.com', /@/],
  ['url', 'shop', /web address/],
  ['email', 'hello@', /./],
  ['phone', '030 901820', /calling code/],
  ['phone', '+1 202 555', /length/],
  ['country', 'Germany', /Did you mean DE/],
  ['nordic', 'DE', /NO, SE/],
  ['address', { line1: 'Kai 1', country: 'NO' }, /Required/],
  ['vat', 'DE136695977', /check digit/],
  ['vat', 'DE13669597', /length/],
  ['vat', 'BG7523169264', /check digit/],
  ['vat', 'CZ640903927', /check digit/],
  ['vat', 'NL', /length/],
  ['taxId', taxId('SK', '107844-9065'), /check digit/],
  ['vat', 'ZZ136695976', /country/],
  ['iban', 'DE89370400440532013001', /check digit/],
  ['iban', 'CI44CI0120100100123456789012', /check digit/],
  ['taxId', taxId('MX', 'TST901319AB1'), /form/],
  ['iban', 'DE8937040044053201300', /length.*22/],
  ['iban', 'US89370400440532013000', /country/],
  ['taxId', taxId('DE', '36574261890'), /check digit/],
  ['taxId', taxId('ES', '54362315Z'), /check digit/],
  ['document', { fileIds: [] }, /1 to 10/],
  ['document', { fileIds: ['x'] }, /id that an upload gave/],
  ['licence', { fileIds: [file] }, /expires/],
  ['licence', { fileIds: [file], expiresOn: '2026-12-24' }, /future/],
  ['group', [{ name: 'A' }, { name: 'B' }, { name: 'C' }], /at most 2/],
  ['group', [{ name: 'A', ibna: 'x' }], /Did you mean "iban"/],
  ['consent', false, /agreed/],
  ['vatt', 'DE136695976', /Did you mean "vat"/],
  ['constructor', 'x', /no such requirement/],
])('%s refuses %j', (key, typed, message) => {
  expect(read({ [key]: typed }).errors).toEqual([
    expect.objectContaining({ path: ['answers', key], message: expect.stringMatching(message) }),
  ]);
});

test('what a form sends for an untouched field is no answer', () => {
  const untouched = {
    text: ' ',
    number: null,
    choices: [],
    address: { line1: '', city: '' },
    group: [],
    document: null,
  };
  expect(read(untouched)).toMatchObject({ changed: [], errors: [] });
});

test('an earlier country completes a national number', () => {
  const national = compilePolicy(1, {
    requirements: ['country', 'phone', 'vat'].map((key) => ({ key, type: key, label: key })),
  });
  expect(readAnswers(national, { country: 'DE', phone: '030 901820', vat: '136695976' }, {}, now).answers).toEqual({
    country: 'DE',
    phone: '+4930901820',
    vat: 'DE136695976',
  });
});

test('the countries are those of ISO 3166-1, and Kosovo', () => {
  expect(countryCodes.filter((code) => code !== 'XK')).toHaveLength(249);
});

test("a group's masks stand for their own entries, also after these were reordered", () => {
  const held = read({
    group: [
      { name: 'A', iban: 'DE89370400440532013000' },
      { name: 'B', iban: 'NO9386011117947' },
    ],
  });
  const shown = masked(held).group as object[];
  expect(shown).toEqual([
    { name: 'A', iban: '••••3000' },
    { name: 'B', iban: '••••7947' },
  ]);
  expect(read({ group: shown }, held.answers).changed).toEqual([]);
  expect(read({ group: shown.toReversed() }, held.answers).answers.group).toEqual(
    (held.answers.group as []).toReversed(),
  );
  expect(read({ group: shown }).errors[0]).toMatchObject({
    field: [0, 'iban'],
    message: expect.stringContaining('masked'),
  });
});

test('a mask that fits several entries is never guessed at', () => {
  const fields = ['name', 'share', 'pin'].map((key) => ({ key, type: 'text', label: key, sensitive: key === 'pin' }));
  const owners = compilePolicy(1, { requirements: [{ key: 'owners', type: 'group', label: 'Owners', fields }] });
  const held = {
    owners: [
      { name: 'A', share: '60', pin: '1971' },
      { name: 'B', share: '40', pin: '1992' },
    ],
  };
  const edited = [
    { name: 'A Ltd', share: '40', pin: '••••' },
    { name: 'B Ltd', share: '60', pin: '••••' },
  ];
  const amend = (entries: object[]) => readAnswers(owners, { owners: entries }, held, now);

  expect(amend(edited).errors.map(({ message }) => message)).toEqual(Array(2).fill(expect.stringContaining('$entry')));
  expect(amend(edited.map((entry, $entry) => ({ ...entry, $entry }))).answers.owners).toEqual([
    { name: 'A Ltd', share: '40', pin: '1971' },
    { name: 'B Ltd', share: '60', pin: '1992' },
  ]);
});

test('any JSON is an answer or an error, and an answer reads as itself', () => {
  const identifier = fc.string({
    unit: fc.constantFrom(...'0123456789012345678901234567890123456789ABK- /'),
    minLength: 0,
    maxLength: 16,
  });
  const country = fc.constantFrom(...countryCodes);
  const sent = fc.oneof(
    fc.dictionary(fc.constantFrom(...Object.keys(fields)), fc.jsonValue({ maxDepth: 2 })),
    fc.record({
      taxId: fc.record({ country, value: identifier }),
      vat: fc.tuple(country, identifier).map((parts) => parts.join('')),
    }),
  );
  const property = fc.property(sent, (typed) => {
    const { answers } = read(typed);
    expect(read(answers).answers).toEqual(answers);
  });
  fc.assert(property, { seed: 20_261_224, numRuns: 3_000 });
});
