import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { closedRegisters } from '../support/closed-registers.js';
import { eventually } from '../support/eventually.js';

export const todaysBin = fileURLToPath(new URL('../../bin/vendor-onboarding.js', import.meta.url));

export interface LaunchOptions {
  /** Never the checkout, whose `.env` is the developer's own. */
  cwd: string;
  env?: Record<string, string>;
  input?: string;
  /** Another build's command. */
  bin?: string;
}

export type Command = ReturnType<typeof launch>;

/** Starts the built command in a process group of its own, as a terminal would. */
export function launch(args: string[], { cwd, env, input, bin = todaysBin }: LaunchOptions) {
  const { PATH, HOME, XDG_CACHE_HOME, TEMPORAL_CLI_PATH } = process.env;
  const child = spawn(process.execPath, [bin, ...args], {
    cwd,
    env: { PATH, HOME, XDG_CACHE_HOME, TEMPORAL_CLI_PATH, ...closedRegisters, ...env },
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
    async prints(pattern: RegExp) {
      await eventually(() => pattern.test(printed.stdout) || !isRunning()).catch(() => undefined);
      const match = pattern.exec(printed.stdout);
      const outcome = isRunning() ? 'timed out' : 'ended';
      if (!match) throw new Error(`${args[0]} ${outcome} without ${pattern}:\n${printed.stdout}${printed.stderr}`);
      return match;
    },
  };
}

export function run(args: string[], options: LaunchOptions) {
  return launch(args, options).ended;
}

/** Waits until `start` is ready, and gives the function that reads a line of what it printed then. */
export async function bannerOf(start: Command) {
  await start.prints(/Press Ctrl-C/);
  return (label: string) => new RegExp(`^  ${label}  +(\\S+)`, 'm').exec(start.printed.stdout)![1];
}
