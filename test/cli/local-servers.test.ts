import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import pg from 'pg';
import { startOnFreePorts } from '../../cli/local/free-ports.js';
import { findBinary, temporalCli } from '../../cli/local/temporal-binaries.js';
import { startTemporal } from '../../cli/local/temporal.js';
import { connectClient } from '../../runtime/temporal.js';
import { eventually } from '../support/eventually.js';
import { quietPort } from '../support/ports.js';
import { createDatabase, temporalAddress, timeSkippingServerPath } from '../support/servers.js';

test('the local Postgres speaks UTF-8, listens on loopback and wants its password', async () => {
  const url = new URL(await createDatabase());
  const client = new pg.Client(url.href);
  await client.connect();
  const { rows } = await client.query(
    `SELECT current_setting('server_encoding') AS encoding, current_setting('listen_addresses') AS host, lower('É')`,
  );
  await client.end();
  expect(rows).toEqual([{ encoding: 'UTF8', host: '127.0.0.1', lower: 'é' }]);

  url.password = 'wrong';
  await expect(new pg.Client(url.href).connect()).rejects.toMatchObject({ code: '28P01' });
});

test('the local Temporal keeps closed runs for 30 days', async () => {
  const { client, close } = connectClient({
    temporal: { address: temporalAddress(), namespace: 'default', taskQueue: 'unused', uiUrl: null },
  });
  const { config } = await client.workflowService.describeNamespace({ namespace: 'default' });
  await close();
  expect(Number(config?.workflowExecutionRetentionTtl?.seconds)).toBe(30 * 86_400);
});

test('a downloaded binary is executable', async () => {
  expect(statSync(await timeSkippingServerPath()).mode & 0o111).toBe(0o111);
});

/** Temporal checks its port, creates its database, and only then binds the port. Gives null if it was the quicker. */
async function startWhileItsPortIsTaken() {
  const [binary, usual] = [await findBinary(temporalCli, process.env), await quietPort()];
  const folder = mkdtempSync(join(tmpdir(), 'vendor-onboarding-ports-'));
  const starting = startOnFreePorts(
    async (pickPort) => startTemporal({ binary, folder, port: await pickPort(usual) }),
    [],
  );
  const stranger = createServer((socket) => socket.destroy());
  try {
    await Promise.race([starting, eventually(() => existsSync(join(folder, 'temporal.db')))]);
    const isTaken = await once(stranger.listen(usual, '127.0.0.1'), 'listening').catch(() => false);
    const server = await starting;
    await server.stop();
    if (!isTaken) return null;
    return { usual, address: server.address, firstLog: readFileSync(join(folder, 'temporal.log.previous'), 'utf8') };
  } finally {
    stranger.close();
    rmSync(folder, { recursive: true });
  }
}

test('the local Temporal takes another port when a program takes its own while it starts', async () => {
  let started = null;
  while (!started) started = await startWhileItsPortIsTaken();
  expect(started.firstLog).toContain('Failed to start gRPC listener');
  expect(started.address).not.toBe(`127.0.0.1:${started.usual}`);
});
