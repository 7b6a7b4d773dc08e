import { randomUUID } from 'node:crypto';
import { copyFile, mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startPostgres } from '../../cli/local/postgres.js';
import { findBinary, temporalCli } from '../../cli/local/temporal-binaries.js';
import { startTemporal } from '../../cli/local/temporal.js';
import { bundleWorkflows } from '../../scripts/bundle-workflows.js';
import { root } from '../../scripts/run.js';
import { isBuilt } from '../../scripts/set-up.js';
import { quietPort } from '../support/ports.js';

/** No test crashes this server, and none of its databases lives long enough to need a vacuum. */
const parameters = { max_connections: 500, fsync: 'off', full_page_writes: 'off', autovacuum: 'off' };

/** Starts the one Postgres and the one Temporal of a jest run, and gives the function that removes them. */
export async function startSharedServers() {
  const folder = await mkdtemp(join(tmpdir(), 'vendor-onboarding-test-'));
  const stops: (() => Promise<void>)[] = [];

  async function postgres() {
    const server = await startPostgres({ folder, port: await quietPort(), password: randomUUID(), parameters });
    stops.push(server.stop);
    process.env.TEST_POSTGRES_URL = server.url;
  }

  async function temporal() {
    const binary = await findBinary(temporalCli, process.env, console.error);
    const server = await startTemporal({ binary, folder, port: await quietPort() });
    stops.push(server.stop);
    process.env.TEST_TEMPORAL_ADDRESS = server.address;
  }

  async function bundle() {
    const file = join(folder, 'workflow-bundle.js');
    await (isBuilt() ? copyFile(join(root, 'dist', 'workflow-bundle.js'), file) : bundleWorkflows(file));
    process.env.TEST_WORKFLOW_BUNDLE = file;
  }

  async function stop() {
    await Promise.all(stops.map((stopServer) => stopServer()));
    await rm(folder, { recursive: true, force: true });
  }

  const results = await Promise.allSettled([postgres(), temporal(), bundle()]);
  const failed = results.find((result) => result.status === 'rejected');
  if (!failed) return stop;
  await stop();
  throw failed.reason;
}
