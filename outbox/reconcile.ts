import type { Client } from '@temporalio/client';
import { createDataSource, type Db } from '../db/database.js';
import type { Settings } from '../runtime/settings/settings.js';
import { connectClient, withDeadline } from '../runtime/temporal.js';
import { workflowIdOf } from '../workflows/ids.js';
import { createHandOver } from './hand-over.js';
import { kindNames, type Work, type WorkKind } from './kinds.js';
import { handOverRows } from './loop.js';
import { allUnfinished } from './queries.js';
import { idsWithStrayRuns } from './stray-runs.js';
import { terminateStuckRuns, hasWorkers, type StuckReason, type StuckRun } from './stuck-runs.js';

export interface Reconciled {
  handedOver: Record<string, number>;
  failed: number;
  /** The error of the last hand-over that failed. */
  failure?: unknown;
  strayRunsWoken: number;
  /** How many runs were stuck in each way, by task queue. */
  runs: Record<StuckReason, Record<string, number>>;
  hasWorkers: boolean;
}

function countByQueue(runs: Iterable<StuckRun>): Reconciled['runs'] {
  const counts: Reconciled['runs'] = { stranded: {}, failing: {}, elsewhere: {} };
  for (const { reason, taskQueue } of runs) counts[reason][taskQueue] = (counts[reason][taskQueue] ?? 0) + 1;
  return counts;
}

async function handOverAll(db: Db, client: Client, settings: Settings): Promise<Reconciled> {
  const { taskQueue } = settings.temporal;
  const handOver = createHandOver(client, settings);
  const stuck = new Map<string, StuckRun>();
  let failed = 0;
  let failure: unknown;

  async function terminateIfStuck(workflowIds: string[]): Promise<void> {
    for (const run of await terminateStuckRuns(client, taskQueue, workflowIds, { probe: true }))
      stuck.set(run.workflowId, run);
  }

  /** Gives the number of rows that Temporal took. */
  async function handOverBatch<Kind extends WorkKind>(kind: Kind, rows: Work[Kind][]): Promise<number> {
    // After a restore, a run may have seen a later state than its row holds, so every run must read its row again.
    const stale = rows.map((row) => ({ ...row, runIsStale: true }));
    await terminateIfStuck(stale.map((row) => handOver.callFor(kind, row).workflowId));
    const { accepted, ...result } = await handOverRows(handOver, kind, stale);
    failure = result.failure ?? failure;
    failed += rows.length - accepted.length;
    return accepted.length;
  }

  const handedOver: Record<string, number> = {};
  for (const kind of kindNames) {
    handedOver[kind] = 0;
    for await (const rows of allUnfinished(db, kind)) handedOver[kind] += await handOverBatch(kind, rows);
  }

  let strayRunsWoken = 0;
  for await (const [kind, ids] of idsWithStrayRuns(db, client, taskQueue)) {
    const rows = ids.map((id) => ({ id, runIsStale: true }));
    strayRunsWoken += await handOverBatch(kind, rows);
  }

  // No row names another queue's digest run. It counts as ours if that queue held other stranded runs of ours.
  const strandedQueues = Object.keys(countByQueue(stuck.values()).stranded);
  await terminateIfStuck(strandedQueues.map((queue) => workflowIdOf('staffDigest', queue)));

  const runs = countByQueue(stuck.values());
  return { handedOver, failed, failure, strayRunsWoken, runs, hasWorkers: await hasWorkers(client, taskQueue) };
}

/** Brings Temporal in step with the rows, whatever it knew before. */
export async function reconcile(settings: Settings): Promise<Reconciled> {
  const source = await createDataSource(settings, { poolSize: 2 }).initialize();
  const { client, close } = connectClient(settings);
  try {
    const { namespace } = settings.temporal;
    await withDeadline(client, () => client.workflowService.describeNamespace({ namespace }));
    return await handOverAll(source.manager, client, settings);
  } finally {
    await Promise.all([close(), source.destroy()]);
  }
}
