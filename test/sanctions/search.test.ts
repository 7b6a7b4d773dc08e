import { expect, test } from '@jest/globals';
import { useApp } from '../support/app.js';
import { entry, load, newName } from './screened.js';

const app = useApp();
const search = (queries: unknown, more?: object, headers?: object) =>
  app.reviewer.post('/admin/sanctions/search', { queries, ...more }, headers);

test('a search is refused until there is a list, and then gives one result a query, in order and best first', async () => {
  expect(await search([{ name: 'Anyone' }])).toMatchObject({
    statusCode: 409,
    message: expect.stringContaining('No sanctions list'),
  });

  const name = newName();
  const [exact, older] = [entry(name), entry(name, { births: [{ from: '1931-01-01', to: '1931-12-31' }] })];
  await load(app, 'first', [older, entry()]);
  await load(app, 'second', [exact]);
  const reordered = name.split(' ').reverse().join(', ');
  const { data } = await search([
    { name: newName() },
    { name: reordered, type: 'person', born: '1980-02' },
    { name, type: 'organization' },
  ]);
  expect(data).toMatchObject([
    { hits: [] },
    {
      hits: [
        {
          list: 'second',
          entryId: exact.id,
          name,
          matchedName: name,
          reasons: expect.arrayContaining([expect.any(String)]),
        },
        { list: 'first' },
      ],
    },
    { hits: [] },
  ]);
  expect((await search([{ name }], { lists: ['first'] })).data[0].hits).toMatchObject([{ entryId: older.id }]);
  expect(await search([{ name }], { lists: ['first', 'eu'] })).toMatchObject({
    statusCode: 409,
    message: expect.stringContaining('"eu"'),
  });
});

test('a search sees a version as soon as its load has returned, and stores nothing', async () => {
  const [dropped, added] = [entry(), entry()];
  const found = async () =>
    (
      await search(
        [dropped, added].map(({ name }) => ({ name })),
        {},
        { 'Idempotency-Key': 'same' },
      )
    ).data.map(({ hits }) => hits.length);
  await load(app, 'changing', [dropped]);
  expect(await found()).toEqual([1, 0]);
  await load(app, 'changing', [added]);
  expect(await found()).toEqual([0, 1]);
  expect([await app.count('idempotency_key'), await app.count('sanctions_hit')]).toEqual([0, 0]);
});

test('it takes 1,000 queries, and names what is wrong with any other request', async () => {
  await load(app, 'any', [entry()]);
  const many = (length: number) =>
    Array.from({ length }, () => ({ name: newName(), type: 'person', born: '1970-01-02' }));
  expect((await search(many(1_000))).data).toHaveLength(1_000);
  const faults = async (queries: unknown) => (await search(queries)).errors.map(({ path }) => path.join('.'));
  expect([await faults(many(1_001)), await faults([]), await faults('name')]).toEqual([
    ['queries'],
    ['queries'],
    ['queries'],
  ]);
  expect(
    await faults([
      { name: ' ' },
      { name: 'x'.repeat(301) },
      { name: 'A', born: '1970-02-30' },
      { name: 'A', born: '03/04/1970' },
      { name: 'A', type: 'ship' },
    ]),
  ).toEqual(['queries.0.name', 'queries.1.name', 'queries.2.born', 'queries.3.born', 'queries.4.type']);
});
