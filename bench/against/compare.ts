import { spawnSync } from 'node:child_process';
import { Failure } from '../../cli/failure.js';
import type { Lifetime } from '../../cli/lifetime.js';
import { root } from '../../scripts/run.js';
import { buildRelease } from '../../test/compat/build-release.js';
import { type Release, releaseOf, releases } from '../../test/compat/releases.js';
import { fill } from '../fill.js';
import type { Result } from '../result.js';
import { startStack } from '../stack.js';
import { stage } from '../timing.js';
import { compareOnboarding } from './onboarding.js';
import { compareReads, rows } from './reads.js';
import { measureVerifiedOnboarding } from './verified.js';

export const comparedParts = ['onboarding', 'reads', 'policy'];

/** A shallow clone lacks a release's commit, which its build then fetches. */
function buildOf(name: string): Release {
  const { stdout } = spawnSync('git', ['rev-parse', '--verify', '--quiet', '--end-of-options', `${name}^{commit}`], {
    cwd: root,
    encoding: 'utf8',
  });
  const commit = stdout?.trim() || releases.find((release) => release.commit.startsWith(name))?.commit;
  if (!commit) throw new Failure(`--against: git knows no commit "${name}".`);
  return releaseOf({ version: commit.slice(0, 7), commit });
}

/** Each build gets servers and a schema of its own, so that neither pays for the other's tables, triggers or runs. */
export async function compareWith(name: string, only: string | undefined, lifetime: Lifetime): Promise<Result[]> {
  if (only && !comparedParts.includes(only))
    throw new Failure(`With --against, --only takes one of: ${comparedParts.join(', ')}.`);
  const wants = (part: string): boolean => !only || only === part;
  const build = buildOf(name);
  buildRelease(build);
  const sides = await stage(`Starting ${build.version} and today's build`, async () => ({
    name: build.version,
    theirs: await startStack(lifetime, build),
    ours: await startStack(lifetime),
  }));

  const results: Result[] = [];
  if (wants('onboarding')) results.push(...(await stage('Onboarding', () => compareOnboarding(sides))));
  if (wants('reads')) {
    await stage('Filling', () => Promise.all([sides.theirs, sides.ours].map((stack) => fill(stack, 1, rows))));
    results.push(...(await stage('Reading', () => compareReads(sides, lifetime))));
  }
  // It goes last, since it leaves a policy in force.
  if (wants('policy'))
    results.push(...(await stage('Onboarding under a policy', () => measureVerifiedOnboarding(sides.ours))));
  return results;
}
