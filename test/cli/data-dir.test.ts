import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test } from '@jest/globals';
import { openDataDir } from '../../cli/local/data-dir.js';
import { startPostgres } from '../../cli/local/postgres.js';

let folder: string;
beforeEach(() => void (folder = mkdtempSync(join(tmpdir(), 'vendor-onboarding-data-'))));
afterEach(() => rmSync(folder, { recursive: true }));

test('a folder in a later format is refused', async () => {
  writeFileSync(join(folder, 'format.json'), '{ "format": 2 }');
  await expect(openDataDir(folder)).rejects.toThrow('has format 2, and this release opens format 1');
});

test("somebody else's folder is left alone", async () => {
  mkdirSync(join(folder, 'postgres'));
  await expect(openDataDir(folder)).rejects.toThrow('may not be ours');
});

test('a folder of an earlier release gets an encryption key once, and keeps its secrets', async () => {
  const earlier = { authSecret: 'a'.repeat(64), postgresPassword: 'password' };
  writeFileSync(join(folder, 'format.json'), '{ "format": 1 }');
  writeFileSync(join(folder, 'secrets.json'), JSON.stringify(earlier));
  const { secrets, release } = await openDataDir(folder);
  await release();
  expect(secrets).toEqual({ ...earlier, encryptionKey: expect.stringMatching(/^[\da-f]{64}$/) });
  expect((await openDataDir(folder)).secrets).toEqual(secrets);
});

test('a file that another Temporal version wrote is refused, with the cure', async () => {
  writeFileSync(join(folder, 'format.json'), '{ "format": 1, "temporal": "1.4.0" }');
  writeFileSync(join(folder, 'temporal.db'), '');
  const dataDir = await openDataDir(folder);
  expect(() => dataDir.checkTemporal('1.9.1')).toThrow(/written by Temporal CLI 1\.4\.0.*rebuilt from Postgres/);
});

test('a cluster of another major Postgres version is refused', async () => {
  mkdirSync(join(folder, 'postgres'));
  writeFileSync(join(folder, 'postgres', 'PG_VERSION'), '16\n');
  await expect(startPostgres({ folder, port: 1, password: 'unused' })).rejects.toThrow('written by Postgres 16');
});
