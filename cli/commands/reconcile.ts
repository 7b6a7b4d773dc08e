import { reconcile as handOverEverything } from '../../outbox/reconcile.js';
import { safeError } from '../../runtime/redaction.js';
import { readEnvironment } from '../../runtime/settings/env-file.js';
import { parseConfiguration, toSettings } from '../../runtime/settings/settings.js';
import { Failure } from '../failure.js';
import { publishedAddresses } from '../local/data-dir.js';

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

  const settings = toSettings({ ...given, databaseUrl, temporal: { ...given.temporal, address } });
  const { handedOver, failed, strayRunsWoken } = await handOverEverything(settings).catch((error: unknown) => {
    const { message, cause } = safeError(error);
    throw new Failure(
      `Could not reconcile with Temporal at ${address}: ${message}${cause ? ` (${cause.message})` : ''}`,
    );
  });
  console.log('Handed to Temporal:');
  for (const [kind, count] of Object.entries(handedOver)) console.log(`  ${kind}: ${count}`);
  console.log(`Runs of finished applications told to end: ${strayRunsWoken}`);
  if (failed > 0) throw new Failure(`Could not hand over ${failed}. Workers keep trying, or run this again.`);
}
