import { spawn, type SpawnOptions } from 'node:child_process';
import { open, readFile, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Failure } from '../failure.js';
import { PortTaken } from './free-ports.js';
import { recordedProcess, recordProcess } from './process-record.js';

const startLimit = 120_000;
const stopLimit = 20_000;

export interface ServerProcess {
  pid: number;
  /** Resolves, with a sentence for the user, if the server ends without having been asked to. */
  crashed: Promise<string>;
  stop(): Promise<void>;
}

interface ServerOptions {
  name: string;
  /** Where `<name>.log` and `<name>.pid` go. */
  folder: string;
  command: string;
  args: string[];
  spawnOptions: SpawnOptions;
  /** What the server logs once it has bound its port. Before that, another program may be answering there. */
  listening: RegExp;
  /** Rejects until the server answers requests. */
  probe(): Promise<unknown>;
}

/**
 * The server replaces the shell, and a subshell interrupts it once our end of the pipe closes, so that even `kill -9`
 * leaves nothing behind. The subshell keeps the process group alive, so `$$` cannot have been reused by then.
 */
const stopWithParent = 'exec 3<&0 </dev/null; (read -r _ <&3; kill -INT $$) >/dev/null 2>&1 & exec "$@" 3<&-';

/** The wording on Linux and macOS, and on Windows. The whole log is searched, since Temporal adds a long trace. */
const portIsTaken = /address already in use|only one usage of each socket address|can't set .*port/i;

function fileOf(folder: string, name: string, extension: string): string {
  return join(folder, `${name.toLowerCase()}.${extension}`);
}

/** Ends the server that this folder records, after checking that the id is still that process's. */
export async function stopRecordedServer(folder: string, name: string): Promise<void> {
  const file = fileOf(folder, name, 'pid');
  for (const signal of ['SIGINT', 'SIGKILL'] as const) {
    const record = await recordedProcess(file);
    if (!record) break;
    try {
      process.kill(record.pid, signal);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'ESRCH') break;
      throw new Failure(`${name} still runs from an earlier start, as process ${record.pid}. End it and start again.`);
    }
    const deadline = Date.now() + stopLimit;
    while (Date.now() < deadline && (await recordedProcess(file))) await sleep(25);
  }
  await rm(file, { force: true });
}

/** Runs a server outside our process group: Ctrl-C must not reach it while the API and worker still need it. */
export async function startServerProcess(options: ServerOptions): Promise<ServerProcess> {
  const { name, folder, command, args, spawnOptions, listening, probe } = options;
  const logFile = fileOf(folder, name, 'log');
  await rename(logFile, `${logFile}.previous`).catch(() => undefined);
  const log = await open(logFile, 'w', 0o600);
  const [file, argv] =
    process.platform === 'win32' ? [command, args] : ['/bin/sh', ['-c', stopWithParent, name, command, ...args]];
  const child = spawn(file, argv, {
    ...spawnOptions,
    detached: true,
    windowsHide: true,
    stdio: ['pipe', log.fd, log.fd],
  });

  let ending: string | undefined;
  let stopping = false;
  const ended = new Promise<void>((resolve) => {
    const end = (how: string): void => {
      ending = how;
      resolve();
    };
    child.once('error', (error) => end(error.message));
    child.once('exit', (code, signal) => end(signal ?? `exit code ${code}`));
  });
  await log.close();

  const readLog = (): Promise<string> => readFile(logFile, 'utf8').catch(() => '');

  async function explain(what: string): Promise<string> {
    const lines = (await readLog()).trimEnd().split('\n');
    return `The local ${name} ${what}. The end of ${logFile}:\n${lines.slice(-8).join('\n')}`;
  }

  async function stop(): Promise<void> {
    stopping = true;
    child.kill('SIGINT');
    const lastResort = setTimeout(() => child.kill('SIGKILL'), stopLimit);
    await ended;
    clearTimeout(lastResort);
    await rm(fileOf(folder, name, 'pid'), { force: true });
  }

  if (child.pid) await recordProcess(fileOf(folder, name, 'pid'), child.pid);
  const deadline = Date.now() + startLimit;
  const serves = async (): Promise<boolean> =>
    listening.test(await readFile(logFile, 'utf8')) &&
    (await probe().then(
      () => true,
      () => false,
    ));
  while (!(await serves()) || ending) {
    if (ending || Date.now() > deadline) {
      const what = ending ? `did not start (${ending})` : `did not answer within ${startLimit / 1000} s`;
      await stop();
      if (portIsTaken.test(await readLog())) throw new PortTaken(await explain(`${what}, since its port is in use`));
      throw new Failure(await explain(what));
    }
    await sleep(40);
  }

  const crashed = new Promise<string>((resolve) => {
    void ended.then(() => stopping || resolve(explain(`stopped (${ending})`)));
  });
  return { pid: child.pid as number, crashed, stop };
}
