import { expect, test } from '@jest/globals';
import { eventually } from '../support/eventually.js';
import { useApp } from '../support/app.js';

const app = useApp();

test('housekeeping deletes expired sessions and reset links, and keeps live ones', async () => {
  const { db, anonymous, count } = app;
  const [gone, present] = [await app.user(), await app.user()];
  for (const { email } of [gone, present]) {
    await anonymous.must(anonymous.post('/api/auth/request-password-reset', { email }));
  }
  await db.query(`UPDATE session SET "expiresAt" = now() WHERE "userId" = $1`, [gone.id]);
  await db.query(`UPDATE verification SET "expiresAt" = now() WHERE value = $1`, [gone.id]);

  await app.triggerHousekeeping();
  await eventually(async () => (await count(`session WHERE "userId" = $1`, [gone.id])) === 0);
  expect(await db.query('SELECT value FROM verification')).toEqual([{ value: present.id }]);
  expect(await present.get('/vendor/applications/my')).toMatchObject({ statusCode: 200 });
});
