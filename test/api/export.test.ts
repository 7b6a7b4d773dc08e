import { expect, test } from '@jest/globals';
import { parse } from 'csv-parse/sync';
import { maxExportsAtOnce } from '../../api/csv.js';
import { asTextCell } from '../../files/spreadsheets/text-cells.js';
import { eventually } from '../support/eventually.js';
import { useApp } from '../support/app.js';

const app = useApp();
const rowsOf = ({ text }) => parse(text, { bom: true, columns: true }) as Record<string, string>[];

test('an export keeps accents, commas, quotes and line breaks, under the filters of its list', async () => {
  const typed = {
    businessName: 'Café "Zoë", Ltd',
    businessDescription: 'One,\r\ntwo\nthree',
    businessPhone: '+91 22 5550 0100',
  };
  await Promise.all([app.vendor(typed), app.vendor(), app.apply({ businessName: 'Cafe two' })]);

  for (const path of [
    '/admin/vendor/applications/export?status=approved&search=cafe',
    '/admin/vendors/export?search=cafe',
  ]) {
    const answer = await app.reviewer.get(path);
    expect(answer.headers.get('Content-Type')).toBe('text/csv; charset=utf-8');
    expect(answer.headers.get('Content-Disposition')).toMatch(/^attachment; filename=.*\.csv"?$/);
    expect(answer.text).toMatch(/^\uFEFFid,.*\r\n/);
    expect(rowsOf(answer)).toMatchObject([{ ...typed, businessPhone: "'+91 22 5550 0100" }]);
  }
  expect(rowsOf(await app.reviewer.get('/admin/vendors/export?search=nothing'))).toEqual([]);
  expect((await app.reviewer.get('/admin/vendors/export?status=open')).statusCode).toBe(400);
});

test.each(['=1+1', '+1', '-1', '@SUM(A1)', '\tx', ' =1', '\u200B=1', '＝1', '007', '919876543210'])(
  'the cell %j is kept as text',
  (cell) => {
    expect(asTextCell(cell)).toBe(`'${cell}`);
  },
);

test.each([
  ['Acme;=1+1', "Acme;'=1+1"],
  ['Acme; "@SUM(A1)"', `Acme;' "@SUM(A1)"`],
  ['One\r\n=1+1\n- two', "One\r\n'=1+1\n'- two"],
  ['One\t+1', "One\t'+1"],
])('%j starts no formula where a spreadsheet splits it', (cell, kept) => {
  expect(asTextCell(cell)).toBe(kept);
});

test.each(['a=b', 'One; two\nthree', 'Café', '555 0100', '2026-03-02T09:30:00.000Z'])(
  'the cell %j is left alone',
  (cell) => {
    expect(asTextCell(cell)).toBe(cell);
  },
);

test('a long export is whole, only a few run at once, and each stops when its client leaves', async () => {
  await app.db.query(
    `INSERT INTO vendor_application (user_id, business_name, slug, business_email, business_phone, business_description,
       sort_name, search_text, name_key, email_key, status, next_handover_at)
     SELECT $1, n, n, n, n, repeat('x', 2000), n, n, n, n, 'withdrawn', NULL FROM generate_series(1, 15000) n`,
    [app.admin.id],
  );
  const path = '/admin/vendor/applications/export?status=withdrawn';
  const cursors = () => app.count(`pg_stat_activity WHERE datname = current_database() AND query LIKE 'FETCH%'`);

  const leaving = new AbortController();
  const options = { headers: { Authorization: `Bearer ${app.reviewer.token}` }, signal: leaving.signal };
  const unread = await Promise.all(Array.from({ length: maxExportsAtOnce }, () => fetch(app.url + path, options)));
  expect(await cursors()).toBe(maxExportsAtOnce);
  expect((await app.reviewer.get(path)).statusCode).toBe(429);
  expect(unread.map(({ status }) => status)).toEqual(Array(maxExportsAtOnce).fill(200));

  leaving.abort();
  await eventually(async () => (await cursors()) === 0);
  expect((await app.reviewer.get(path)).text.split('\r\n')).toHaveLength(15_002);
});
