import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import { connectClient } from '../../runtime/temporal.js';
import { bannerOf, type Command, launch } from '../cli/command.js';
import { password } from '../support/password.js';
import { quietPort } from '../support/ports.js';
import type { Build } from './releases.js';

export const adminEmail = 'admin@example.com';

/** One DATA_DIR, on which one build after another runs `start` at the same address. */
export async function createInstallation() {
  const folder = await mkdtemp(join(tmpdir(), 'vendor-onboarding-upgrade-'));
  const port = await quietPort();
  const settings = {
    PORT: String(port),
    ADMIN_EMAIL: adminEmail,
    ADMIN_PASSWORD: password,
    RATE_LIMIT: 'off',
    DECISION_WAIT: '2s',
    WEBHOOK_ALLOW_PRIVATE: 'true',
    // Answers hold links to the Web UI, whose port may differ from start to start.
    TEMPORAL_UI_URL: 'http://temporal.example',
  };
  let running: Command | undefined;
  let disconnect: (() => Promise<unknown>) | undefined;

  async function stop() {
    await disconnect?.();
    disconnect = undefined;
    await running?.signal('SIGINT');
  }

  /** Stops the build that is running, and starts this one. */
  async function start({ bin }: Build, env: Record<string, string> = {}) {
    await stop();
    running = launch(['start'], { cwd: folder, bin, env: { ...settings, ...env } });
    const shown = await bannerOf(running);
    const addresses = JSON.parse(await readFile(join(folder, '.data', 'run', 'addresses.json'), 'utf8'));
    const { databaseUrl, temporalAddress: address } = addresses;
    const sql = new pg.Client(databaseUrl);
    await sql.connect();
    const { client, close } = connectClient({
      temporal: { address, namespace: 'default', taskQueue: '', uiUrl: null },
    });
    disconnect = () => Promise.all([sql.end(), close()]);
    return { shown, databaseUrl, sql, temporal: client };
  }

  return {
    url: `http://127.0.0.1:${port}`,
    start,
    remove: () => stop().then(() => rm(folder, { recursive: true, force: true })),
  };
}

export type Installation = Awaited<ReturnType<typeof createInstallation>>;
export type Started = Awaited<ReturnType<Installation['start']>>;
