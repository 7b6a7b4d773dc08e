import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { migrate } from '../../db/migrate.js';
import { run } from '../cli/command.js';
import { createDatabase } from '../support/servers.js';
import { unXml } from './publisher.js';
import { newName } from './screened.js';

const cwd = mkdtempSync(join(tmpdir(), 'vendor-onboarding-sanctions-'));
const env = {} as Record<string, string>;
const sanctions = (...args: string[]) => run(['sanctions', ...args], { cwd, env });
const refusal = (cause: string) => ({ code: 1, stdout: '', stderr: expect.stringContaining(cause) });

beforeAll(async () => migrate((env.DATABASE_URL = await createDatabase())));
afterAll(() => rmSync(cwd, { recursive: true }));

test('lists are loaded, searched and shown, and a refused file says why and changes nothing', async () => {
  const people = Array.from({ length: 5 }, (_, id) => ({ id: id + 1, name: newName(), born: '1961' }));
  writeFileSync(join(cwd, 'un.xml.gz'), gzipSync(unXml(people)));
  writeFileSync(join(cwd, 'short.xml'), unXml(people.slice(1)));
  writeFileSync(join(cwd, 'own.csv'), `Name;ID\r\n${people[0].name};B-1\r\n`);
  expect((await sanctions('load', 'un', 'un.xml.gz')).stdout).toMatch(
    /^Version 1 of un is in force: 5 entries, published 2026-01-15\./,
  );

  expect(
    await Promise.all([
      sanctions('load', 'un', 'short.xml'),
      sanctions('load', 'eu', 'un.xml.gz'),
      sanctions('load', 'un', 'missing.xml'),
      sanctions('load', 'UN', 'un.xml.gz'),
      sanctions('load', 'blocked', 'own.csv'),
    ]),
  ).toMatchObject([
    refusal('--force'),
    refusal("UN's list"),
    refusal('no such file'),
    refusal('Write an official list as'),
    { code: 0 },
  ]);

  const [found, status] = await Promise.all([
    sanctions('search', ...people[0].name.split(' '), '--born', '1961-04-05'),
    sanctions('status'),
  ]);
  expect(found.stdout).toMatch(new RegExp(`un +1 +${people[0].name} +1961 `));
  expect(found.stdout).toMatch(/blocked +B-1 /);
  expect(status.stdout).toMatch(/^blocked +1 +1 .*\nun +1 +5 +2026-01-15 /m);
  expect((await sanctions('load', 'un', 'short.xml', '--force')).stdout).toContain('Added 0, changed 0, removed 1.');
});
