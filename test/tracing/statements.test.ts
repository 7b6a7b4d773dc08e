import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import pg from 'pg';
import { summaryOf, withoutValues } from '../../runtime/tracing/statements.js';

test('nothing is left of a value that is written into a statement', () => {
  const value = fc.string({ unit: fc.constantFrom(..."'\\E a\n") });
  fc.assert(
    fc.property(value, value, (one, other) => {
      const sql = `SELECT FROM mail WHERE a = ${pg.escapeLiteral(one)} AND b = ${pg.escapeLiteral(other)}`;
      expect(withoutValues(sql)).toBe('SELECT FROM mail WHERE a = ? AND b = ?');
    }),
    { seed: 17 },
  );
});

test.each([
  ['WITH made AS (INSERT INTO organization (id) VALUES ($1)) SELECT FROM made', 'INSERT organization'],
  ['UPDATE mail m SET attempts = 1', 'UPDATE mail'],
  ['delete from "session" where "token" = $1', 'DELETE session'],
  [
    'SELECT (SELECT name FROM "user" WHERE id = a.user_id) FROM vendor_application a FOR UPDATE',
    'SELECT vendor_application',
  ],
  ['SELECT live.* FROM unnest($1), LATERAL (SELECT FROM session) live', 'SELECT session'],
  ['SELECT is_erased($1)', 'SELECT'],
  ['COMMIT', 'COMMIT'],
])('%s is named %s', (sql, name) => {
  expect(summaryOf(sql)).toBe(name);
});
