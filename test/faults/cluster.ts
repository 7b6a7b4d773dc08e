import { randomBytes, randomUUID } from 'node:crypto';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import { startInbox } from '../../cli/local/inbox.js';
import { startPostgres } from '../../cli/local/postgres.js';
import { findBinary, temporalCli } from '../../cli/local/temporal-binaries.js';
import { startTemporal } from '../../cli/local/temporal.js';
import { connectClient } from '../../runtime/temporal.js';
import { type Command, launch, run, todaysBin } from '../cli/command.js';
import { call } from '../cli/http.js';
import { eventually } from '../support/eventually.js';
import { quietPort } from '../support/ports.js';
import { type Posted, startReceiver } from '../support/webhook-receiver.js';
import { startRegister } from './checks/register.js';

export type Cluster = Awaited<ReturnType<typeof createCluster>>;

/** Starting what runs, or stopping what does not, does nothing. */
function restartable<Running extends { pid?: number; stop(): Promise<unknown> }>(start: () => Promise<Running>) {
  let running: Running | undefined;
  return {
    async start() {
      running ??= await start();
    },
    signal: (signal: NodeJS.Signals) => void (running?.pid && process.kill(running.pid, signal)),
    async stop() {
      const stopping = running;
      running = undefined;
      await stopping?.stop();
    },
  };
}

