import { afterEach, beforeAll, expect, jest, test } from '@jest/globals';
import pg from 'pg';
import { insertRows, wordOf } from '../../bench/fill.js';
import { migrate } from '../../db/migrate.js';
import { useApp } from '../support/app.js';

const app = useApp();
const rows = 10_000;
const applications = '/admin/vendor/applications';
let ids: Record<string, string>;

beforeAll(async () => {
  // Only the API's statements are to be seen.
  await app.stopWorker();
  const connection = new pg.Client(app.settings.databaseUrl);
  await connection.connect();
  await insertRows(connection, 1, rows).finally(() => connection.end());
  await migrate(app.settings.databaseUrl);
  [ids] = await app.db.query(
    'SELECT application_id AS application, organization_id AS vendor FROM vendor_profile LIMIT 1',
  );
}, 120_000);

afterEach(() => void jest.restoreAllMocks());

/** Watches the real driver while the API serves one request. */
async function statementsOf(path: string) {
  const spy = jest.spyOn(pg.Client.prototype, 'query');
  await app.reviewer.must(app.reviewer.get(path.replace(/(?<=\/):(\w+)/, (_, name) => ids[name])));
  const statements = (spy.mock.calls as any[]).map(([first, values]) => (first.text ? first : { text: first, values }));
  spy.mockRestore();
  return statements;
}

/** How many rows the plan's scans touch, kept or not. */
function rowsRead(node): number {
  const own = node['Relation Name']
    ? (node['Actual Rows'] + (node['Rows Removed by Filter'] ?? 0)) * node['Actual Loops']
    : 0;
  return (node.Plans ?? []).reduce((sum, child) => sum + rowsRead(child), own);
}

async function plansOf(path: string) {
  const plans = [];
  for (const { text, values } of await statementsOf(path)) {
    if (!/vendor_|"user"/.test(text)) continue;
    const [{ 'QUERY PLAN': explained }] = await app.db.query(`EXPLAIN (ANALYZE, FORMAT JSON) ${text}`, values);
    plans.push(explained[0].Plan);
  }
  return plans;
}

const rowsReadBy = async (path: string) => (await plansOf(path)).reduce((sum, plan) => sum + rowsRead(plan), 0);

test.each([
  applications,
  `${applications}?status=pending`,
  `${applications}?status=withdrawn&sortDirection=asc`,
  `${applications}?sortBy=businessName`,
  `${applications}?awaiting=reviewer&sortBy=dueAt&sortDirection=asc`,
  `${applications}?awaiting=applicant`,
  `${applications}?status=approved,rejected&sortBy=reviewedAt`,
  `${applications}?assigneeId=nobody&status=pending`,
  `${applications}?search=${wordOf(777)}`,
  `${applications}?search=${wordOf(777)}&status=approved`,
  `${applications}?search=${wordOf(777)}+hello`,
  `${applications}?search=030+6160982`,
  `${applications}/:application`,
  `${applications}/:application/timeline`,
  '/admin/vendors',
  '/admin/vendors?status=suspended',
  '/admin/vendors?sortBy=businessName&sortDirection=asc',
  `/admin/vendors?search=${wordOf(777)}`,
  '/admin/vendors?standing=past_due',
  `/admin/vendors?sortBy=proposedAt&sortDirection=asc&filters={"field":"proposedAt","operator":"ne","value":null}`,
  '/admin/vendors?sortBy=expiresAt&sortDirection=asc&expiresAt[lte]=2030-01-01',
  '/admin/vendors/:vendor',
  '/vendor/my-data',
  '/admin/vendor/events?after=10000',
  '/vendor/applications/my',
  '/vendor/slugs/acme',
])('%s reads through an index, not through the table', async (path) => {
  expect(await rowsReadBy(path)).toBeLessThan(300);
});

test('a page with flags reads a few dozen rows an application', async () => {
  expect(await rowsReadBy(`${applications}?include=flags&status=pending`)).toBeLessThan(20 * 60);
});

// Postgres counts no row that it passes over within an index.
test("flags look an applicant's vendors up by id, not among all that are suspended", async () => {
  const plans = JSON.stringify(await plansOf(`${applications}?include=flags`));
  expect(plans).toContain('vendor_profile_pkey');
  expect(plans).not.toContain('vendor_profile_by_status');
});

test('the same measure sees a query that has no index', async () => {
  expect(await rowsReadBy(`${applications}?businessDescription[contains]=nothing`)).toBeGreaterThanOrEqual(rows);
});

test.each([`${applications}?`, `${applications}?include=flags&`, '/admin/vendors?', '/admin/vendor/events?'])(
  '%s takes as many statements for 100 rows as for one',
  async (path) => {
    const { length } = await statementsOf(`${path}limit=1`);
    expect(length).toBeGreaterThan(1);
    expect(await statementsOf(`${path}limit=100`)).toHaveLength(length);
  },
);
