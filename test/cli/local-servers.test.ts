import { statSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import pg from 'pg';
import { connectClient } from '../../runtime/temporal.js';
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
