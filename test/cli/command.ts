import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

const bin = fileURLToPath(new URL('../../bin/vendor-onboarding.js', import.meta.url));

export interface Surroundings {
  /** Never the checkout, whose `.env` is the developer's own. */
  cwd: string;
  env?: Record<string, string>;
  input?: string;
}

export type Command = ReturnType<typeof launch>;

/** Polls until `read` gives something truthy, and gives that. */
export async function until<Value>(what: string, read: () => Value | Promise<Value>, limit = 90_000) {
  for (const deadline = Date.now() + limit; Date.now() < deadline; await sleep(100)) {
    const value = await read();
    if (value) return value;
  }
  throw new Error(`Waited ${limit / 1000} s in vain for ${what}.`);
}

/** Starts the built command in a process group of its own, as a terminal would. */
export function launch(args: string[], { cwd, env, input }: Surroundings) {
  const { PATH, HOME, XDG_CACHE_HOME, TEMPORAL_CLI_PATH } = process.env;
  const child = spawn(process.execPath, [bin, ...args], {
    cwd,
    env: { PATH, HOME, XDG_CACHE_HOME, TEMPORAL_CLI_PATH, ...env },
    detached: true,
  });
  child.stdin.end(input);
  const printed = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (printed.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (printed.stderr += text));
  const ended = once(child, 'close').then(([code]) => ({ code: code as number | null, ...printed }));
  const isRunning = () => child.exitCode === null && child.signalCode === null;

  return {
    printed,
    ended,
    isRunning,
    signal(signal: NodeJS.Signals) {
      if (isRunning()) process.kill(-child.pid!, signal);
      return ended;
    },
    prints(pattern: RegExp) {
      return until(`${args[0]} to print ${pattern}`, () => {
        const match = pattern.exec(printed.stdout);
        if (!match && !isRunning()) throw new Error(`${args[0]} ended:\n${printed.stdout}${printed.stderr}`);
        return match;
      });
    },
  };
}

export function run(args: string[], surroundings: Surroundings) {
  return launch(args, surroundings).ended;
}
