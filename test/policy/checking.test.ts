import { expect, test } from '@jest/globals';
import { Ajv } from 'ajv';
import fc from 'fast-check';
import { checkPolicy, describeFault } from '../../domain/policy/checking/check.js';
import { policyJsonSchema } from '../../domain/policy/policy.js';
import { previewPolicy } from '../../domain/review/policy-preview.js';
import { readPresets } from '../../runtime/presets/index.js';

function faultsOf(text: string) {
  const result = checkPolicy(text);
  return 'faults' in result ? result.faults.map((fault) => `${fault.line} ${describeFault(fault)}`) : [];
}

const documentOf = (text: string) => (checkPolicy(text) as { document: any }).document;
const asking = (...lines: string[]) => `requirements:\n${lines.map((line) => `  - { ${line} }\n`).join('')}`;
const form = 'key: form, type: choice, label: F, options: [{ value: company, label: C }, { value: person, label: P }]';
const when = (expression: string) => `key: x, type: text, label: X, when: ${JSON.stringify(expression)}`;
const ruleOf = (expression: string) => JSON.stringify({ rules: [{ name: 'a', when: expression, then: 'review' }] });
const vatId = 'key: vat-id, type: vat, label: V';
const owners = 'key: owners, type: group, label: O, fields: [{ key: home, type: country, label: H }]';

test('every fault comes at once, with its path, its line and the nearest right word', () => {
  const policy = asking(
    'key: country, type: contry, label: Country',
    'key: country, type: text, label: Again',
    'key: site, type: url, label: Site, requierd: false',
    `key: a, type: text, label: A, when: "answer.site == 'x'"`,
    `key: b, type: text, label: B, when: "answers.siet == 'x'"`,
    'key: c, type: text, label: C, when: "answers.later"',
    'key: later, type: boolean, label: Later, label: Twice',
    'key: d, type: number',
  );
  expect(faultsOf(`${policy}reveiw: {}\n`)).toEqual([
    expect.stringMatching(/^2 requirements\.0\.type: .*"contry".*Did you mean "country"\?/),
    expect.stringMatching(/^3 requirements\.1\.key: .*used twice/),
    expect.stringMatching(/^4 requirements\.2\.requierd: .*Did you mean "required"\?/),
    expect.stringMatching(/^5 requirements\.3\.when: .*Did you mean "answers"\?/),
    expect.stringMatching(/^6 requirements\.4\.when: .*Did you mean "site"\?/),
    expect.stringMatching(/^7 requirements\.5\.when: .*later/),
    expect.stringMatching(/^8 requirements\.6\.label: .*twice/),
    '9 requirements.7.label: Required.',
    expect.stringMatching(/^10 reveiw: .*Did you mean "review"\?/),
  ]);
});

