import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from '@jest/globals';
import { recordedProcess } from '../../cli/local/process-record.js';
import { connectClient } from '../../runtime/temporal.js';
import { eventually } from '../support/eventually.js';
import { bannerOf, type Command, launch, run } from '../cli/command.js';
import { business, call } from '../cli/http.js';
import { quietPort } from '../support/ports.js';

// Only its owner may enter this folder, which is the hard case for Postgres under root.
const home = mkdtempSync(join(tmpdir(), 'vendor-onboarding-start-'));
const launched: Command[] = [];

afterAll(async () => {
  await Promise.all(launched.map((command) => command.signal('SIGTERM')));
  rmSync(home, { recursive: true });
}, 120_000);

async function start(cwd: string) {
  // With port 0, one of the start's own connections can take the port that it picked, before the API listens.
  const command = launch(['start'], { cwd, env: { PORT: String(await quietPort()) } });
  launched.push(command);
  const shown = await bannerOf(command);
  return { ...command, shown, api: shown('API') };
}

async function runOf(address: string, applicationId: string) {
  const temporal = { address, namespace: 'default', taskQueue: 'unused', uiUrl: null };
  const { client, close } = connectClient({ temporal });
  const handle = client.workflow.getHandle(`vendor-application/${applicationId}`);
  return eventually(() => handle.describe()).finally(close);
}

async function liveServers(cwd: string) {
  const records = ['postgres.pid', 'temporal.pid'].map((name) => recordedProcess(join(cwd, '.data', name)));
  return (await Promise.all(records)).flatMap((record) => record?.pid ?? []);
}

test('an application outlives Ctrl-C and kill -9, and its first run approves it', async () => {
  const cwd = mkdtempSync(join(home, 'restart-'));
  const first = await start(cwd);
  const admin = { email: first.shown('Sign in as'), password: first.shown('Password') };
  const applicant = { name: 'Applicant', email: 'applicant@example.com', password: 'a long password' };
  const { token } = (await call(first.api, 'POST /api/auth/sign-up/email', undefined, applicant)).body;
  const { id } = (await call(first.api, 'POST /vendor/applications', token, business('acme'))).body.data;
  const { runId } = await runOf(first.shown('Temporal'), id);
  const servers = await liveServers(cwd);
  expect(servers).toHaveLength(2);

  expect(await first.signal('SIGINT')).toMatchObject({ code: 0, stderr: '' });
  for (const pid of servers) expect(() => process.kill(pid, 0)).toThrow('ESRCH');
  expect((await run(['staff', 'list'], { cwd })).stdout).toContain(admin.email);

  await (await start(cwd)).signal('SIGKILL');
  await eventually(async () => (await liveServers(cwd)).length === 0);

  const { api, shown, printed } = await start(cwd);
  expect(printed.stdout).not.toContain(admin.password);
  const staff = (await call(api, 'POST /api/auth/sign-in/email', undefined, admin)).body.token;
  expect([200, 202]).toContain((await call(api, `POST /admin/vendor/applications/${id}/approve`, staff)).status);
  const mail = await eventually(async () => (await call(shown('Mail inbox'), 'GET /api/messages')).body[0] ?? null);
  expect(mail).toMatchObject({ to: [applicant.email], subject: expect.stringContaining('approved') });
  expect(await runOf(shown('Temporal'), id)).toMatchObject({ runId });
}, 240_000);

test('start avoids taken ports, records its versions, and keeps a second start out', async () => {
  const cwd = mkdtempSync(join(home, 'crowded-'));
  const usualPorts = [5432, 7233, 8233, 1025, 8025];
  const squatters = usualPorts.map((port) => createServer().listen(port, '127.0.0.1'));
  await Promise.allSettled(squatters.map((server) => once(server, 'listening')));

  const { shown } = await start(cwd).finally(() => squatters.forEach((server) => server.close()));

  const addresses = ['Postgres', 'Temporal', 'Temporal UI', 'SMTP', 'Mail inbox'].map(shown);
  for (const address of addresses) expect(usualPorts).not.toContain(Number(/127\.0\.0\.1:(\d+)/.exec(address)![1]));
  expect((await fetch(shown('Temporal UI'))).status).toBe(200);
  expect(JSON.parse(readFileSync(join(cwd, '.data', 'format.json'), 'utf8'))).toEqual({
    format: 1,
    postgres: expect.stringMatching(/^18\./),
    temporal: expect.stringMatching(/^\d+\.\d+/),
  });
  expect(await run(['start'], { cwd })).toMatchObject({ code: 1, stderr: expect.stringMatching(/DATA_DIR .* in use/) });
  expect(await run(['reconcile'], { cwd })).toMatchObject({ code: 0, stdout: expect.stringContaining('decisions: 0') });
  expect(await run(['doctor'], { cwd })).toMatchObject({ code: 0, stdout: expect.stringMatching(/^smtp +ok/m) });
}, 120_000);

test('a taken PORT stops the start with its name', async () => {
  const squatter = createServer().listen(0, '127.0.0.1');
  await once(squatter, 'listening');
  const PORT = String((squatter.address() as AddressInfo).port);

  const { code, stderr } = await run(['start'], { cwd: home, env: { PORT } }).finally(() => squatter.close());

  expect({ code, stderr }).toEqual({ code: 1, stderr: expect.stringContaining(`PORT: port ${PORT} is in use`) });
});
