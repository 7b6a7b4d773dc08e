import { execFile } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { promisify } from 'node:util';
import { expect, test } from '@jest/globals';
import { createApiKey } from '../../db/accounts/api-keys.js';
import { useApp } from '../support/app.js';

const walked = useApp();
const integrated = useApp({ WEBHOOK_ALLOW_PRIVATE: 'true' });

async function codeIn(page: string, language: string) {
  const blocks = (await readFile(page, 'utf8')).matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms'));
  return [...blocks].map(([, code]) => code).join('\n');
}

async function printedBy(command: string, args: string[], env: object) {
  return (await promisify(execFile)(command, args, { env: { PATH: process.env.PATH, ...env }, timeout: 55_000 }))
    .stdout;
}

test("the README's walk ends with a vendor", async () => {
  const walk = (await codeIn('README.md', 'bash')).replace('http://127.0.0.1:3000', walked.url);
  const printed = await printedBy('bash', ['-euo', 'pipefail', '-c', walk], {
    DATABASE_URL: walked.settings.databaseUrl,
  });
  expect(printed).toMatch(/^approved\n([\da-f-]{36})\n\{\s+id: '\1'.*slug: 'acme-bakery'/s);
});

test("the integration guide's examples print what their comments say", async () => {
  const program = await codeIn('docs/integration.md', 'js');
  const promised = [...program.matchAll(/console\.log\(.*\); \/\/ (.*)/g)].map(([, line]) => line);
  const { key } = await createApiKey(integrated.db, { name: 'Guide', role: 'superAdmin' });

  const printed = await printedBy(process.execPath, ['--input-type=module', '-e', program], {
    SERVICE_URL: integrated.url,
    SERVICE_KEY: key,
  });
  expect(printed.trim().split('\n')).toEqual(promised);
  expect(promised).toHaveLength(7);
});
