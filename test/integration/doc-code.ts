import { execFile } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { promisify } from 'node:util';
import { expect } from '@jest/globals';
import { createApiKey } from '../../services/accounts/api-keys.js';
import { closedRegisters } from '../support/closed-registers.js';

export async function codeIn(page: string, language: string) {
  const blocks = (await readFile(page, 'utf8')).matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms'));
  return [...blocks].map(([, code]) => code).join('\n');
}

export async function printedBy(command: string, args: string[], env: object) {
  return (
    await promisify(execFile)(command, args, {
      env: { PATH: process.env.PATH, ...closedRegisters, ...env },
      timeout: 55_000,
    })
  ).stdout;
}

/** Runs a page's JavaScript, and gives the number of lines that it printed as its comments say. */
export async function linesPrintedAsPromised(page: string, app, env = {}) {
  const program = await codeIn(page, 'js');
  const promised = [...program.matchAll(/console\.log\(.*\); \/\/ (.*)/g)].map(([, line]) => line);
  const { key } = await createApiKey(app.db, { name: 'Guide', role: 'superAdmin' });

  const printed = await printedBy(process.execPath, ['--input-type=module', '-e', program], {
    SERVICE_URL: app.url,
    SERVICE_KEY: key,
    ...env,
  });
  expect(printed.trim().split('\n')).toEqual(promised);
  return promised.length;
}
