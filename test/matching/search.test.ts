import { beforeAll, expect, test } from '@jest/globals';
import { catchUp } from '../../db/matching/backlog.js';
import { submitApplication } from '../../services/applications/applying.js';
import { business, useApp } from '../support/app.js';
import { eventually } from '../support/eventually.js';

const app = useApp();
let maple;

const businesses = {
  a: { businessName: 'Maple Street Bakery', businessPhone: '+44 20 7946 0958' },
  b: { businessName: "Joe's Pizza & Pasta", businessPhone: '(030) 901 820' },
  c: { businessName: 'کتاب‌فروشی علی ۱۲', businessPhone: '۰۲۱ ۸۸۷۷ ۶۶۵۵' },
  d: { businessName: 'J.P. Studio 58', businessPhone: '+54 9 11 2345 6789' },
};

beforeAll(async () => {
  [maple] = await Promise.all(
    Object.entries(businesses).map(([slug, fields]) =>
      app.vendor({ ...fields, slug, businessEmail: `${slug}@shop.example` }),
    ),
  );
  // Random addresses could hold what is searched for.
  await app.db.query(
    `UPDATE "user" u SET email = slug || '@owner.example' FROM vendor_application WHERE user_id = u.id`,
  );
  await app.stopWorker();
});

/** The slugs found among applications, and among vendors. */
function found(search: string) {
  return Promise.all(
    ['/admin/vendor/applications', '/admin/vendors'].map(async (path) => {
      const rows = await app.reviewer.must(app.reviewer.get(`${path}?search=${encodeURIComponent(search)}`));
      return rows
        .map(({ slug }) => slug)
        .sort()
        .join();
    }),
  );
}

test.each([
  ['bakery maple', 'a'],
  ['maple-street', 'a'],
  ['ple str', 'a'],
  ['ma\u200bple,', 'a'],
  ['maple pizza', ''],
  ['joes pizza', 'b'],
  ['joe’s pasta and pizza', 'b'],
  ['&', 'b'],
  ['jp studio', 'd'],
  ['58', 'd'],
  ['020 7946 0958', 'a'],
  ['00442079460958', 'a'],
  ['bakery 7946-0958', 'a'],
  ['011 44 20 7946 0958', 'a'],
  ['+49 30 901820', 'b'],
  ['4930901820', 'b'],
  ['011 15-2345-6789', 'd'],
  ['+98 21 8877 6655', 'c'],
  ['علي كتابفروشي 12', 'c'],
  ['c@owner.example', 'c'],
])('%s finds "%s"', async (search, slugs) => {
  expect(await found(search)).toEqual([slugs, slugs]);
});

test('an owner is found by their present name, in an export too, and a vendor by its present owners', async () => {
  await maple.owner.post('/api/auth/update-user', { name: "Siobhán O'Neill" });
  expect((await app.reviewer.get('/admin/vendors/export?search=oneill')).text).toContain('Maple Street');
  await maple.owner.post('/api/auth/update-user', { name: 'Siobhán Walsh' });
  expect([await found('walsh siobhan maple'), await found('oneill')]).toEqual([
    ['a', 'a'],
    ['', ''],
  ]);

  const heir = await app.user();
  await app.db.query(`INSERT INTO member (id, "organizationId", "userId", role) VALUES ($1, $2, $1, 'owner')`, [
    heir.id,
    maple.id,
  ]);
  await maple.owner.post('/api/auth/organization/leave', { organizationId: maple.id });
  expect([await found(heir.email), await found('walsh')]).toEqual([
    ['', 'a'],
    ['a', ''],
  ]);
});

test('a rename during a submission is found', async () => {
  const user = await app.user();
  let renaming;
  await app.db.transaction(async (tx) => {
    await submitApplication(tx, { type: 'user', id: user.id, name: 'Owner' }, business() as never, app);
    renaming = user.post('/api/auth/update-user', { name: 'Zebedee' });
    await eventually(() =>
      app.count(`pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'`),
    );
  });
  await renaming;
  expect((await app.reviewer.get('/admin/vendor/applications?search=zebedee')).data).toHaveLength(1);
});

test('a stalled writer holds up no search', async () => {
  const { id, slug } = await app.apply();
  await app.stopWorker();
  await catchUp(app.db);
  await app.db.query(`INSERT INTO matching_backlog VALUES ($1, 'business')`, [id]);
  await app.db.transaction(async (tx) => {
    await tx.query('SELECT FROM matching_backlog FOR UPDATE');
    expect((await app.reviewer.get(`/admin/vendor/applications?search=${slug}`)).data).toMatchObject([{ id }]);
  });
  await app.resumeWorker();
});
