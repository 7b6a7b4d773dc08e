import { expect, test } from '@jest/globals';
import { registers } from '../../providers/index.js';
import { parseConfiguration } from '../../runtime/settings/settings.js';

const read = (env: Record<string, string>) => parseConfiguration(env).registers;

test.each([
  ['de 123 456 789', 'DE123456789'],
  ['BE 0123.456.749', 'BE0123456749'],
  ['gr123456783', 'EL123456783'],
  ['XI123456782', 'XI123456782'],
])('VIES_REQUESTER may be typed as %s', (typed, viesRequester) => {
  expect(read({ VIES_REQUESTER: typed })).toMatchObject({ viesRequester });
});

test.each(['123456789', 'GB123456782', 'CHE123456788', 'DE', 'default', 'DE1234567890123', 'DE123456789?'])(
  'VIES_REQUESTER may not be %s',
  (typed) => expect(() => read({ VIES_REQUESTER: typed })).toThrow('VIES_REQUESTER: expected a VAT number'),
);

test.each(['Basic hunter2', 'hunter2:', 'hunter2'.repeat(30)])('a bad COMPANIES_HOUSE_KEY is not repeated', (key) => {
  expect(() => read({ COMPANIES_HOUSE_KEY: key })).toThrow(/^(?![^]*hunter2)[^]*COMPANIES_HOUSE_KEY: expected/);
});

test('an address loses its trailing slash, and may have no query', () => {
  expect(read({ VIES_URL: 'https://gateway.example/rest-api/' }).viesUrl).toBe('https://gateway.example/rest-api');
  expect(() => read({ FRENCH_REGISTER_URL: 'https://gateway.example/search?q=' })).toThrow('FRENCH_REGISTER_URL');
});

test('only Companies House needs a setting', () => {
  const missing = (env: Record<string, string>) =>
    Object.values(registers).flatMap((register) => register.missingSettings(read(env)));
  expect(missing({})).toEqual(['COMPANIES_HOUSE_KEY']);
  expect(missing({ COMPANIES_HOUSE_KEY: 'key' })).toEqual([]);
});
