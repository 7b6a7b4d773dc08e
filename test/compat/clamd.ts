import { readFileSync } from 'node:fs';
import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type ServerProcess, startServerProcess } from '../../cli/local/server-process.js';
import { pingClamd } from '../../files/clamd.js';
import { root } from '../../scripts/run.js';
import { findProgram, obtainFromDebian } from '../support/debian.js';
import { quietPort } from '../support/ports.js';

const advice =
  'The virus tests need clamd on the PATH. Install it with: sudo apt-get install clamav-daemon, or brew install clamav';

export const obtainClamd = () => obtainFromDebian({ program: 'clamd', debianPackage: 'clamav-daemon', advice });

/** Harmless text, which this clamd's only signature takes for a virus. */
export const virus = 'a-harmless-stand-in-for-a-virus';

/** The limits that docs/files.md tells operators to set. */
export const documentedLimits = (): string[] =>
  /^```\w*\n(StreamMaxLength[^`]+)/m.exec(readFileSync(join(root, 'docs', 'files.md'), 'utf8'))![1].split('\n');

/** A clamd that can be stopped and started again on its port. */
export async function startClamd() {
  const command = findProgram('clamd');
  if (!command) throw new Error(advice);
  const [folder, port] = await Promise.all([mkdtemp(join(tmpdir(), 'vendor-onboarding-clamd-')), quietPort()]);
  const [signatures, file, address] = [join(folder, 'signatures'), join(folder, 'clamd.conf'), `127.0.0.1:${port}`];
  await mkdir(signatures);
  await writeFile(join(signatures, 'test.ndb'), `Test.StandIn:0:*:${Buffer.from(virus).toString('hex')}\n`);
  let server: ServerProcess | undefined;

  async function start(...settings: string[]) {
    const usual = ['Foreground yes', 'TCPAddr 127.0.0.1', `TCPSocket ${port}`, `DatabaseDirectory ${signatures}`];
    await writeFile(file, [...usual, `TemporaryDirectory ${folder}`, ...settings, ''].join('\n'));
    server = await startServerProcess({
      name: 'clamd',
      folder,
      command: command!,
      args: [`--config-file=${file}`],
      spawnOptions: {},
      // It buffers its log, so only the probe tells.
      listening: /^/,
      probe: () => pingClamd(address, AbortSignal.timeout(5_000)),
    });
  }

  const stop = async () => server?.stop();
  await start();
  return {
    address,
    start,
    stop,
    signal: (signal: NodeJS.Signals) => process.kill(server!.pid, signal),
    remove: () => stop().then(() => rm(folder, { recursive: true })),
  };
}
