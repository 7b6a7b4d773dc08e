import { readdirSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { expect, test } from '@jest/globals';
import { ESLint } from 'eslint';
import ts from 'typescript-eslint';
import { entities } from '../../db/entities.js';
import { depths, layers, layoutRules } from '../../eslint.layout.js';
import { kinds } from '../../outbox/kinds.js';
import { root } from '../../scripts/run.js';
import { sourceFolders } from '../../scripts/sources.js';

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
  ['domain/mail/new.js', `import { save } from '../../unlisted/save.js'`, 'may not import'],
  ['workflows/new.ts', `await import('@temporalio/client')`, 'import statement'],
  ['domain/new.ts', `type Db = import('../db/database.js').Db`, 'import statement'],
  ['api/routes/new.ts', `await db.query('SELECT 1')`, 'SQL belongs in db/'],
  ['db/emails/new.ts', `export {}`, 'one name in every layer'],
  ['services/emails/new.ts', `export {}`, 'one name in every layer'],
  ['services/mail/new.ts', `import { queryFirst } from '../../db/database.js'`, 'SQL belongs in db/'],
  ['services/mail/new.ts', `import { update } from '../../db/table.js'`, 'SQL belongs in db/'],
  ['db/mail/new.ts', `import { retryMail } from '../../services/mail/retries.js'`, 'may not import'],
  ['db/mail/new.ts', `import { conflict } from '../../domain/errors.js'`, 'refuses nothing'],
  ['db/new.ts', `import { requireOpen } from '../domain/vendors/vendor.js'`, 'refuses nothing'],
  ['db/vendors/new.ts', `throw changedMeanwhile()`, 'refuses nothing'],
  ['db/applications/new.ts', `throw new DecisionInProgress(open)`, 'refuses nothing'],
  ['db/vendors/new.ts', `import { recordEvent } from '../events/events.js'`, 'records no event'],
  ['services/vendors/new.ts', `import { withdraw } from '../applications/applying.js'`, 'one direction'],
  ['services/review/deep/new.ts', `import type { NewVendor } from '../../vendors/creation.js'`, 'one direction'],
  ['domain/policy/new.ts', `import type { Application } from '../applications/application.js'`, 'one direction'],
  ['db/policy/new.ts', `export { staffColumns } from '../applications/applications.js'`, 'one direction'],
])('ESLint refuses in %s: %s', async (file, code, reason) => {
  expect(await faultsOf(file, code)).toEqual([expect.stringContaining(reason)]);
});

test.each([
  ['workflows/new.ts', `import type { Activities } from '../activities/index.js'`],
  ['outbox/new.ts', `import { id } from '../workflows/ids.js'`],
  ['db/mail/new.ts', `import { query } from '../database.js'`],
  ['db/mail/new.ts', `throw new Error('A bug.')`],
  ['services/applications/new.ts', `import { createVendors } from '../vendors/creation.js'`],
])('ESLint allows in %s: %s', async (file, code) => {
  expect(await faultsOf(file, code)).toEqual([]);
});

const folderOfEachFile = Object.keys(layers)
  .flatMap((layer) => readdirSync(join(root, layer), { recursive: true, withFileTypes: true }))
  .filter(({ name }) => /\.(js|tsx?)$/.test(name))
  .map(({ parentPath }) => relative(root, parentPath));

test("ESLint's rules reach every source file", () => {
  const { include } = JSON.parse(readFileSync(join(root, 'tsconfig.json'), 'utf8'));
  expect(new Set([...include, 'web'])).toEqual(new Set(Object.keys(layers)));
  expect(new Set(sourceFolders)).toEqual(new Set([...Object.keys(layers), 'scripts']));
  expect(folderOfEachFile.filter((folder) => !depths.includes(folder.split(sep).length))).toEqual([]);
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
