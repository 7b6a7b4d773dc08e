import { expect, test } from '@jest/globals';
import { requireValidPolicy } from '../../domain/policy/checking/check.js';
import { warningsAbout } from '../../domain/policy/checking/warnings.js';
import { compilePolicy } from '../../domain/policy/compile.js';
import { readPreset } from '../../runtime/presets/index.js';

const termsOf = (source: string) => compilePolicy(1, requireValidPolicy(source).document).appeals;
const day = 86_400_000;

test('the EU presets allow appeals on the default terms, and the others allow none', async () => {
  const usual = { withinMs: 182 * day, answerWithinMs: 14 * day, sameReviewer: false };
  const presets = await Promise.all((['eu-trader', 'eu-verified', 'basic', 'us'] as const).map(readPreset));
  expect([...presets, 'appeals: {}'].map(termsOf)).toEqual([usual, usual, null, null, usual]);
});

test.each([
  ['appeals: { within: 0 }', /longer than 0/],
  ['appeals: { answerWithin: 0d }', /longer than 0/],
  ['appeals: { within: 26 }', /with its unit/],
  ['appeals: { sameReviewers: true }', /sameReviewer/],
])('%s is refused', (source, cause) => expect(() => termsOf(source)).toThrow(cause));

test.each([
  [{ appeals: null }, /allows none/],
  [{ appeals: { within: '6m' } }, /in minutes/],
  [{ appeals: {}, retention: { unsuccessful: '4w' } }, /only 4 weeks/],
])('%j gets a warning', (document, warning) =>
  expect(warningsAbout(document)).toEqual([expect.stringMatching(warning)]),
);
