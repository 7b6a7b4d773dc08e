import { readdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect, test } from '@jest/globals';
import { ESLint } from 'eslint';
import ts from 'typescript-eslint';
import { entities } from '../../db/entities.js';
import { layers, layoutRules } from '../../eslint.layout.js';
import { kinds } from '../../outbox/kinds.js';
import { root } from '../../scripts/run.js';

const eslint = new ESLint({ cwd: root, overrideConfigFile: true, overrideConfig: [ts.configs.base, ...layoutRules] });

async function faultsOf(filePath: string, code: string) {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  return messages.map(({ message }) => message);
}

test.each([
  ['workflows/new.ts', `import { Client } from '@temporalio/client'`, 'deterministic'],
  ['workflows/new.ts', `import { steps } from '../activities/index.js'`, 'may not import'],
  ['outbox/new.ts', `import { mail } from '../workflows/mail.js'`, 'may not import'],
  ['api/routes/new.ts', `import { id } from '../../workflows/ids.js'`, 'may not import'],
  ['api/routes/new.ts', `import { query } from '../../db/database.js'`, 'SQL belongs in db/'],
  ['db/mail/new.ts', `import { logger } from '../../runtime/logger.js'`, 'may not import'],
  ['domain/mail/new.ts', `import { readFile } from 'node:fs'`, 'no I/O'],
  ['db/emails/new.ts', `export {}`, 'one name in every layer'],
])('ESLint refuses in %s: %s', async (file, code, reason) => {
  expect(await faultsOf(file, code)).toEqual([expect.stringContaining(reason)]);
});

test.each([
  ['workflows/new.ts', `import type { Activities } from '../activities/index.js'`],
  ['outbox/new.ts', `import { id } from '../workflows/ids.js'`],
  ['db/mail/new.ts', `import { query } from '../database.js'`],
])('ESLint allows in %s: %s', async (file, code) => {
  expect(await faultsOf(file, code)).toEqual([]);
});

test('no folder of a layer has more than 13 source files in a row', () => {
  const folders = Object.keys(layers)
    .flatMap((layer) => readdirSync(join(root, layer), { recursive: true, withFileTypes: true }))
    .filter(({ name }) => /\.tsx?$/.test(name))
    .map(({ parentPath }) => relative(root, parentPath))
    .filter((folder) => folder !== join('db', 'migrations'));
  const crowded = [...new Set(folders)].filter((folder) => folders.filter((other) => other === folder).length > 13);
  expect(folders).toContain('outbox');
  expect(crowded).toEqual([]);
});

test('each table of unfinished work has one entry in the outbox', () => {
  const tables = entities
    .filter(({ options }) => 'nextHandoverAt' in options.columns)
    .map(({ options }) => options.name);
  expect(
    Object.values(kinds)
      .map(({ table }) => table.name)
      .sort(),
  ).toEqual(tables.sort());
});
