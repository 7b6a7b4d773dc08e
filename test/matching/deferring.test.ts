import { expect, test } from '@jest/globals';
import { catchUp } from '../../db/matching/backlog.js';
import { useApp } from '../support/app.js';
import { eventually } from '../support/eventually.js';

const app = useApp();

const derivedFor = (id: string) =>
  Promise.all(
    ['match_key', 'application_search', 'vendor_search'].map((table) =>
      app.db.query(`SELECT t::text FROM ${table} t WHERE application_id = $1 ORDER BY 1`, [id]),
    ),
  );

test('a vendor gets from its application what deriving would give it', async () => {
  const application = await app.apply({ businessName: "Joe's Pizza & Pasta", businessPhone: '+44 20 7946 0958' });
  await eventually(async () => (await app.count('matching_backlog')) === 0);
  await app.reviewer.must(app.reviewer.approve(application));
  const copied = await derivedFor(application.id);
  expect(copied[2]).toHaveLength(1);

  await app.db.query(`SELECT add_to_matching_backlog(ARRAY[$1::uuid], 'business')`, [application.id]);
  await catchUp(app.db);
  expect(await derivedFor(application.id)).toEqual(copied);
});

test('without a worker, one search finds more new applications than a reader catches up on', async () => {
  await app.stopWorker();
  for (let index = 0; index < 110; index++) await app.apply({ businessName: `Zebedee ${index}` });
  expect((await app.reviewer.get('/admin/vendor/applications?search=zebedee')).metadata.total).toBe(110);
});
