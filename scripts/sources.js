import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './run.js';

export const sourceFolders = [
  'activities',
  'api',
  'cli',
  'client',
  'db',
  'domain',
  'files',
  'outbox',
  'providers',
  'runtime',
  'scripts',
  'services',
  'web',
  'worker',
  'workflows',
];

/** The file in dist/ that says which sources it was built from. It is written last. */
export const stampName = '.sources';

/** By content, because times miss a deleted file and change with every checkout. */
export function fingerprintSources() {
  const inFolders = sourceFolders
    .filter((folder) => existsSync(join(root, folder)))
    .flatMap((folder) => readdirSync(join(root, folder), { recursive: true }).map((name) => join(folder, name)));
  const hash = createHash('sha256');
  for (const name of ['tsconfig.json', 'package-lock.json', ...inFolders].sort()) {
    const path = join(root, name);
    if (statSync(path, { throwIfNoEntry: false })?.isFile()) hash.update(`${name}\0`).update(readFileSync(path));
  }
  return hash.digest('hex');
}
