import { expect, test } from '@jest/globals';
import { useApp } from '../support/app.js';
import { iban, publish } from './marketplace.js';

const app = useApp();
const several = <Result>(count: number, make: (index: number) => Promise<Result>) =>
  Promise.all(Array.from({ length: count }, (_, index) => make(index)));

test('the first sensitive answers of a database may all come at once, and flag each other', async () => {
  await publish(app, { requirements: [{ key: 'iban', type: 'iban', label: 'IBAN', sensitive: true, unique: true }] });
  const applications = await several(6, () => app.apply());
  expect(await app.count('matching_secret')).toBe(0);

  const answers = await several(6, (index) =>
    applications[index].applicant.amend(applications[index], { answers: { iban } }),
  );
  expect(answers.map(({ statusCode }) => statusCode)).toEqual(Array(6).fill(200));
  expect((await app.reviewer.read(applications[0])).flags).toContainEqual(
    expect.objectContaining({ code: 'same_answer' }),
  );
});

test('of two first saves of a draft, one is refused and the other is kept', async () => {
  const replaces = { applicationId: null, updatedAt: null };
  for (const user of await several(10, () => app.user())) {
    const saves = await several(2, (index) =>
      user.send('PUT', '/vendor/draft', { businessName: `Shop ${index}`, replaces }),
    );
    expect(saves.map(({ statusCode }) => statusCode).sort()).toEqual([200, 409]);
    expect((await user.get('/vendor/draft')).data).toEqual(saves.find(({ statusCode }) => statusCode === 200)!.data);
  }
});
