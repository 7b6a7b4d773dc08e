import { type ListStatus, staleAfterDays } from '../../../domain/sanctions/list.js';
import { readAllLists } from '../../../services/sanctions/lists.js';
import { bad, type Check, ok, warning } from '../check.js';
import { schema } from './schema.js';

function faultsOf({ list, version, stale, checkedAt }: ListStatus): string[] {
  if (version === 0) return [`The list ${list} is not loaded, so the checks that need it wait.`];
  return stale ? [`The list ${list} is stale: it was last loaded or fetched on ${checkedAt?.slice(0, 10)}.`] : [];
}

/** It calls no publisher. It reads what the workers have met. */
export const sanctions: Check = {
  name: 'sanctions',
  needs: schema,
  ifItFails: 'See whether a session holds a lock, and whether Postgres is overloaded.',
  async run({ database }) {
    const lists = await readAllLists(await database());
    if (lists.length === 0) return ok('No sanctions list is loaded, and no policy in use names one.');
    const faults = lists.flatMap(faultsOf);
    const failures = lists.flatMap(({ list, downloadError }) =>
      downloadError ? `The last download of ${list} failed. ${downloadError}` : [],
    );
    const advice =
      'Load it with `vendor-onboarding sanctions load`, or name it in SANCTIONS_DOWNLOAD and restart a worker.';
    if (faults.length > 0) return bad([...faults, ...failures].join(' '), advice);
    if (failures.length > 0)
      return warning(
        failures.join(' '),
        `The old version stays in force, and is stale after ${staleAfterDays} days. A worker's restart tries again at once.`,
      );
    return ok(`In force: ${lists.map(({ list, entries }) => `${list} (${entries})`).join(', ')}.`);
  },
};
