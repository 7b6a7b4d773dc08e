import { expect, test } from '@jest/globals';
import { compareNames } from '../../domain/checks/name-match.js';

test.each([
  ['Sodimas SA', 'SA SODIMAS', 'same'],
  ['Sodimas', 'SNC SODIMAS', 'same'],
  ['Verdier BVBA', 'BVBA Verdier', 'same'],
  ['Müller G.m.b.H.', 'MULLER GMBH', 'same'],
  ['Kestrel Ltd t/a Candle Cove', 'KESTREL LIMITED', 'same'],
  ['Verdier Atelier', 'MME ATELIER VERDIER', 'similar'],
  ['Kestrel Ltd t/a Harrier', 'HARRIER PLC', 'similar'],
  ['Verdier SA', 'VERDIER SAVEURS SNC', 'similar'],
  ['Brightwell (UK) Ltd', 'BRIGHTWELL (JERSEY) LTD', 'similar'],
  ['SA Verdier', 'SA KESTREL', undefined],
  ['!!!', '???', undefined],
])('%s against %s is %s', (typed, registered, match) => {
  expect(compareNames(typed, registered)).toBe(match);
});
