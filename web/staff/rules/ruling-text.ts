import type { StaffApplication } from '../../../client/index.js';
import { flagNames } from '../flags/flag-names.js';

/** A ruling names flags, checks and answers as a policy does. A reviewer knows them by their labels. */
export function withLabels(why: string, { checks, requirements }: StaffApplication): string {
  const quotedLabel = (among: { key: string; label: string }[], key: string): string =>
    `“${among.find((each) => each.key === key)?.label ?? key}”`;
  const flags = Object.entries(flagNames).map(([key, label]) => ({ key, label }));
  const labelsOf = (among: typeof flags, keys: string): string =>
    keys
      .split(', ')
      .map((key) => quotedLabel(among, key))
      .join(', ');
  return why
    .replace(/(?<=It has the flags? )[\w-]+(, [\w-]+)*/, (keys) => labelsOf(flags, keys))
    .replace(/(?<=[Tt]he check |overruled the failure of )[\w-]+(, [\w-]+)*/g, (keys) => labelsOf(checks, keys))
    .replace(/answers\.([\w-]+)(?= was not given)/, (_text, key: string) => quotedLabel(requirements, key));
}
