import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { withDatabase } from '../../cli/database.js';
import { migrate } from '../../db/migrate.js';
import { migrations } from '../../db/migrations/index.js';
import { createDatabase } from '../support/servers.js';
import { run } from './command.js';

const cwd = mkdtempSync(join(tmpdir(), 'vendor-onboarding-commands-'));
const command = (line: string, env = {}, input?: string) => run(line.split(' '), { cwd, env, input });

let databaseUrl: string;
beforeAll(async () => {
  databaseUrl = await createDatabase();
  await migrate(databaseUrl);
  // As PowerShell's `>` writes it.
  writeFileSync(join(cwd, '.env'), `\uFEFFDATABASE_URL=${databaseUrl}\r\n`, 'utf16le');
});
afterAll(() => rmSync(cwd, { recursive: true }));

test('two migrations at once both succeed, and apply each step once', async () => {
  const env = { DATABASE_URL: await createDatabase() };
  expect(await command('staff list', env)).toMatchObject({ code: 1, stderr: expect.stringContaining('migrate') });

  const both = await Promise.all([command('migrate', env), command('migrate', env)]);

  expect(both).toMatchObject([{ code: 0 }, { code: 0 }]);
  expect(both.flatMap(({ stdout }) => stdout.match(/^Applied /gm) ?? [])).toHaveLength(migrations.length);
});

test('staff are added, listed and removed, and the last superAdmin stays', async () => {
  expect((await command('staff add --email root@example.com --role superAdmin')).stdout).toMatch(
    /^Created root@example.com as superAdmin\.\nPassword, shown only this once: \S+/,
  );
  const again = await command('staff add --email root@example.com --role viewer --password-stdin', {}, 'new words\r\n');
  expect(again.stdout).toMatch(/already has an account.*\n.*password was replaced and its sessions were ended/);

  expect(await command('staff remove --email root@example.com --role viewer')).toMatchObject({ code: 0 });
  expect(await command('staff remove --email root@example.com')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('The last super admin must stay'),
  });
  expect((await command('staff list')).stdout).toMatch(/^root@example.com +superAdmin +root +yes +no$/m);
});

test('a lost factor is reset, and the demo refuses settings that it cannot meet', async () => {
  await command('staff add --email lost@example.com --role viewer');
  await withDatabase(databaseUrl, (db) =>
    db.query(`INSERT INTO two_factor SELECT id, 'secret', 'codes', id FROM "user" WHERE email = 'lost@example.com';
      UPDATE "user" SET "twoFactorEnabled" = true WHERE email = 'lost@example.com'`),
  );
  expect(
    await Promise.all([
      command('two-factor reset --email LOST@example.com'),
      command('two-factor reset --email nobody@example.com'),
      command('start --demo', { REQUIRE_STAFF_2FA: 'on' }),
    ]),
  ).toMatchObject([
    { code: 0, stdout: expect.stringContaining('Removed the second factor') },
    { code: 1, stderr: expect.stringContaining('has no account') },
    { code: 1, stderr: expect.stringContaining('without REQUIRE_STAFF_2FA') },
  ]);
});

test('a link to the provider is removed', async () => {
  await command('staff add --email linked@example.com --role viewer');
  await withDatabase(databaseUrl, (db) =>
    db.query(`INSERT INTO account (id, "accountId", "providerId", "userId")
      SELECT id, 'https://login.example 1', 'oidc', id FROM "user" WHERE email = 'linked@example.com'`),
  );
  expect((await command('oidc unlink --email linked@example.com')).stdout).toContain('Unlinked linked@example.com');
  expect((await command('oidc unlink --all')).stdout).toContain('Unlinked 0 accounts');
});

test('an API key is printed once, and can be revoked', async () => {
  const created = await command('api-key create --name CRM --role viewer --expires-in 90d');
  expect(created.stdout).toMatch(/^vok_\S+\n$/);

  expect(await command(`api-key revoke ${/key_\w+/.exec(created.stderr)}`)).toMatchObject({ code: 0 });

  const { stdout } = await command('api-key list');
  expect(stdout).toMatch(/viewer .* revoked .* CRM/);
  expect(stdout).not.toContain(created.stdout.trim());
});

test.each([
  ['api', {}, /SMTP_URL: not set.*\n.*MAIL_FROM: not set.*\n.*BETTER_AUTH_SECRET: not set/],
  ['migrate', { DATABASE_URL: 'postgres://user:hunter2@/db?host=/nonexistent' }, /^DATABASE_URL: cannot connect/],
  ['reconcile', {}, /^TEMPORAL_ADDRESS: not set/],
  ['staff add --email a@example.com --role boss', {}, /choices are .*reviewer/],
])('`%s` fails with its cause and no stack', async (line, env, cause) => {
  const { code, stderr } = await command(line, env);
  expect({ code, stderr }).toEqual({ code: 1, stderr: expect.stringMatching(cause) });
  expect(stderr).not.toMatch(/^ +at |hunter2/m);
});

test('a .env that Notepad saved as .env.txt is not passed over in silence', async () => {
  const folder = mkdtempSync(join(cwd, 'notepad-'));
  writeFileSync(join(folder, '.env.txt'), 'PORT=3100\r\n');

  expect(await run(['api'], { cwd: folder })).toMatchObject({ code: 1, stderr: expect.stringContaining('.env.txt') });
});

test('a preset is checked without a server, published once, and shown as it was written', async () => {
  const { stdout: preset } = await command('policy preset eu-trader');
  writeFileSync(join(cwd, 'policy.yaml'), `\uFEFF${preset.replaceAll('\n', '\r\n')}`, 'utf16le');
  const withKey = { ENCRYPTION_KEYS: 'ab'.repeat(32) };

  expect((await command('policy check -', { DATABASE_URL: 'unusable' }, preset)).stdout).toContain('is valid');
  expect(await command('policy publish policy.yaml')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('ENCRYPTION_KEYS'),
  });
  expect((await command('policy publish policy.yaml', withKey)).stdout).toBe('Published version 1.\n');
  expect((await command('policy publish policy.yaml', withKey)).stdout).toContain('Nothing was published');
  expect((await command('policy show')).stdout).toBe(preset);
});

test("a policy's faults are printed with their file and line", async () => {
  writeFileSync(join(cwd, 'bad.yaml'), 'requirements:\n  - { key: a, type: ibn, label: A }\n');
  expect(await command('policy check bad.yaml')).toMatchObject({
    code: 1,
    stderr: 'bad.yaml:2:15: requirements.0.type: "ibn" is not known. Did you mean "iban"?\n',
  });
  expect((await command('policy check missing.yaml')).stderr).toContain('no such file');
});