test.each([
  ['', /empty/],
  ['# Only a comment', /empty/],
  ['- a list', /Must be an object/],
  ['requirements:\n\t- key: a', /spaces, not tabs/],
  ['requirements:\n  - key: a\n\t\ttype: text', /^3 .*spaces, not tabs/],
  ['```yaml\nrequirements: []\n```', /^1 .*Markdown/],
  ['{\n  // None yet: see below\n  "requirements": []\n}', /^2 .*#, not/],
  ['requirements:\n  - key:\u00a0a\n    type: text', /^2 .*no-break space/],
  [asking('key: a, type: text, label: A, maxLength: "5"'), /without quotes/],
  ['$schema: "\\0"', /NUL/],
  ['{} # \0', /NUL/],
  [asking('key: a, type: text, label: { en: A, __proto__: B }'), /plain word/],
  [asking(when("duration('1h') == 1")), /"duration" cannot be used/],
  ['{}\n---\n{}', /one document/],
  [asking('key: a, type: text, label: 2026'), /Put a number in quotes/],
  [asking('key: a, type: text, label: ""'), /label: Required/],
  [asking('key: a, type: text, label: { English: A }'), /language/],
  [asking('key: constructor, type: text, label: A'), /reserved/],
  [asking('key: a, type: number, label: A, min: 2, max: 1'), /Must not be above max/],
  [asking('key: a, type: iban, label: A, sensitive: true, public: true'), /both sensitive and public/],
  [asking('key: a, type: country, label: A, countries: [UK]'), /Did you mean GB/],
  [asking('key: a, type: text, label: A, required: no'), /true or false/],
  [asking('key: a, type: consent, label: A, url: "javascript:alert(1)"'), /https/],
  [asking('key: a, type: group, label: A, fields: [{ key: b, type: group, label: B }]'), /"group" is not known/],
  [asking(form, when("answers.form == 'compnay'")), /Did you mean "company"/],
  [asking(form, when("answers.form = 'company'")), /when/],
  [asking(form, when('answers.form')), /true or false/],
  [asking(when("answers.x == 'a'")), /when/],
  ['rules: [{ name: a, when: "true", then: reject }]', /needs a reason/],
  [ruleOf("flags.exists(flag, flag == 'same_anwser')"), /Did you mean "same_answer"/],
  [ruleOf("['same_name', 'same_anwser'].exists(code, code in flags)"), /Did you mean "same_answer"/],
  [ruleOf("flags.filter(a, a != 'same_name').all(b, !(b in ['slug_takn']))"), /Did you mean "slug_taken"/],
  [ruleOf("flags.exists(flag, flag.startsWith('smae_'))"), /No flag is found by startsWith/],
  [asking(owners, when("answers.owners.exists(owner, owner.home == 'UK')")), /owners.home is never "UK"/],
  [asking(vatId, when("has(answers['vat-id'])")), /Write 'vat-id' in answers/],
  [asking(vatId, when("'vat-di' in answers")), /Did you mean "vat-id"/],
  [asking(when("'vat-id' in answers"), vatId), /only earlier answers/],
  ['review: { reapplyAfter: 30 }', /with its unit/],
])('%j is refused', (text, fault) => {
  expect(faultsOf(text)).toEqual([expect.stringMatching(fault)]);
});

test('a key with a hyphen after a dot, which CEL takes for a minus, gets the right spelling', () => {
  expect(faultsOf(asking(vatId, when('has(answers.vat-id)')))[0]).toContain(
    "Write answers['vat-id'], and guard it with 'vat-id' in answers",
  );
});

test('a policy past a limit gets that one fault', () => {
  const many = Array.from({ length: 201 }, (_, index) => `key: k${index}, type: text, label: K`);
  const doublings = Array.from({ length: 40 }, (_, index) => `a${index + 1}: &a${index + 1} [*a${index}, *a${index}]`);
  const list = `[${Array.from({ length: 40 }, (_, index) => index)}]`;

  expect(faultsOf(asking(...many.slice(1)))).toEqual([]);
  expect(faultsOf(asking(...many))).toEqual([expect.stringContaining('at most 200 requirements')]);
  expect(faultsOf(`{}\n#${'x'.repeat(262_144)}`)).toEqual([expect.stringContaining('256 KiB')]);
  expect(faultsOf(['a0: &a0 [x]', ...doublings].join('\n'))).toEqual([expect.stringContaining('aliases expand')]);
  expect(faultsOf('a: &a [*a]')).toEqual([expect.stringContaining('alias')]);
  for (const opening of ['[', '{', '- ', '? ', '[a: '])
    expect(faultsOf(opening.repeat(5_000))).toEqual([expect.stringContaining('16 deep')]);
  expect(faultsOf(']'.repeat(250_000))).toEqual([expect.stringContaining('40,000')]);
  expect(faultsOf(asking(when(`${list}.all(a, ${list}.all(b, ${list}.all(c, a + b + c > 0)))`)))).toHaveLength(1);
  expect(faultsOf(asking(when(`${'('.repeat(100)}true${')'.repeat(100)}`)))).toHaveLength(1);
});

test('NO is Norway, a day is text, and anchors work, whatever version of YAML is declared', () => {
  const text = `%YAML 1.1\n---\n${asking('key: a, type: country, label: A, countries: [NO, SE]')}  - &terms { key: b, type: consent, label: B, version: 2026-12-01 }\n  - { <<: *terms, key: c }\n`;
  expect(documentOf(text).requirements).toMatchObject([
    { countries: ['NO', 'SE'] },
    { key: 'b', version: '2026-12-01' },
    { key: 'c', version: '2026-12-01' },
  ]);
});

test('the presets are valid, say what they are, fit the JSON Schema, and read the same as JSON', async () => {
  const fits = new Ajv({ strict: false }).compile(policyJsonSchema());
  for (const { source } of await readPresets()) {
    const document = documentOf(source);
    expect(source).toContain('starting point and no legal advice');
    expect(fits(document)).toBe(true);
    expect(documentOf(JSON.stringify(document, null, '\t'))).toEqual(document);
    expect(checkPolicy(`\uFEFF${source.replaceAll('\n', '\r\n')}`)).toEqual({ document, source });
  }
  expect(fits({ requirements: [{ key: 'a', type: 'contry', label: 'A' }] })).toBe(false);
});

test('a damaged policy is refused or read, and never crashes the check', async () => {
  const [, { source }] = await readPresets();
  const damage = fc.tuple(
    fc.nat(source.length),
    fc.nat(30),
    fc.string({ unit: fc.constantFrom(...':-[]{}&*!|>"\'\n #a0.(') }),
  );
  const property = fc.property(fc.array(damage, { minLength: 1, maxLength: 3 }), (edits) => {
    const text = edits.reduce((whole, [at, cut, put]) => whole.slice(0, at) + put + whole.slice(at + cut), source);
    const { faults, form } = previewPolicy(text, {});
    expect(faults.length > 0).toBe(form === null);
  });
  fc.assert(property, { seed: 20_261_224, numRuns: 300 });
});

const earlier = [
  form,
  vatId,
  'key: staff, type: number, label: S',
  'key: home, type: address, label: H',
  'key: owners, type: group, label: O, fields: [{ key: share, type: number, label: S }]',
];
const home = { line1: 'Kai 1', city: 'Oslo', country: 'NO' };

test.each([
  ["answers.form == 'company'", { form: 'company' }, true],
  ["answers.form != 'company'", { form: 'person' }, true],
  ["answers.form != 'company'", {}, false],
  ["answers.form == 'company' || answers.staff > 3", { form: 'company' }, false],
  ['!has(answers.form)', {}, true],
  ["!('vat-id' in answers)", {}, true],
  ["'vat-id' in answers && answers['vat-id'].startsWith('DE')", { 'vat-id': 'DE136695976' }, true],
  ["!('region' in answers.home)", { home }, true],
  ['answers.staff == 0', { staff: 0 }, true],
  ['answers.staff * 12 >= 30', { staff: 2.5 }, true],
  ['answers.staff % 2 == 1', { staff: 4 }, false],
  ["answers.staff > '2'", { staff: 1 }, true],
  ['answers.owners[1].share > 0', { owners: [{ share: 100 }] }, false],
  ['answers.staff in [1, 2]', { staff: 2 }, true],
  ["answers.home.country in ['NO', 'SE']", { home }, true],
  ["answers.home.region != 'x'", { home }, false],
  ['answers.owners.exists(owner, owner.share > 25)', { owners: [{ share: 10 }, { share: 90 }] }, true],
  ['size(answers.owners) > 1', { owners: [{ share: 100 }] }, false],
])('%s with %j is %s', (expression, answers, applies) => {
  const { faults, requirements } = previewPolicy(asking(...earlier, when(expression)), answers);
  expect(faults).toEqual([]);
  expect(requirements.some(({ key }) => key === 'x')).toBe(applies);
});
