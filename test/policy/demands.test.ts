import { describe, expect, test } from '@jest/globals';
import { answerForBuyers } from '../../domain/policy/answers.js';
import { compilePolicy } from '../../domain/policy/compile.js';
import { previewPolicy } from '../../domain/review/policy-preview.js';
import { fits } from '../../domain/vendors/moving.js';
import { readPreset } from '../../runtime/presets/index.js';

const now = Date.parse('2026-02-28T12:00:00Z');
const fileIds = ['7b1f3c52-9a0e-4d6b-8f21-5c3e7a9d1b40'];
const asked = (field: object) => ({ key: 'a', label: 'A', ...field });
const preview = (fields: object[], answers = {}) =>
  previewPolicy(JSON.stringify({ requirements: fields.map(asked) }), JSON.parse(JSON.stringify(answers)), now);
const messagesOf = (errors: { message: string }[]) => errors.map(({ message }) => message);

const code = { type: 'text', pattern: '[A-Z]{2}\\d+|none', example: 'AB12' };
const mailable = { type: 'address', requirePostalCode: true };
const card = { type: 'document', expires: 'optional' };
const address = (country: string, postalCode?: string) => ({ line1: 'Kai 1', city: 'Town', country, postalCode });

test.each<[object, unknown, string?]>([
  [code, ' AB1 '],
  [code, 'AB1 none', 'Must be written like "AB12".'],
  [{ type: 'text', pattern: '(?i)ab' }, 'AB'],
  [{ type: 'text', pattern: '^a$|^b$' }, 'b'],
  [{ type: 'text', pattern: '(a+)+b' }, 'a'.repeat(2_000), 'Is not in the expected form.'],
  [{ type: 'date', min: '2000-01-01', max: '2000-01-31' }, '2000-01-01'],
  [{ type: 'date', min: '2000-01-01' }, '1999-12-31', 'Must not be before 2000-01-01.'],
  [{ type: 'date', max: '2000-01-31' }, '2000-02-01', 'Must not be after 2000-01-31.'],
  [{ type: 'date', min: 'today', max: 'today' }, '2026-02-28'],
  [{ type: 'date', min: 'today' }, '2026-02-27', 'Must not be in the past.'],
  [{ type: 'date', max: 'today' }, '2026-03-01', 'Must not be in the future.'],
  [{ type: 'date', minAge: 18 }, '2008-02-28'],
  [{ type: 'date', minAge: 18 }, '2008-02-29', 'The minimum age is 18.'],
  [card, { fileIds }],
  [card, { fileIds, expiresOn: '2026-02-28' }, 'Must be a day in the future.'],
  [mailable, address('DE', '10115')],
  [mailable, address('HK')],
  [mailable, address('DE', '-'), 'Required.'],
  [mailable, address('de', ' '), 'Required.'],
  [{ type: 'address' }, address('DE')],
  [{ type: 'country', countries: ['EU', 'NO'] }, 'NO'],
  [{ type: 'country', countries: ['EEA'] }, 'IS'],
  [{ type: 'country', countries: ['EU'] }, 'NO', 'Must be one of these countries: AT, BE, BG'],
  [{ type: 'country', countries: ['EU'] }, 'EU', "Must be a country's two-letter code"],
])('%j and the answer %j', (...[field, a, refusal]) => {
  const { faults, errors } = preview([field], { a });
  expect(faults).toEqual([]);
  expect(messagesOf(errors)).toEqual(refusal ? [expect.stringContaining(refusal)] : []);
});

test.each<[object, RegExp]>([
  [{ type: 'text', pattern: '(?=a)' }, /no lookahead/],
  [{ type: 'text', pattern: '[a-' }, /missing closing \]/],
  [{ type: 'text', pattern: '(abc){900}' }, /repeats too much/],
  [{ type: 'text', pattern: '(?i)[ä-ü]' }, /both cases/],
  [{ type: 'text', pattern: '(.*){220}x', maxLength: 10_000 }, /cost too much/],
  [{ type: 'group', fields: [asked({ type: 'text', pattern: '(.*){20}x' })] }, /cost too much/],
  [{ ...code, example: 'ab' }, /does not match the pattern/],
  [{ type: 'date', min: 'tomorrow' }, /or today/],
  [{ type: 'date', min: '2001-01-01', max: '2000-01-01' }, /not be above max/],
  [{ type: 'document', expires: 'maybe' }, /true, false or optional/],
])('%j is a fault', (field, fault) => {
  expect(messagesOf(preview([field]).faults)).toEqual([expect.stringMatching(fault)]);
});

test('patterns are bounded together by what they compile to, however short their answers are', () => {
  const fields = Array.from({ length: 100 }, (_, index) => ({
    key: `k${index}`,
    type: 'text',
    maxLength: 1,
    pattern: `^\\pL{900}${index}$`,
  }));
  expect(messagesOf(preview(fields).faults)).toEqual([expect.stringContaining('cost too much')]);
});

test('a form lists the countries of a set, and a condition can name one', () => {
  const fields = [
    { type: 'country', countries: ['EEA', 'DE', 'CH'] },
    { key: 'inside', type: 'text', when: 'answers.a in EU' },
    { key: 'outside', type: 'text', when: '!(answers.a in EEA)' },
  ];
  const keysFor = (a: string) => preview(fields, { a }).requirements.map(({ key }) => key);
  expect(['FR', 'NO', 'CH'].map(keysFor)).toEqual([['a', 'inside'], ['a'], ['a', 'outside']]);
  expect((preview(fields).form!.requirements[0] as any).countries).toHaveLength(31);
});

test("a vendor's day may pass under min: today, but must meet the other bounds", () => {
  const fitsUnder = (bounds: object) =>
    fits(compilePolicy(1, { requirements: [asked({ type: 'date', ...bounds })] }).requirements[0], '2020-01-01', now);
  expect([{ min: 'today' }, { minAge: 18 }].map(fitsUnder)).toEqual([true, false]);
});

describe('a preset', () => {
  const individual = { legalForm: 'individual' };

  test.each<['eu-trader' | 'us', object, string[]]>([
    ['eu-trader', { dateOfBirth: '2090-01-01', address: address('DE') }, ['dateOfBirth', 'address']],
    ['eu-trader', { dateOfBirth: '2025-01-01' }, ['dateOfBirth']],
    ['eu-trader', { dateOfBirth: '1980-01-01', address: address('DE', '10115'), identityDocument: { fileIds } }, []],
    [
      'us',
      { routingNumber: 'nonsense', bankAccount: 'n/a', address: address('US') },
      ['address', 'routingNumber', 'bankAccount'],
    ],
    ['us', { routingNumber: '999999999' }, ['routingNumber']],
    ['us', { routingNumber: '0210-0002-1', bankAccount: '0001 2345' }, []],
  ])('%s with %j refuses %j', async (name, answers, refused) => {
    const { errors } = previewPolicy(
      await readPreset(name),
      JSON.parse(JSON.stringify({ ...individual, ...answers })),
      now,
    );
    expect(errors.map(({ path }) => path[1])).toEqual(refused);
  });

  test('eu-trader shows buyers an email address, and its certification in words', async () => {
    const shown = previewPolicy(await readPreset('eu-trader'), {}).form!.requirements.filter((each) => each.public);
    const answers = { email: 'hello@acme.example', selfCertification: true };
    expect(shown.flatMap((each) => answerForBuyers(each, answers) ?? [])).toEqual(['hello@acme.example', 'Yes']);
  });
});
