import { openRun, type StoredRun } from '../../db/checks/runs.js';
import { entriesChangedIn } from '../../db/sanctions/lists.js';
import {
  findScreening,
  finishScreening,
  noteProgress,
  retrySeparately,
  runsOfNextSellers,
  type Screening,
  sellersWithQueuedChecks,
} from '../../db/sanctions/screenings.js';
import { partiesIn } from '../../domain/sanctions/party.js';
import { screenNow, type ScreeningDependencies } from './screening.js';
import { mapYielding } from './yielding.js';

const batchSize = 200;

interface Batch {
  /** By their applications' ids. None once the screening is done. */
  sellers: string[];
  /** Those of them for which something may change. Only these are locked. */
  toScreen: string[];
}

async function nextQueued({ db }: ScreeningDependencies): Promise<Batch> {
  const sellers = await sellersWithQueuedChecks(db, batchSize);
  return { sellers, toScreen: sellers };
}

/** Picks the sellers who are like an entry that the version added or changed, and those who waited for the list. */
async function nextAfterLoad(
  { db, keyring, indexes }: ScreeningDependencies,
  { list, version }: NonNullable<Screening['loaded']>,
  after: string | null,
): Promise<Batch> {
  const runs = await runsOfNextSellers(db, after, batchSize);
  if (runs.length === 0) return { sellers: [], toScreen: [] };
  const loaded = await indexes.inForce(db);
  const changed = await entriesChangedIn(db, list, version);
  const index = loaded.find((each) => each.list === list)?.index;

  function mayChange(run: StoredRun): boolean {
    const { inputs, lists = [], parties = [], isUnscreened } = openRun(run, keyring);
    if (!index || !lists.includes(list)) return false;
    if (isUnscreened && lists.every((name) => loaded.some((each) => each.list === name))) return true;
    return partiesIn(parties, inputs ?? {}).some(({ whole }) => index.search(whole, changed).length > 0);
  }
  const picked = await mapYielding(runs, (run) => {
    try {
      return mayChange(run) ? [run.applicationId] : [];
    } catch {
      // Its own screening meets the same error, and shows it.
      return [run.applicationId];
    }
  });
  return {
    sellers: [...new Set(runs.map(({ applicationId }) => applicationId))],
    toScreen: [...new Set(picked.flat())],
  };
}

/** More sellers than this do not each have a fault of their own, so the step fails and is tried again. */
const failuresTolerated = 3;

/** One seller's error holds up no other. Gives false if it was stopped before the end. */
async function screenEach(
  dependencies: ScreeningDependencies,
  sellers: string[],
  signal: AbortSignal,
): Promise<boolean> {
  let failures = 0;
  for (const applicationId of sellers) {
    if (signal.aborted) return false;
    await screenNow(dependencies, applicationId).catch((error: unknown) => {
      if (++failures > failuresTolerated) throw error;
      return retrySeparately(dependencies.db, applicationId);
    });
  }
  return true;
}

export interface ScreeningProgress {
  screened: number;
  isDone: boolean;
}

/** Its place is stored after the batch. A crash repeats at most one, in which nothing then changes a second time. */
export async function screenNextBatch(
  dependencies: ScreeningDependencies,
  id: string,
  signal: AbortSignal,
): Promise<ScreeningProgress> {
  const { db } = dependencies;
  const screening = await findScreening(db, id);
  if (!screening) return { screened: 0, isDone: true };
  const { loaded, lastApplicationId, screened } = screening;
  const { sellers, toScreen } = await (loaded
    ? nextAfterLoad(dependencies, loaded, lastApplicationId)
    : nextQueued(dependencies));
  if (!(await screenEach(dependencies, toScreen, signal))) return { screened, isDone: false };
  await (sellers.length > 0 ? noteProgress(db, id, sellers) : finishScreening(db, id));
  return { screened: screened + sellers.length, isDone: sellers.length === 0 };
}
