import { join } from 'node:path';
import { root } from '../../scripts/run.js';

/** Every release, oldest first. Today's build is tested against each. */
// prettier-ignore
const released = [
  { version: '0.1.0', commit: 'c60949ae6ecb02ce91b3daa0c5bb132112e60c6d' },
  { version: '0.7.0', commit: '6b1ca92f27e81a45be6bbc9387b1b006dbc034fd' },
];

/** A checkout of the project, and the command that is built in it. */
export interface Build {
  folder: string;
  bin: string;
}

const buildIn = (folder: string): Build => ({ folder, bin: join(folder, 'bin', 'vendor-onboarding.js') });

export const today = buildIn(root);

export type Release = (typeof released)[number] & Build;

export function releaseOf({ version, commit }: (typeof released)[number]): Release {
  return { version, commit, ...buildIn(join(root, '.build', 'releases', commit)) };
}

export const releases = released.map(releaseOf);

/** Policies came after the first release, and with them files, checks, vendors' deadlines, imports and erasure. */
export const hasPolicies = ({ version }: Release): boolean => version !== '0.1.0';
