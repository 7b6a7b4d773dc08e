import { checkHistories } from '../checks/histories.js';
import { vendorWithWaitingCheck } from '../checks/watching.js';
import type { FaultContext } from '../faults.js';

/** Kills the workers and deletes Temporal's state. `letGo` then ends whatever has kept some work half done. */
export async function loseWorkersAndTemporal(
  { cluster, clients, outage }: FaultContext,
  letGo: () => Promise<void>,
): Promise<void> {
  const { workers, temporal } = cluster;
  const { mend } = await vendorWithWaitingCheck(cluster, clients, 'down');
  await Promise.all(workers.map((worker) => worker.stop('SIGKILL')));
  temporal.signal('SIGKILL');
  await temporal.stop();
  await checkHistories(cluster);
  await cluster.deleteTemporalState();
  mend();
  await letGo();
  await outage();
  await temporal.start();
  await Promise.all(workers.map((worker) => worker.start()));
}
