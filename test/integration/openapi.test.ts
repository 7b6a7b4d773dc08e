import { readFile } from 'node:fs/promises';
import { expect, test } from '@jest/globals';
import { createConfig, lintFromString } from '@redocly/openapi-core';
import { openApiDocument } from '../../api/openapi/document.js';
import { clientTypes, generatedPath } from '../../scripts/generate-client.js';
import { checkAnswer } from '../support/conformance.js';

const document = openApiDocument();

test("the document passes Redocly's recommended rules, and every example fits its schema", async () => {
  // The licence is the owner's to choose, and the health probes refuse nobody.
  const rules = {
    'info-license': 'off',
    'operation-4xx-response': 'off',
    'no-invalid-media-type-examples': 'error',
  } as const;
  const config = await createConfig({ extends: ['recommended'], rules });
  const problems = await lintFromString({ source: JSON.stringify(document), config });
  expect(problems.map(({ message, location }) => `${location[0].pointer}: ${message}`)).toEqual([]);
});

test("the client's types are those of the document (`npm run generate` refreshes them)", async () => {
  expect(await readFile(generatedPath, 'utf8')).toBe(await clientTypes(document));
});

test('the check that every HTTP test makes notices a stray field and an unlisted status', () => {
  const check = (status: number, data: object) => () =>
    checkAnswer('GET', '/vendor/slugs/a', Response.json({}, { status }), {
      data,
      message: 'Success',
      statusCode: status,
    });
  expect(check(200, { available: true, suggestions: [] })).not.toThrow();
  expect(check(200, { available: true, suggestions: [], owner: 'x' })).toThrow('additionalProperties');
  expect(check(201, { available: true, suggestions: [] })).toThrow('not listed');
});
