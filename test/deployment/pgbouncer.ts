import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startServerProcess } from '../../cli/local/server-process.js';
import { findProgram, obtainFromDebian } from '../support/debian.js';
import { quietPort } from '../support/ports.js';

const advice =
  'The pooler tests need PgBouncer on the PATH. Install it with: sudo apt-get install pgbouncer, or brew install pgbouncer';

export const obtainPgBouncer = () => obtainFromDebian({ program: 'pgbouncer', debianPackage: 'pgbouncer', advice });

/** A PgBouncer in front of the database at `url`, with its own defaults apart from `settings`. */
export async function startPgBouncer(url: string, settings: Record<string, string | number>) {
  const command = findProgram('pgbouncer');
  if (!command) throw new Error(advice);
  const [folder, port] = await Promise.all([mkdtemp(join(tmpdir(), 'vendor-onboarding-pgbouncer-')), quietPort()]);
  const pooled = new URL(url);
  const all = { listen_addr: '127.0.0.1', listen_port: port, unix_socket_dir: '', auth_type: 'any', ...settings };
  const lines = [
    '[databases]',
    `* = host=${pooled.hostname} port=${pooled.port} user=${pooled.username} password=${pooled.password}`,
    '[pgbouncer]',
    ...Object.entries(all).map(([name, value]) => `${name} = ${value}`),
  ];
  const file = join(folder, 'pgbouncer.ini');
  await writeFile(file, lines.join('\n'));
  const server = await startServerProcess({
    name: 'PgBouncer',
    folder,
    command,
    // It refuses to stay root.
    args: process.getuid?.() === 0 ? ['--user=nobody', file] : [file],
    spawnOptions: {},
    listening: /process up/,
    probe: async () => undefined,
  });
  pooled.port = String(port);
  return { url: pooled.href, stop: () => server.stop().then(() => rm(folder, { recursive: true })) };
}
