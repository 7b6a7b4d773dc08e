import { randomUUID } from 'node:crypto';
import pg from 'pg';
import { findBinary, timeSkippingServer } from '../../cli/local/temporal-binaries.js';

function fromGlobalSetup(name: string): string {
  const value = process.env[name];
  if (!value) throw new Error(`${name} is set by jest's global setup. Run the tests with \`npm test\`.`);
  return value;
}

export const workflowBundlePath = fromGlobalSetup('TEST_WORKFLOW_BUNDLE');

/** The URL of a new, empty database. It goes when the run's Postgres does. */
export async function createDatabase(): Promise<string> {
  const url = new URL(fromGlobalSetup('TEST_POSTGRES_URL'));
  const name = `test_${randomUUID().replaceAll('-', '')}`;
  const client = new pg.Client(url.href);
  await client.connect();
  try {
    await client.query(`CREATE DATABASE ${name}`);
  } finally {
    await client.end();
  }
  url.pathname = name;
  return url.href;
}

/** All test files share this server and its `default` namespace, so each takes a task queue of its own. */
export function temporalAddress(): string {
  return fromGlobalSetup('TEST_TEMPORAL_ADDRESS');
}

export function timeSkippingServerPath(): Promise<string> {
  return findBinary(timeSkippingServer, process.env);
}
