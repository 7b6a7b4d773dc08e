import { randomUUID } from 'node:crypto';
import { csvOf } from '../../imports/importing.js';
import { eventually } from '../../support/eventually.js';
import type { FaultContext } from '../faults.js';
import { loseWorkersAndTemporal } from './total-loss.js';

const sellers = 24;

/** An import has made one batch, and is inside the transaction of its second, when the workers die and Temporal loses all. */
export async function loseImport(context: FaultContext): Promise<void> {
  const { cluster, clients } = context;
  const { sql } = cluster;
  const tag = randomUUID().slice(0, 8);
  const rows = Array.from({ length: sellers }, (_, index) => ({
    ownerEmail: `${tag}-${index}@imported.example.com`,
    businessName: `Shop ${tag} ${index}`,
    externalId: `${tag}-${index}`,
  }));

  // The last seller's account is being made here, so the import's own insert waits for this transaction.
  const holder = await cluster.connect();
  await holder.query('BEGIN');
  await holder.query(`INSERT INTO "user" (id, name, email) VALUES ($1, 'Held', $2)`, [tag, rows.at(-1)!.ownerEmail]);
  const form = new FormData();
  form.set('file', new Blob([csvOf(rows)]), `${tag}.csv`);
  form.set('invite', 'true');
  const { status, body } = await clients.send('POST /admin/vendor/imports', clients.staff, form);
  if (status !== 202) throw new Error(`The import was refused: ${JSON.stringify(body)}`);
  const isHeld = `SELECT FROM pg_stat_activity WHERE wait_event = 'transactionid' AND query LIKE 'INSERT INTO "user"%'`;
  await eventually(async () => (await sql(isHeld)).length > 0);
  const progress = async () =>
    (await sql('SELECT state, created, unchanged, failed FROM vendor_import WHERE id = $1', [body.data.id]))[0];
  const midway = await progress();

  await loseWorkersAndTemporal(context, () => holder.end());
  await eventually(async () => (await progress()).state === 'done', 120_000);
  const [{ made }] = await sql('SELECT count(*)::int AS made FROM vendor_profile WHERE business_name LIKE $1', [
    `Shop ${tag} %`,
  ]);
  const { created, unchanged, failed } = await progress();
  if (midway.created === 0 || made !== sellers || created !== sellers || unchanged + failed > 0)
    throw new Error(`Of ${sellers} sellers: ${JSON.stringify({ midway, made, created, unchanged, failed })}`);
}
