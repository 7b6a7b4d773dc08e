import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from '@jest/globals';
import { quietPort } from '../support/ports.js';
import { createDatabase, temporalAddress } from '../support/servers.js';
import { launch } from './command.js';

const cwd = mkdtempSync(join(tmpdir(), 'vendor-onboarding-output-'));
afterAll(() => rmSync(cwd, { recursive: true }));

const configured = {
  DATABASE_URL: await createDatabase(),
  TEMPORAL_ADDRESS: temporalAddress(),
  TEMPORAL_TASK_QUEUE: randomUUID(),
  SMTP_URL: 'smtps://mailer:hunter2@mail.invalid',
  MAIL_FROM: 'vendors@example.com',
  BETTER_AUTH_SECRET: randomUUID(),
};

/** All that a command prints in a life with one request. */
async function outputOf(name: string, env: Record<string, string> = {}) {
  const PORT = String(await quietPort());
  const command = launch([name], { cwd, env: { ...configured, PORT, ...env } });
  try {
    await command.prints(/The API is listening/);
    await fetch(`http://127.0.0.1:${PORT}/vendor/profile`);
  } finally {
    await command.signal('SIGTERM');
  }
  return command.printed.stdout;
}

test('requests do not push the addresses of `start` off the screen, unless LOG_LEVEL asks for them', async () => {
  const [usual, debug] = await Promise.all([outputOf('start'), outputOf('start', { LOG_LEVEL: 'debug' })]);
  expect(usual).not.toMatch(/\/vendor\/profile|in clear/);
  expect(debug).toContain('/vendor/profile');
});

test('`api` logs each request', async () => {
  expect(await outputOf('api')).toContain('"route":"/vendor/profile"');
});

test('a worker warns as it starts if the SMTP password or Temporal’s key may go in clear', async () => {
  const SMTP_URL = 'smtp://mailer:hunter2@mail.invalid?requireTLS=false';
  const worker = launch(['worker'], {
    cwd,
    env: { ...configured, SMTP_URL, TEMPORAL_API_KEY: 'hunter2', TEMPORAL_TLS: 'off' },
  });
  await worker.prints(/The worker is running|Cannot/).finally(() => worker.signal('SIGTERM'));

  expect(worker.printed.stdout).toMatch(/"level":"warn".*password.*in clear/);
  expect(worker.printed.stdout).toMatch(/"level":"warn".*TEMPORAL_API_KEY.*in clear/);
  expect(worker.printed.stdout).not.toContain('hunter2');
});