/** The service as production runs it, with servers of its own that a test may break. Only its register runs as yet. */
export async function createCluster({ replicas = 1, settings = {}, bin = todaysBin } = {}) {
  const folder = await mkdtemp(join(tmpdir(), 'vendor-onboarding-faults-'));
  const binary = await findBinary(temporalCli, process.env);
  const [postgresPort, temporalPort, smtpPort, webPort, receiverPort] = await Promise.all(
    Array.from({ length: 5 }, quietPort),
  );
  const password = randomUUID();
  const temporalAddress = `127.0.0.1:${temporalPort}`;
  const register = await startRegister();
  const env = {
    DATABASE_URL: `postgres://postgres:${password}@127.0.0.1:${postgresPort}/postgres`,
    TEMPORAL_ADDRESS: temporalAddress,
    SMTP_URL: `smtp://127.0.0.1:${smtpPort}`,
    MAIL_FROM: 'onboarding@example.com',
    BETTER_AUTH_SECRET: randomUUID(),
    ENCRYPTION_KEYS: randomBytes(32).toString('hex'),
    DECISION_WAIT: '2s',
    WEBHOOK_ALLOW_PRIVATE: 'true',
    NODE_OPTIONS: '--max-old-space-size=256',
    ...register.env,
    ...settings,
  };
  const launched: { role: string; command: Command; askedToEnd: boolean }[] = [];

  async function roleProcess(role: 'api' | 'worker') {
    const [port, metricsPort] = [await quietPort(), await quietPort()];
    const url = `http://127.0.0.1:${port}`;
    let current: (typeof launched)[number] | undefined;
    return {
      url,
      metrics: async () => (await fetch(`http://127.0.0.1:${metricsPort}/metrics`)).text(),
      prints: (pattern: RegExp) => current!.command.prints(pattern),
      async start() {
        if (!current) {
          const ports = { PORT: String(port), METRICS_PORT: String(metricsPort) };
          current = {
            role,
            command: launch([role], { cwd: folder, env: { ...env, ...ports }, bin }),
            askedToEnd: false,
          };
          launched.push(current);
        }
        const { command } = current;
        const answers = async () =>
          role === 'api' ? (await call(url, 'GET /healthz')).status === 200 : command.printed.stdout !== '';
        await eventually(async () => !command.isRunning() || answers());
        if (!command.isRunning()) throw new Error(`The ${role} ended: ${JSON.stringify(command.printed)}`);
      },
      async stop(signal: NodeJS.Signals = 'SIGKILL') {
        const stopping = current;
        current = undefined;
        return stopping && Object.assign(stopping, { askedToEnd: true }).command.signal(signal);
      },
    };
  }

  const posted: Posted[] = [];
  const mailFolder = join(folder, 'mail');
  const servers = {
    postgres: restartable(() => startPostgres({ folder, port: postgresPort, password })),
    temporal: restartable(() => startTemporal({ binary, folder, port: temporalPort })),
    smtp: restartable(() => startInbox({ folder: mailFolder, smtpPort, webPort })),
    receiver: restartable(() => startReceiver(receiverPort, posted)),
  };
  const apis = await Promise.all(Array.from({ length: replicas }, () => roleProcess('api')));
  const workers = await Promise.all(Array.from({ length: replicas }, () => roleProcess('worker')));
  const { client, close } = connectClient({
    temporal: { address: temporalAddress, namespace: 'default', taskQueue: 'unused', uiUrl: null },
  });

  /** Throws unless the command succeeds. */
  async function command(line: string): Promise<string> {
    const { code, stdout, stderr } = await run(line.split(' '), { cwd: folder, env, bin });
    if (code !== 0) throw new Error(`${line} failed: ${stdout}${stderr}`);
    return stdout.trim();
  }

  /** Temporal may refuse a call for a while, as for a run that is closing. The command then tells its operator to run it again. */
  async function reconcile(triesLeft = 2): Promise<void> {
    try {
      await command('reconcile');
    } catch (error) {
      if (triesLeft === 0 || !String(error).includes('Could not hand over')) throw error;
      console.warn(String(error));
      await reconcile(triesLeft - 1);
    }
  }

  /** A connection of its own each time, since Postgres may have restarted since the last. */
  async function connect(database = 'postgres'): Promise<pg.Client> {
    const connection = new pg.Client(new URL(database, env.DATABASE_URL).href).on('error', () => undefined);
    await connection.connect();
    return connection;
  }

  /** Its sockets stay open and silent, as when a network is cut. Each connection has a process of its own. */
  async function whilePostgresIsFrozen<Result>(act: () => Promise<Result>): Promise<Result> {
    const connection = await connect();
    servers.postgres.signal('SIGSTOP');
    const { rows } = await connection
      .query(`SELECT pid FROM pg_stat_activity WHERE backend_type = 'client backend' AND pid <> pg_backend_pid()`)
      .finally(() => connection.end());
    // A stopped server reaps no child, so none of these ids can be gone or reused.
    for (const { pid } of rows) process.kill(pid, 'SIGSTOP');
    try {
      return await act();
    } finally {
      for (const { pid } of rows) process.kill(pid, 'SIGCONT');
      servers.postgres.signal('SIGCONT');
    }
  }

  let migrated: Promise<unknown> | undefined;
  return {
    ...servers,
    register,
    folder,
    apis,
    workers,
    client,
    temporalAddress,
    launched,
    posted,
    mailFolder,
    receiverUrl: `http://127.0.0.1:${receiverPort}/events`,
    smtpPort,
    command,
    reconcile,
    connect,
    whilePostgresIsFrozen,
    /** Whatever is started from now on runs this build. */
    deploy: (otherBin: string) => void (bin = otherBin),
    async sql(text: string, values?: unknown[], database?: string): Promise<any[]> {
      const connection = await connect(database);
      return (await connection.query(text, values).finally(() => connection.end())).rows;
    },
    async deleteTemporalState() {
      for (const suffix of ['', '-wal', '-shm']) await rm(join(folder, `temporal.db${suffix}`), { force: true });
    },
    /** Starts whatever is not running. */
    async start() {
      await Promise.all(Object.values(servers).map((server) => server.start()));
      await (migrated ??= command('migrate'));
      await Promise.all([...apis, ...workers].map((process) => process.start()));
      await Promise.all(workers.map((worker) => worker.prints(/The worker is running/)));
      for (const { url } of apis) await eventually(async () => (await call(url, 'GET /readyz')).status === 200);
    },
    async remove() {
      await Promise.all([close(), register.stop(), ...[...apis, ...workers].map((process) => process.stop())]);
      servers.temporal.signal('SIGKILL');
      await Promise.all(Object.values(servers).map((server) => server.stop()));
      await rm(folder, { recursive: true, force: true });
    },
  };
}
