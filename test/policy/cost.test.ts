import { expect, test } from '@jest/globals';
import { newBudget } from '../../domain/policy/cel/cost.js';
import { compileExpression } from '../../domain/policy/cel/expression.js';
import { useApp } from '../support/app.js';
import { publish, ruled } from './marketplace.js';

const app = useApp();
const options = Array.from({ length: 300 }, (_, index) => ({ value: `o${index}`, label: 'O' }));
const answers = { long: 'ß'.repeat(10_000), many: options.map(({ value }) => value) };
const questions = [
  { key: 'long', type: 'text', label: 'Long', maxLength: 10_000 },
  { key: 'many', type: 'choice', label: 'Many', multiple: true, options },
];
const looping = (body: string) => `answers.many.exists(each, ${body})`;
const costly = looping(`answers.long${'.upperAscii().lowerAscii()'.repeat(12)} == each`);
const behind = (when: string, count: number) =>
  Array.from({ length: count }, (_, index) => ({ key: `q${index}`, type: 'text', label: 'Q', required: false, when }));

async function tried(requirements: object[]) {
  const source = JSON.stringify({ requirements: [...questions, ...requirements] });
  const { data } = await (await app.user('viewer')).post('/admin/vendor/policy/check', { source, answers });
  expect(data.faults).toEqual([]);
  return { asked: data.requirements.length - questions.length, warnings: data.warnings };
}

test('conditions that cost too much are not evaluated but count as true, and the check says so', async () => {
  expect(await tried(behind(costly, 15))).toEqual({ asked: 15, warnings: [expect.stringContaining('cost too much')] });
});

test('the limit is on all conditions together', async () => {
  const affordable = looping('answers.long.lowerAscii() == each');
  expect(await tried(behind(affordable, 3))).toEqual({ asked: 0, warnings: [] });
  expect((await tried(behind(affordable, 15))).asked).toBe(12);
});

test('ordinary conditions never meet it, even on the longest answers', async () => {
  const ordinary = "answers.long.lowerAscii().contains('weapon') || answers.long in answers.many";
  expect(await tried(behind(ordinary, 198))).toEqual({ asked: 0, warnings: [] });
});

const repeated = (part: string, times: number) => `(${Array(times).fill(part).join(' + ')})`;

test.each([
  ['a search in joined texts', `${repeated('answers.long', 20)}.contains(${repeated('answers.long', 10)})`],
  ['a loop over joined lists', `${repeated('answers.many', 25)}.exists(each, size(answers.long) == 0)`],
  [
    'a loop over what a filter leaves',
    `answers.many.filter(each, true).exists(x, ${repeated('answers.long', 9)} == x)`,
  ],
  ['capitals that are longer than their letters', `answers.long${'.upperAscii().lowerAscii()'.repeat(8)} == ''`],
  ['errors that a loop passes over', looping(Array(40).fill('int(each) == 1').join(' || '))],
  ['a loop over long items', `[answers.long].exists(x, ${repeated('x', 20)}.contains(${repeated('x', 20)}))`],
])('the estimate sees the cost of %s', (_case, source) => {
  expect(compileExpression(source).evaluate({ answers }, newBudget())).toEqual({ failure: 'too_costly' });
});

test('a published policy with such rules stays in use, and long answers get round no second approval', async () => {
  const rules = [
    { name: 'costly', when: costly, then: 'approve' },
    { name: 'two', when: 'false', then: 'second_approval' },
  ];
  await publish(app, { requirements: questions, rules });
  expect((await ruled(app, await app.apply({ answers }))).ruling).toMatchObject({
    rule: 'two',
    then: 'second_approval',
  });
  expect((await ruled(app, await app.apply({ answers: { long: 'o1', many: ['o1'] } }))).status).toBe('approved');
});
