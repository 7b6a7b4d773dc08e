import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

/** Standard output stays free for the caller's own result, such as the file name that `npm pack` prints. */
const stdio = ['ignore', 2, 2];

/** Runs a command in the project's root with its output shown, and throws if it fails. */
export function run(command, args, options = {}) {
  const { status, signal, error } = spawnSync(command, args, { cwd: root, stdio, ...options });
  if (status !== 0) throw new Error(`${[command, ...args].join(' ')} failed (${error?.message ?? signal ?? status}).`);
}
