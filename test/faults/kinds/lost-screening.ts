import { eventually } from '../../support/eventually.js';
import type { FaultContext } from '../faults.js';
import { listAllOwners, vendorWithOwner } from '../sanctions/screening.js';
import { loseWorkersAndTemporal } from './total-loss.js';

/** A screening has held two vendors, and cannot lock the third, when the workers die and Temporal loses all. */
export async function loseScreening(context: FaultContext): Promise<void> {
  const { cluster, clients } = context;
  const sellers = await Promise.all([1, 2, 3].map(() => vendorWithOwner(clients)));
  const countOf = async (where: string) =>
    (await cluster.sql(`SELECT FROM vendor_profile WHERE application_id = ANY ($1) AND ${where}`, [sellers])).length;
  await eventually(async () => (await countOf(`check_state = 'passed'`)) === 3);

  // Sellers are screened in the order of their ids, so this one comes last.
  const holder = await cluster.connect();
  await holder.query('BEGIN');
  await holder.query(`SELECT FROM vendor_profile WHERE application_id = $1 FOR NO KEY UPDATE`, [
    sellers.toSorted().at(-1),
  ]);
  await listAllOwners(cluster);
  await eventually(async () => (await countOf('hold IS NOT NULL')) === 2);

  await loseWorkersAndTemporal(context, () => holder.end());
  await eventually(async () => (await countOf('hold IS NOT NULL')) === 3, 120_000);
}
