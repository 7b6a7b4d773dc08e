import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import ts from 'typescript';
import { root } from '../../scripts/run.js';

const head = `
  import { applicationEntity } from './db/applications/entities.js';
  import { insertion, tableOf, update } from './db/table.js';
  import { conflict } from './domain/errors.js';
  import { sentence } from './domain/languages/message.js';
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

/** Checks only this one file, which is not on disk. */
function linesWithTypeErrors(lines: string[]) {
  const path = join(root, 'probe.ts');
  const options = { strict: true, skipLibCheck: true, module: ts.ModuleKind.NodeNext, types: ['node'] };
  const source = ts.createSourceFile(path, [head, ...lines].join('\n'), {
    languageVersion: ts.ScriptTarget.Latest,
    impliedNodeFormat: ts.ModuleKind.ESNext,
  });
  const host = ts.createCompilerHost(options);
  const { getSourceFile } = host;
  host.getSourceFile = (name, ...rest) => (name === path ? source : getSourceFile(name, ...rest));
  const faults = ts.createProgram([path], options, host).getSemanticDiagnostics(source);
  return faults.map(({ start }) => source.text.split('\n')[source.getLineAndCharacterOfPosition(start!).line]);
}

test('a wrong column or value in a write, and a refusal without a key, fail the type check', () => {
  expect(linesWithTypeErrors([...accepted, ...refused])).toEqual(refused);
});
