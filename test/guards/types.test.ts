import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { ESLint } from 'eslint';
import ts from 'typescript';
import tsEslint from 'typescript-eslint';
import { applicationEntity } from '../../db/applications/entities.js';
import { tableOf, update } from '../../db/table.js';
import { columnRules } from '../../eslint.columns.js';
import { root } from '../../scripts/run.js';

const head = `
  import { applicationEntity } from '../db/applications/entities.js';
  import { insertion, tableOf, update } from '../db/table.js';
  import { conflict } from '../domain/errors.js';
  import { sentence } from '../domain/languages/message.js';
  const table = tableOf(applicationEntity, 'a');`;

const accepted = [
  `update(table, 'id', { awaiting: 'reviewer', approvals: [], dueAt: new Date() })`,
  `conflict(sentence('server.application.already', { status: 'approved' }))`,
];

const refused = [
  `update(table, 'id', { awaitng: 'reviewer' })`,
  `update(table, 'id', { awaiting: 'nobody' })`,
  `update(table, 'id', { approvals: JSON.stringify([]) })`,
  `update(table, 'id', { revision: null })`,
  `insertion(table, { userId: 'without the other required columns' })`,
  `conflict('A sentence without a key.')`,
  `sentence('server.application.unheardOf')`,
  `sentence('server.application.already')`,
];

/** A program of one file, which is not on disk. */
function probe(lines: string[]) {
  const filePath = join(root, 'services/probe.ts');
  const options = { strict: true, skipLibCheck: true, module: ts.ModuleKind.NodeNext, types: ['node'] };
  const source = ts.createSourceFile(filePath, [head, ...lines].join('\n'), {
    languageVersion: ts.ScriptTarget.Latest,
    impliedNodeFormat: ts.ModuleKind.ESNext,
  });
  const host = ts.createCompilerHost(options);
  const { getSourceFile } = host;
  host.getSourceFile = (name, ...rest) => (name === filePath ? source : getSourceFile(name, ...rest));
  const lineAt = (index: number) => source.text.split('\n')[index];
  return { filePath, source, lineAt, program: ts.createProgram([filePath], options, host) };
}

test('a wrong column or value in a write, and a refusal without a key, fail the type check', () => {
  const { program, source, lineAt } = probe([...accepted, ...refused]);
  const faults = program.getSemanticDiagnostics(source);
  expect(faults.map(({ start }) => lineAt(source.getLineAndCharacterOfPosition(start!).line))).toEqual(refused);
});

test('ESLint finds the wrong column that a variable, a spread or a result hides from the type check', async () => {
  const hidden = [
    `update(table, 'id', misspelt)`,
    `update(table, 'id', { revision: 2, ...(Date.now() > 0 && { awaitng: null }) })`,
    `const fields = (): ApplicationFields => misspelt`,
    `const change: { fields: ApplicationFields } = { fields: misspelt }`,
  ];
  const { program, source, filePath, lineAt } = probe([
    `import type { ApplicationFields } from '../db/applications/applications.js'`,
    `const [right, misspelt] = [{ revision: 2, awaiting: null }, { revision: 2, awaitng: null }] as const`,
    `update(table, 'id', right)`,
    ...hidden,
  ]);
  const withTypes = { languageOptions: { parserOptions: { programs: [program] } } };
  const overrideConfig = [tsEslint.configs.base, withTypes, columnRules];
  const eslint = new ESLint({ cwd: root, overrideConfigFile: true, overrideConfig });

  const [{ messages }] = await eslint.lintText(source.text, { filePath });

  expect(messages.map(({ line }) => lineAt(line - 1))).toEqual(hidden);
});

test('a write leaves out a field that is undefined, and clears one that is null', () => {
  const [sql, values] = update(tableOf(applicationEntity, 'a'), 'id', { dueAt: undefined, awaiting: null });
  expect([sql.includes('due_at'), values]).toEqual([false, ['id', null]]);
});
