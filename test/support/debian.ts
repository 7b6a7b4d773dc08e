import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** Runs an installer with its output shown, and throws if it fails. */
export function runInstaller(command: string, ...args: string[]): void {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  execFileSync(command, args, { env, stdio: ['ignore', 2, 2], timeout: 300_000 });
}

/** As in a container or CI. */
export function isRootOnDebian(): boolean {
  const release = '/etc/os-release';
  return process.getuid?.() === 0 && existsSync(release) && /^ID=debian$/m.test(readFileSync(release, 'utf8'));
}

export function aptGet(...args: string[]): void {
  runInstaller('apt-get', '-qq', '--no-install-recommends', '-o', 'DPkg::Lock::Timeout=120', ...args);
}

export function findProgram(name: string, ...otherFolders: string[]): string | undefined {
  const folders = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin', ...otherFolders];
  return folders.map((folder) => join(folder, name)).find(existsSync);
}

/** Gets a program if there is none, or says how to. It runs once, before test files start side by side. */
export function obtainFromDebian({ program, debianPackage, advice }: Record<string, string>): void {
  if (!findProgram(program) && isRootOnDebian()) {
    console.error(`Installing ${debianPackage} with apt-get.`);
    try {
      aptGet('update');
      aptGet('install', debianPackage);
    } catch (error) {
      console.error((error as Error).message);
    }
  }
  if (!findProgram(program)) console.error(advice);
}
