import type { Db } from '../../../db/database.js';
import { countSellersUnder, policiesInUse, policyInForce } from '../../../db/policy/versions.js';
import { isScreening } from '../../../domain/checks/screening.js';
import type { Policy } from '../../../domain/policy/compile.js';
import { type ListStatus, staleAfterDays } from '../../../domain/sanctions/list.js';
import { readAllLists } from '../../../services/sanctions/lists.js';
import { bad, type Check, ok, warning } from '../check.js';
import { schema } from './schema.js';

function faultsOf({ list, version, stale, checkedAt }: ListStatus): string[] {
  if (version === 0) return [`The list ${list} is not loaded, so the checks that need it wait.`];
  return stale ? [`The list ${list} is stale: it was last loaded or fetched on ${checkedAt?.slice(0, 10)}.`] : [];
}

/** A seller keeps the checks of its own version of the policy. */
async function describeUnscreened(db: Db): Promise<string | undefined> {
  const screens = ({ checks }: Policy): boolean => checks.some(isScreening);
  const without = (await policiesInUse(db)).filter((policy) => !screens(policy)).map(({ version }) => version);
  if (without.length === 0 || !screens(await policyInForce(db))) return undefined;
  const { applications, vendors } = await countSellersUnder(db, without);
  return `Under an earlier policy, and so not screened: vendors: ${vendors}, pending applications: ${applications}.`;
}

/** It calls no publisher. It reads what the workers have met. */
export const sanctions: Check = {
  name: 'sanctions',
  needs: schema,
  ifItFails: 'See whether a session holds a lock, and whether Postgres is overloaded.',
  async run({ database }) {
    const db = await database();
    const lists = await readAllLists(db);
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
    const unscreened = await describeUnscreened(db);
    if (unscreened) return warning(unscreened, 'Roll the policy out, and again once those applications are decided.');
    return ok(`In force: ${lists.map(({ list, entries }) => `${list} (${entries})`).join(', ')}.`);
  },
};
