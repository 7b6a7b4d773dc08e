import { eventually } from '../../support/eventually.js';
import type { FaultContext } from '../faults.js';
import { vendorWithDeadline } from '../vendors/living.js';

/** The application's row is erased and its events are not, when the workers die and the run is lost. */
export async function breakErasure({ cluster, clients, outage }: FaultContext): Promise<void> {
  const { sql, workers } = cluster;
  const vendor = await eventually(() => vendorWithDeadline(clients));
  await sql(`ALTER TABLE vendor_event ADD CONSTRAINT held
    CHECK (application_id <> '${vendor.id}' OR data #>> '{application,businessName}' <> 'Erased') NOT VALID`);
  await vendor.byOwner('closed', 'POST /vendor/close');
  const { id } = (await clients.erase(vendor)).body.data;
  const isBegun = `SELECT FROM vendor_application WHERE id = $1 AND business_name = 'Erased'`;
  await eventually(async () => (await sql(isBegun, [vendor.id])).length > 0);

  await Promise.all(workers.map((worker) => worker.stop('SIGKILL')));
  await cluster.client.workflow.getHandle(`erasure/${id}`).terminate();
  await sql('ALTER TABLE vendor_event DROP CONSTRAINT held');
  await outage();
  await Promise.all(workers.map((worker) => worker.start()));
}
