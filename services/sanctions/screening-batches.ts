import { openRun, type StoredRun } from '../../db/checks/runs.js';
import { entriesChangedIn } from '../../db/sanctions/lists.js';
import {
  findScreening,
  finishScreening,
  noteProgress,
  retrySeparately,
  runsOfNextSellers,
  sellersWithQueuedChecks,
} from '../../db/sanctions/screenings.js';
import { partiesIn } from '../../domain/sanctions/party.js';
import { screenNow, type ScreeningDependencies } from './screening.js';
import { mapYielding } from './yielding.js';

const batchSize = 200;

/** After each millisecond of comparing names. Without it, an approval on the same worker takes three times as long. */
const pauseMs = 2;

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
  { list, ids: changed }: { list: string; ids: Set<string> },
  after: string | null,
): Promise<Batch> {
  const runs = await runsOfNextSellers(db, after, batchSize);
  if (runs.length === 0) return { sellers: [], toScreen: [] };
  const loaded = await indexes.inForce(db);
  const index = loaded.find((each) => each.list === list)?.index;

  function mayChange(run: StoredRun): boolean {
    const { inputs, lists = [], parties = [], isUnscreened } = openRun(run, keyring);
    if (!index || !lists.includes(list)) return false;
    if (isUnscreened && lists.every((name) => loaded.some((each) => each.list === name))) return true;
    return partiesIn(parties, inputs ?? {}).some(({ whole }) => index.search(whole, changed).length > 0);
  }
  function pick(run: StoredRun): string[] {
    try {
      return mayChange(run) ? [run.applicationId] : [];
    } catch {
      // Its own screening meets the same error, and shows it.
      return [run.applicationId];
    }
  }
  const picked = await mapYielding(runs, pick, pauseMs);
  return {
    sellers: [...new Set(runs.map(({ applicationId }) => applicationId))],
    toScreen: [...new Set(picked.flat())],
  };
}

/** More sellers than this do not each have a fault of their own, so the step fails and is tried again. */
const failuresTolerated = 3;

/** One seller's error holds up no other. */
async function screenEach(dependencies: ScreeningDependencies, sellers: string[], signal: AbortSignal): Promise<void> {
  let failures = 0;
  for (const applicationId of sellers) {
    if (signal.aborted) return;
    await screenNow(dependencies, applicationId).catch((error: unknown) => {
      if (++failures > failuresTolerated) throw error;
      return retrySeparately(dependencies.db, applicationId);
    });
  }
}

export interface ScreeningProgress {
  screened: number;
  isDone: boolean;
}

/**
 * Screens batches for about this long, and gives how far the screening has come. Its place is stored after each batch, so
 * a crash repeats at most one, in which nothing then changes a second time.
 */
export async function screenBatches(
  dependencies: ScreeningDependencies,
  id: string,
  { forMs, signal }: { forMs: number; signal: AbortSignal },
): Promise<ScreeningProgress> {
  const { db } = dependencies;
  const screening = await findScreening(db, id);
  if (!screening) return { screened: 0, isDone: true };
  const changes = screening.loaded && {
    list: screening.loaded.list,
    ids: await entriesChangedIn(db, screening.loaded),
  };
  let { lastApplicationId: after, screened } = screening;

  for (const end = Date.now() + forMs; Date.now() < end;) {
    const { sellers, toScreen } = await (changes
      ? nextAfterLoad(dependencies, changes, after)
      : nextQueued(dependencies));
    if (sellers.length === 0) return finishScreening(db, id).then(() => ({ screened, isDone: true }));
    await screenEach(dependencies, toScreen, signal);
    if (signal.aborted) break;
    await noteProgress(db, id, sellers);
    [after, screened] = [sellers.at(-1) ?? null, screened + sellers.length];
  }
  return { screened, isDone: false };
}
