import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root, run } from '../../scripts/run.js';
import type { Release } from './releases.js';

const hasCommit = (commit: string) => spawnSync('git', ['cat-file', '-e', commit], { cwd: root }).status === 0;

/** A shallow clone lacks old commits. */
function fetchCommit({ version, commit }: Release): void {
  try {
    run('git', ['fetch', '--quiet', 'origin', commit]);
  } catch (cause) {
    const advice = 'Run this in a clone that has the whole history.';
    throw new Error(`The upgrade test builds ${version} from commit ${commit}, which git lacks. ${advice}`, { cause });
  }
}

/** Unpacked aside, so that an interrupted run never leaves half a release. */
function checkOut({ commit, folder }: Release): void {
  mkdirSync(dirname(folder), { recursive: true });
  const scratch = mkdtempSync(`${folder}-`);
  const [archive, files] = [join(scratch, 'release.tar'), join(scratch, 'files')];
  try {
    run('git', ['archive', '--prefix=files/', `--output=${archive}`, commit]);
    run('tar', ['-xf', archive, '-C', scratch]);
    renameSync(files, folder);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/** Builds a release with its own dependencies and scripts. A later run finds it done. */
export function buildRelease(release: Release): void {
  if (!existsSync(release.folder)) {
    console.error(`\nBuilding ${release.version} in ${release.folder} (once)`);
    if (!hasCommit(release.commit)) fetchCommit(release);
    checkOut(release);
  }
  run('npm', ['run', '--silent', 'prepare'], { cwd: release.folder });
}
