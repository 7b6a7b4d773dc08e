import { execFile, type SpawnOptions } from 'node:child_process';
import { existsSync } from 'node:fs';
import { chmod, lchown, mkdir, readdir, readFile, rename, rm, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import pg from 'pg';
import { loopback } from '../../runtime/ports.js';
import { Failure } from '../failure.js';
import { postgresBinaries, type Account, type PostgresBinaries } from './postgres-binaries.js';
import { startServerProcess, stopRecordedServer, type ServerProcess } from './server-process.js';

const run = promisify(execFile);

export interface PostgresOptions {
  /** The cluster is made in `<folder>/postgres`. */
  folder: string;
  port: number;
  password: string;
  /** Server parameters, over Postgres's own durable defaults. */
  parameters?: Record<string, string | number>;
}

export interface LocalPostgres extends ServerProcess {
  url: string;
  version: string;
}

/**
 * Another account may be unable to walk down to the cluster, as below a 0700 folder. The child enters the cluster
 * while it is still root, and Linux then lets it name that folder without passing through the ones above.
 */
function enter(cluster: string, account: Account): { path: string; options: Pick<SpawnOptions, 'cwd' | 'env'> } {
  const path = account.uid !== undefined && process.platform === 'linux' ? '/proc/self/cwd' : cluster;
  const { PATH, SystemRoot } = process.env;
  return { path, options: { ...account, cwd: cluster, env: { PATH, SystemRoot, LC_ALL: 'C', TZ: 'UTC' } } };
}

async function chownAll(cluster: string, { uid, gid }: Account): Promise<void> {
  if (uid !== undefined && gid !== undefined && (await stat(cluster)).uid !== uid) {
    for (const entry of [...(await readdir(cluster, { recursive: true })), '.'])
      await lchown(join(cluster, entry), uid, gid);
  }
  await chmod(cluster, 0o700);
}

/** Made under another name first, so that an interrupted start leaves no half-made cluster. */
async function createCluster(cluster: string, password: string, { bin, account }: PostgresBinaries): Promise<void> {
  const draft = `${cluster}.new`;
  await rm(draft, { recursive: true, force: true });
  await mkdir(draft, { recursive: true, mode: 0o700 });
  await chownAll(draft, account);
  const { path, options } = enter(draft, account);
  const locale = ['--encoding=UTF8', '--locale=C', '--locale-provider=icu', '--icu-locale=en-US'];
  try {
    await run(join(bin, 'initdb'), ['-D', path, '--username=postgres', '--auth=trust', ...locale], options);
    const single = run(join(bin, 'postgres'), ['--single', '-D', path, '-c', 'exit_on_error=on', 'postgres'], options);
    single.child.stdin?.end(`ALTER ROLE postgres PASSWORD ${pg.escapeLiteral(password)}\n`);
    await single;
  } catch (error) {
    throw new Failure(`The local Postgres could not be set up in ${draft}.\n${(error as Error).message}`);
  }
  await writeFile(join(draft, 'pg_hba.conf'), `host all all ${loopback}/32 scram-sha-256\n`);
  await rename(draft, cluster);
}

async function checkMajorVersion(cluster: string, version: string): Promise<void> {
  const written = (await readFile(join(cluster, 'PG_VERSION'), 'utf8').catch(() => '')).trim();
  if (!written) throw new Failure(`${cluster} is not a Postgres cluster. Restore it, or choose another DATA_DIR.`);
  if (written !== version.split('.')[0]) {
    throw new Failure(
      `${cluster} was written by Postgres ${written}, which the bundled Postgres ${version} cannot open. ` +
        'Dump it under the release that wrote it and restore into a new DATA_DIR.',
    );
  }
}

async function connectOnce(url: string): Promise<void> {
  const client = new pg.Client({ connectionString: url, ssl: false, connectionTimeoutMillis: 2_000 });
  client.on('error', () => undefined);
  await client.connect();
  await client.end();
}

export async function startPostgres({ folder, port, password, parameters }: PostgresOptions): Promise<LocalPostgres> {
  await stopRecordedServer(folder, 'Postgres');
  const binaries = await postgresBinaries(folder);
  try {
    const cluster = join(folder, 'postgres');
    if (!existsSync(cluster)) await createCluster(cluster, password, binaries);
    await checkMajorVersion(cluster, binaries.version);
    await chownAll(cluster, binaries.account);

    const url = `postgres://postgres:${encodeURIComponent(password)}@${loopback}:${port}/postgres`;
    const { path, options } = enter(cluster, binaries.account);
    const all = { listen_addresses: loopback, port, unix_socket_directories: '', jit: 'off', ...parameters };
    const server = await startServerProcess({
      name: 'Postgres',
      folder,
      command: join(binaries.bin, 'postgres'),
      args: ['-D', path, ...Object.entries(all).flatMap(([name, value]) => ['-c', `${name}=${value}`])],
      spawnOptions: options,
      listening: /listening on IPv4/,
      probe: () => connectOnce(url),
    });
    return { ...server, url, version: binaries.version, stop: () => server.stop().finally(binaries.release) };
  } catch (error) {
    await binaries.release();
    throw error;
  }
}
