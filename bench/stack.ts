import { type ChildProcess, execFile, spawn } from 'node:child_process';
import { createHmac, randomBytes, randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { openSync } from 'node:fs';
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import type { Client } from '@temporalio/client';
import pg from 'pg';
import { SMTPServer } from 'smtp-server';
import type { Lifetime } from '../cli/lifetime.js';
import { startPostgres } from '../cli/local/postgres.js';
import { findBinary, temporalCli } from '../cli/local/temporal-binaries.js';
import { startTemporal } from '../cli/local/temporal.js';
import { freePort, loopback } from '../runtime/ports.js';
import { connectClient } from '../runtime/temporal.js';
import { today } from '../test/compat/releases.js';
import { closedRegisters } from '../test/support/closed-registers.js';
import type { Credentials } from './http.js';
import { pollUntil } from './timing.js';
import { type Usage, usageOfProcess } from './usage.js';

/** Durability is Postgres's default. The memory is what a small production server would get. */
const parameters = { shared_buffers: '1GB', max_wal_size: '4GB', shared_preload_libraries: 'pg_stat_statements' };

export const parts = ['temporal', 'worker', 'api', 'postgres'] as const;
export type Part = (typeof parts)[number];

export interface Stack {
  url: string;
  databaseUrl: string;
  sql: pg.Client;
  temporal: Client;
  temporalAddress: string;
  mailsReceived(): number;
  usageOf(part: Part): Promise<Usage>;
  /** The session tokens of new users. They are inserted, since a sign-up is nearly all password hashing. */
  newUsers(count: number, role?: string): Promise<string[]>;
  cookieOf(token: string): Credentials;
  /** Runs the build's own command. */
  migrate(): Promise<unknown>;
  /** Runs any of the build's commands. */
  command(...args: string[]): Promise<unknown>;
  /** Starts another build's API on the same servers, and gives its address. */
  startApiOf(bin: string): Promise<string>;
  /** Starts a further worker, which runs until the end. */
  addWorker(): Promise<void>;
  /** Runs `work` between a stop of the API and worker and a fresh start. */
  whileStopped(work: () => Promise<void>): Promise<void>;
}

export async function stopProcess(child: ChildProcess): Promise<void> {
  if (child.exitCode === null && child.kill('SIGTERM')) await once(child, 'exit');
}

async function startSmtp({ defer }: Lifetime): Promise<{ url: string; received(): number }> {
  let received = 0;
  const server = new SMTPServer({
    authOptional: true,
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    closeTimeout: 1,
    onData: (stream, _session, done) => stream.resume().on('end', () => ((received += 1), done())),
  });
  const port = await freePort();
  await new Promise<void>((resolve) => server.on('error', () => undefined).listen(port, loopback, resolve));
  defer(() => new Promise<void>((resolve) => server.close(resolve)));
  return { url: `smtp://${loopback}:${port}`, received: () => received };
}

/** The built `api` and `worker` on real servers in a temporary folder. */
export async function startStack(
  lifetime: Lifetime,
  { bin } = today,
  settings: Record<string, string> = {},
): Promise<Stack> {
  const { defer } = lifetime;
  const folder = await mkdtemp(join(tmpdir(), 'vendor-onboarding-bench-'));
  defer(() => rm(folder, { recursive: true, force: true }));
  const postgres = await startPostgres({ folder, port: await freePort(), password: randomUUID(), parameters });
  defer(postgres.stop);
  const binary = await findBinary(temporalCli, process.env, console.error);
  const server = await startTemporal({ binary, folder, port: await freePort() });
  defer(server.stop);
  const smtp = await startSmtp(lifetime);
  const sql = new pg.Client(postgres.url);
  await sql.connect();
  defer(() => sql.end());
  await sql.query('CREATE EXTENSION pg_stat_statements');
  const temporal = connectClient({
    temporal: { address: server.address, namespace: 'default', taskQueue: '', uiUrl: null },
  });
  defer(temporal.close);

  const port = await freePort();
  const url = `http://${loopback}:${port}`;
  const metricsPorts = { api: await freePort(), worker: await freePort() };
  const env = {
    PORT: String(port),
    DATABASE_URL: postgres.url,
    TEMPORAL_ADDRESS: server.address,
    SMTP_URL: smtp.url,
    MAIL_FROM: 'onboarding@example.com',
    BETTER_AUTH_SECRET: randomUUID(),
    ENCRYPTION_KEYS: randomBytes(32).toString('hex'),
    // So that a slow machine gives a slow figure, and not a 202.
    DECISION_WAIT: '2m',
    ...closedRegisters,
    ...settings,
  };

  const command = (...args: string[]): Promise<unknown> =>
    promisify(execFile)(process.execPath, [bin, ...args], { cwd: folder, env });
  const migrate = (): Promise<unknown> => command('migrate');
  await migrate();

  let processes: ChildProcess[] = [];
  const stop = (): Promise<unknown> => Promise.all(processes.map(stopProcess));
  defer(stop);
  async function start(): Promise<void> {
    await sql.query(`UPDATE temporal_namespace SET worker_seen_at = '-infinity'`);
    const log = openSync(join(folder, 'service.log'), 'a');
    const profiling = process.env.BENCH_PROFILES ? ['--cpu-prof', `--cpu-prof-dir=${process.env.BENCH_PROFILES}`] : [];
    processes = Object.entries(metricsPorts).map(([role, metricsPort]) =>
      spawn(process.execPath, [...profiling, bin, role], {
        cwd: folder,
        env: { ...env, METRICS_PORT: String(metricsPort) },
        stdio: ['ignore', log, 'inherit'],
      }),
    );
    const readiness = (): Promise<string> => fetch(`${url}/readyz`).then((response) => response.text(), String);
    await pollUntil(
      'the service',
      async () => {
        if (processes.some(({ exitCode }) => exitCode !== null))
          throw new Error('The API or the worker did not start.');
        return (await readiness()).includes('"ready"');
      },
      200,
    );
  }
  await start();

  return {
    url,
    databaseUrl: postgres.url,
    sql,
    temporal: temporal.client,
    temporalAddress: server.address,
    mailsReceived: smtp.received,
    migrate,
    command,
    usageOf(part) {
      const [api, worker] = processes;
      return usageOfProcess({ api, worker, postgres, temporal: server }[part]!.pid!);
    },
    cookieOf(token) {
      const signature = createHmac('sha256', env.BETTER_AUTH_SECRET).update(token).digest('base64');
      return { cookie: `better-auth.session_token=${encodeURIComponent(`${token}.${signature}`)}` };
    },
    async newUsers(count, role = 'user') {
      const { rows } = await sql.query(
        `WITH people AS (
           INSERT INTO "user" (id, name, email, role)
           SELECT gen_random_uuid(), 'Owner', gen_random_uuid() || '@example.com', $2 FROM generate_series(1, $1) RETURNING id)
         INSERT INTO session (id, token, "userId", "expiresAt")
         SELECT id, md5(random()::text || id), id, now() + interval '7 days' FROM people RETURNING token`,
        [count, role],
      );
      return rows.map(({ token }) => token);
    },
    async startApiOf(otherBin) {
      const [otherPort, metricsPort] = [await freePort(), await freePort()];
      const api = spawn(process.execPath, [otherBin, 'api'], {
        cwd: folder,
        env: { ...env, PORT: String(otherPort), METRICS_PORT: String(metricsPort) },
        stdio: ['ignore', openSync(join(folder, 'other.log'), 'a'), 'inherit'],
      });
      defer(() => stopProcess(api));
      const otherUrl = `http://${loopback}:${otherPort}`;
      await pollUntil(
        'the other API',
        async () => {
          if (api.exitCode !== null) throw new Error(`${otherBin} did not start.`);
          return fetch(`${otherUrl}/healthz`).then(
            ({ ok }) => ok,
            () => false,
          );
        },
        200,
      );
      return otherUrl;
    },
    async addWorker() {
      const log = join(folder, `worker-${randomUUID()}.log`);
      const worker = spawn(process.execPath, [bin, 'worker'], {
        cwd: folder,
        env: { ...env, METRICS_PORT: String(await freePort()) },
        stdio: ['ignore', openSync(log, 'a'), 'inherit'],
      });
      defer(() => stopProcess(worker));
      await pollUntil(
        'the further worker',
        async () => {
          if (worker.exitCode !== null) throw new Error('The further worker did not start.');
          return (await readFile(log, 'utf8')).includes('The worker is running');
        },
        200,
      );
    },
    async whileStopped(work) {
      await stop();
      await work();
      await start();
    },
  };
}
