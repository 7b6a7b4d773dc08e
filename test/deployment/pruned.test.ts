import { execFile } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import {
  copyFileSync,
  existsSync,
  linkSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { root } from '../../scripts/run.js';
import { launch, run } from '../cli/command.js';
import { business, call } from '../cli/http.js';
import { quietPort } from '../support/ports.js';
import { createDatabase, temporalAddress } from '../support/servers.js';
import { startSmtp } from '../support/smtp.js';

// Outside the checkout, where Node would find whatever is missing.
const cwd = mkdtempSync(join(tmpdir(), 'vendor-onboarding-pruned-'));
const bin = join(cwd, 'bin/vendor-onboarding.js');
const smtp = await startSmtp();
afterAll(() => Promise.all([smtp.stop(), rmSync(cwd, { recursive: true })]), 60_000);

const copyFile = statSync(cwd).dev === statSync(root).dev ? linkSync : copyFileSync;
const node = (...args: string[]) => promisify(execFile)(process.execPath, args, { cwd });
const prune = () => node(join(root, 'deploy/prune.js'));
const record = (packages: object) =>
  writeFileSync(join(cwd, 'node_modules/.package-lock.json'), JSON.stringify({ packages }));
const filesIn = (folder: string) => readdirSync(folder, { recursive: true }).map((name) => join(folder, `${name}`));

/** By hard links where it can, which is much quicker. Nested packages are left out. */
function copy(folder: string) {
  mkdirSync(join(cwd, folder), { recursive: true });
  for (const entry of readdirSync(join(root, folder), { withFileTypes: true })) {
    const path = join(folder, entry.name);
    if (!entry.isDirectory()) copyFile(join(root, path), join(cwd, path));
    else if (entry.name !== 'node_modules') copy(path);
  }
}

// As the Dockerfile does, with copies in place of `npm ci --omit=dev`.
beforeAll(async () => {
  const locked = Object.entries<any>(JSON.parse(readFileSync(join(root, 'package-lock.json'), 'utf8')).packages);
  const installed = locked.filter(([path, { dev }]) => path && !dev && existsSync(join(root, path)));
  copyFile(join(root, 'package.json'), join(cwd, 'package.json'));
  for (const folder of ['bin', 'dist', ...installed.map(([path]) => path)]) copy(folder);
  record(Object.fromEntries(installed));
  await prune();
}, 180_000);

test('a pruned install is small', () => {
  const bytes = filesIn(cwd).reduce((sum, path) => sum + statSync(path).size, 0);
  expect(bytes / 2 ** 20).toBeLessThan(150);
});

test("every module but the local inbox's loads in it", async () => {
  const unloaded = /dist\/(web\/|workflow-bundle|.*swagger-ui|cli\/local\/(inbox|mailbox)\.js)/;
  const modules = filesIn(join(cwd, 'dist')).filter((path) => path.endsWith('.js') && !unloaded.test(path));
  expect(modules.length).toBeGreaterThan(100);
  writeFileSync(join(cwd, 'all.js'), modules.map((path) => `import ${JSON.stringify(path)};`).join('\n'));
  await node('all.js');
});

test('so do the OpenTelemetry packages, which no module imports until it needs them', async () => {
  const { dependencies } = JSON.parse(readFileSync(join(cwd, 'package.json'), 'utf8'));
  const names = Object.keys(dependencies).filter((name) => name.startsWith('@opentelemetry/'));
  expect(names.filter((name) => name.includes('exporter'))).toHaveLength(3);
  await node('--input-type=module', '-e', names.map((name) => `import '${name}';`).join(''));
});

test('it onboards a vendor, and serves the reference page', async () => {
  const env = {
    PORT: String(await quietPort()),
    DATABASE_URL: await createDatabase(),
    TEMPORAL_ADDRESS: temporalAddress(),
    TEMPORAL_TASK_QUEUE: randomUUID(),
    DECISION_WAIT: '40s',
    SMTP_URL: smtp.url,
    MAIL_FROM: 'onboarding@example.com',
    BETTER_AUTH_SECRET: 'a secret of more than thirty-two characters',
  };
  const options = { cwd, bin, env };
  const url = `http://127.0.0.1:${env.PORT}`;
  expect(await run(['migrate'], options)).toMatchObject({ code: 0 });
  const [api, worker] = [launch(['api'], options), launch(['worker'], options)];
  try {
    const key = (await run(['api-key', 'create', '--name', 'Test', '--role', 'reviewer'], options)).stdout.trim();
    await api.prints(/"port":/);
    const owner = { name: 'Owner', email: 'owner@acme.example', password: 'a long password' };
    const { token } = (await call(url, 'POST /api/auth/sign-up/email', undefined, owner)).body;
    const { id } = (await call(url, 'POST /vendor/applications', token, business('acme'))).body.data;

    expect((await call(url, `POST /admin/vendor/applications/${id}/approve`, key, {})).status).toBe(200);
    await smtp.waitFor(owner.email, /approved|welcome/i);
    expect((await fetch(`${url}/docs/swagger-ui-bundle.js`, { method: 'HEAD' })).status).toBe(200);
  } finally {
    await Promise.all([api.signal('SIGTERM'), worker.signal('SIGTERM')]);
  }
});

test.each([
  ['DATABASE_URL', { SMTP_URL: 'smtp://127.0.0.1' }],
  ['SMTP_URL', { DATABASE_URL: 'postgres://127.0.0.1/unused' }],
])('without %s, its `start` names what was pruned and the cure', async (name, given) => {
  const env = { PORT: String(await quietPort()), TEMPORAL_ADDRESS: temporalAddress(), ...given };
  const { code, stderr } = await run(['start'], { cwd, bin, env });
  expect(stderr).toMatch(new RegExp(`^The local .*prun.*npm ci.*${name}\\.\n$`));
  expect(code).toBe(1);
});

test('an install with development packages is left alone', async () => {
  record({ 'node_modules/zod': { dev: true } });
  await expect(prune()).rejects.toMatchObject({ code: 1, stderr: expect.stringContaining('--omit=dev') });
});
