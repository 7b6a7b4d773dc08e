import { entriesChangedIn } from '../../db/sanctions/lists.js';
import {
  findScreening,
  finishScreening,
  noteProgress,
  runsOfNextSellers,
  type ScreenedRun,
  type Screening,
  sellersWithQueuedChecks,
} from '../../db/sanctions/screenings.js';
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
  const runs = await runsOfNextSellers(db, after, batchSize, keyring);
  if (runs.length === 0) return { sellers: [], toScreen: [] };
  const loaded = await indexes.inForce(db);
  const changed = await entriesChangedIn(db, list, version);
  const index = loaded.find((each) => each.list === list)?.index;

  function mayChange({ lists, parties, isUnanswered }: ScreenedRun): boolean {
    if (!index || !lists.includes(list)) return false;
    if (isUnanswered) return lists.every((name) => loaded.some((each) => each.list === name));
    return parties.some((party) => index.search(party, changed).length > 0);
  }
  const picked = await mapYielding(runs, (run) => (mayChange(run) ? [run.applicationId] : []));
  return {
    sellers: [...new Set(runs.map(({ applicationId }) => applicationId))],
    toScreen: [...new Set(picked.flat())],
  };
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
  for (const applicationId of toScreen) {
    if (signal.aborted) return { screened, isDone: false };
    await screenNow(dependencies, applicationId);
  }
  await (sellers.length > 0 ? noteProgress(db, id, sellers) : finishScreening(db, id));
  return { screened: screened + sellers.length, isDone: sellers.length === 0 };
}
