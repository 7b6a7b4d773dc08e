import { beforeAll, expect, test } from '@jest/globals';
import { useApp } from '../support/app.js';

const app = useApp();
const list = (query: string, path = '/admin/vendor/applications') => app.reviewer.get(`${path}?${query}`);
const slugs = async (query: string, path?: string) =>
  (await app.reviewer.must(list(query, path))).map(({ slug }) => slug).join();
const json = (value: unknown) => encodeURIComponent(JSON.stringify(value));

beforeAll(async () => {
  const samples = [
    ['a', 'Café Éclair', '2026-03-01T23:59:59.999Z', 'approve'],
    ['b', '100% Wool', '2026-03-02T00:00:00.000Z', 'approve'],
    ['c', 'snake_case', '2026-03-02T23:59:59.999Z', 'reject'],
    ['d', 'Back\\slash Straße', '2026-03-03T00:00:00.000Z', 'requestChanges'],
    ['e', 'Ägir 1000', '2026-03-04T12:00:00.000Z', 'claim'],
  ];
  for (const [slug, businessName, createdAt, action] of samples) {
    const application = await app.apply({ slug, businessName, businessEmail: `${slug}@Host-${slug}.io` });
    await app.reviewer.must(app.reviewer[action](application));
    await app.db.query('UPDATE vendor_application SET created_at = $2 WHERE id = $1', [application.id, createdAt]);
  }
});

test.each([
  ['', 'e,d,c,b,a'],
  ['status=&search=&page=&limit=&sortBy=&filters=', 'e,d,c,b,a'],
  ['limit=2&page=2', 'c,b'],
  ['limit=2&offset=3', 'b,a'],
  ['page=9', ''],
  ['createdAt=2026-03-02&timeZone=Europe/Berlin', 'b,a'],
  ['createdAt[gte]=2026-03-02T19:00&timeZone=america/new_york', 'e,d'],
  ['sortDirection=ASC', 'a,b,c,d,e'],
  ['sortBy=businessName&sortDirection=asc', 'b,e,d,a,c'],
  ['sortBy=dueAt&sortDirection=asc&limit=1', 'e'],
  ['sortBy=dueAt&sortDirection=desc&limit=1', 'e'],
  ['search=CAFE+ecl', 'a'],
  ['searchValue=%C3%A9clair', 'a'],
  ['search=strasse', 'd'],
  ['search=host-c', 'c'],
  ['search=100%25', 'b'],
  ['search=100%', 'b'],
  ['search=_', 'c'],
  ['search=%5C', 'd'],
  ['status=pending', 'e,d'],
  ['status=approved,rejected', 'c,b,a'],
  ['awaiting=applicant', 'd'],
  ['overdue=false&status=pending', 'e,d'],
  ['overdue=true', ''],
  ['filters[0][field]=status&filters[0][value]=rejected', 'c'],
  [
    'filters[0][field]=status&filters[0][operator]=ne&filters[0][value]=pending&filters[1][field]=slug&filters[1][value]=a',
    'a',
  ],
  ['filters[0][field]=slug&filters[0][operator]=in&filters[0][value][]=a&filters[0][value][]=e', 'e,a'],
  [`filters[]=${json({ field: 'status', value: 'pending' })}&filters[]=${json({ field: 'slug', value: 'd' })}`, 'd'],
  [`filters=${json([{ field: 'businessName', operator: 'contains', value: '0% w' }])}`, 'b'],
  [`filters=${json([{ field: 'assigneeId', operator: 'ne', value: null }])}`, 'e'],
  ['createdAt=2026-03-02', 'c,b'],
  ['createdAt[gt]=2026-03-02', 'e,d'],
  ['createdAt[gte]=2026-03-02', 'e,d,c,b'],
  ['createdAt[lt]=2026-03-02', 'a'],
  ['createdAt[lte]=2026-03-02', 'c,b,a'],
  ['createdAt[gte]=2026-03-03T05:30:00+05:30', 'e,d'],
])('?%s gives %s', async (query, expected) => {
  expect(await slugs(query)).toBe(expected);
  if (!/limit=\d|page=\d/.test(query))
    expect((await list(query)).metadata.total).toBe(expected.split(',').filter(Boolean).length);
});

test('metadata describes the page', async () => {
  expect((await list('')).metadata).toEqual({ total: 5, limit: 20, offset: 0, hasMore: false, page: 1, totalPages: 1 });
  expect((await list('limit=2&page=2')).metadata).toEqual({
    total: 5,
    limit: 2,
    offset: 2,
    hasMore: true,
    page: 2,
    totalPages: 3,
  });
});

test('ties break by id, so pages never overlap', async () => {
  const pages = await Promise.all([1, 2, 3, 4, 5].map((page) => slugs(`sortBy=status&limit=1&page=${page}`)));
  expect(pages.sort().join()).toBe('a,b,c,d,e');
});

test('the vendor directory takes the same parameters', async () => {
  expect(await slugs('', '/admin/vendors')).toBe('b,a');
  expect(await slugs('search=cafe&status=active&memberCount[gte]=1', '/admin/vendors')).toBe('a');
  expect((await list('status=suspended', '/admin/vendors')).metadata.total).toBe(0);
});

test.each([
  ['limit=101', '1 to 100'],
  ['page=0', 'from 1'],
  ['page=1.5', 'whole number'],
  ['page=1&page=2', 'whole number'],
  ['sortBy=password', 'createdAt, updatedAt'],
  ['sortDirection=up', 'asc, desc'],
  ['status=open', 'pending, approved, rejected, withdrawn'],
  ['stauts=pending', 'businessName, slug'],
  ['filters[0][field]=constructor&filters[0][value]=1', 'businessName, slug'],
  ['filters[0][field]=slug&filters[0][operator]=like&filters[0][value]=a', 'eq, ne, in, gt, gte, lt, lte, contains'],
  ['filters={', 'A filter is an object'],
  ['createdAt=2026-02-30', 'ISO 8601'],
  ['id=7', 'UUID'],
  ['search=%00', 'NUL'],
  ['search=%FF', 'UTF-8'],
  ['a[b][c][d][e]=1', 'levels of brackets'],
  ['filters[100000][field]=slug', 'items a list'],
  ['a=1&'.repeat(500), '200 parameters'],
  [`filters=${json(Array(21).fill({ field: 'slug', value: 'a' }))}`, 'at most 20 filters'],
])('a bad query is a 400 that says what is allowed (%#)', async (query, cause) => {
  expect(await list(query)).toMatchObject({ statusCode: 400, message: expect.stringContaining(cause) });
});

test('stats count every state and each day', async () => {
  const { data } = await app.reviewer.get('/admin/vendor/stats?days=7');
  expect(data).toMatchObject({
    byStatus: { pending: 2, approved: 2, rejected: 1, withdrawn: 0 },
    awaiting: { reviewer: 1, applicant: 1 },
    vendors: { active: 2, suspended: 0 },
    ...{ overdue: 0, mine: 1, failedMail: 0 },
  });
  const total = (kind: string) => data.decisionsPerDay.reduce((sum, day) => sum + day[kind], 0);
  expect([data.decisionsPerDay.length, total('approved'), total('rejected')]).toEqual([7, 2, 1]);
  const decided = (await list('status=approved,rejected')).data;
  const seconds = decided.map(({ reviewedAt, createdAt }) => (Date.parse(reviewedAt) - Date.parse(createdAt)) / 1000);
  expect(data.timeToDecision.medianSeconds).toBeCloseTo(seconds.sort((a, b) => a - b)[1], 2);
});
