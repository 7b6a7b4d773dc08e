import { readSchemaState } from '../../db/schema.js';
import { reconcile as handOverEverything, type Reconciled } from '../../outbox/reconcile.js';
import type { StuckReason } from '../../outbox/stuck-runs.js';
import { safeError } from '../../runtime/redaction.js';
import { readEnvironment } from '../../runtime/settings/env-file.js';
import { parseConfiguration, toSettings } from '../../runtime/settings/settings.js';
import { needsMigrating, withDatabase } from '../database.js';
import { Failure } from '../failure.js';
import { publishedAddresses } from '../local/data-dir.js';

const stuckRunLines: Record<StuckReason, (taskQueue: string) => string> = {
  stranded: (taskQueue) => `Runs moved from the task queue "${taskQueue}", which has no workers`,
  failing: () => 'Runs replaced because their workflow task kept failing',
  elsewhere: (taskQueue) => `Runs left on the task queue "${taskQueue}", which has workers`,
};

function print({ handedOver, strayRunsWoken, runs, hasWorkers }: Reconciled, ourQueue: string): void {
  console.log('Handed to Temporal:');
  for (const [kind, count] of Object.entries(handedOver)) console.log(`  ${kind}: ${count}`);
  console.log(`Runs of finished applications told to end: ${strayRunsWoken}`);
  for (const [reason, counts] of Object.entries(runs)) {
    for (const [queue, count] of Object.entries(counts))
      console.log(`${stuckRunLines[reason as StuckReason](queue)}: ${count}`);
  }
  if (Object.keys(runs.elsewhere).length > 0) {
    console.log(`If those workers are ours, stop them, and run this again.`);
  }
  if (!hasWorkers) console.log(`No worker polls the task queue "${ourQueue}". The work waits until one does.`);
}

function describeError(error: unknown): string {
  const { message, cause } = safeError(error);
  return cause ? `${message} (${cause.message})` : message;
}

export async function reconcile(): Promise<void> {
  const given = parseConfiguration(readEnvironment());
  const local = await publishedAddresses(given.dataDir);
  const databaseUrl = given.databaseUrl ?? local?.databaseUrl;
  const address = given.temporal.address ?? local?.temporalAddress;
  // No default address here: handing work to the wrong server would look like success.
  if (!databaseUrl || !address) {
    throw new Failure(
      `${databaseUrl ? 'TEMPORAL_ADDRESS' : 'DATABASE_URL'}: not set, and \`start\` is not running in ${given.dataDir}.`,
    );
  }

  // The database is checked first, so that its errors are not reported as Temporal's.
  const { pending } = await withDatabase({ ...given, databaseUrl }, (db) => readSchemaState(db));
  if (pending.length > 0) throw new Failure(needsMigrating);

  const settings = toSettings({ ...given, databaseUrl, temporal: { ...given.temporal, address } });
  const result = await handOverEverything(settings).catch((error: unknown) => {
    throw new Failure(`Could not reconcile with Temporal at ${address}: ${describeError(error)}`);
  });
  print(result, settings.temporal.taskQueue);
  const { failed, failure } = result;
  if (failed > 0)
    throw new Failure(
      `Could not hand over ${failed}. Workers keep trying, or run this again. The cause: ${describeError(failure)}`,
    );
}
