import { readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { eventually } from '../../support/eventually.js';
import { vendorWithWaitingCheck } from '../checks/watching.js';
import type { Clients } from '../clients.js';
import type { Cluster } from '../cluster.js';
import type { FaultContext } from '../faults.js';

/**
 * Copies the database, and gives the function that puts the copy back. What was answered and mailed in between is then
 * rightly forgotten, so it also leaves the ledger and the mailbox. No client may be at work during either.
 */
async function backUp({ sql, mailFolder }: Cluster, { ledger }: Clients) {
  const fromOutside = (text: string) => sql(text, [], 'template1');

  await fromOutside('ALTER DATABASE postgres ALLOW_CONNECTIONS false');
  await fromOutside(`SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = 'postgres'`);
  await fromOutside('CREATE DATABASE backup TEMPLATE postgres');
  const [answers, mails] = [ledger.length, new Set(await readdir(mailFolder))];
  await fromOutside('ALTER DATABASE postgres ALLOW_CONNECTIONS true');

  return async () => {
    await fromOutside('DROP DATABASE postgres WITH (FORCE)');
    await fromOutside('ALTER DATABASE backup RENAME TO postgres');
    ledger.length = answers;
    for (const name of await readdir(mailFolder))
      if (!mails.has(name)) await rm(join(mailFolder, name), { force: true });
  };
}

/** Follows the runbook. Temporal keeps its later state: a later turn, a later decision, and later applications. */
export async function restorePostgres({ cluster, clients, outage, stopLoad }: FaultContext): Promise<void> {
  await stopLoad();
  const [sentBack, approved] = [await clients.submit(), await clients.submit()];
  // As if they had waited for days. The loop would look at a new application soon anyway.
  const both = [[sentBack.id, approved.id]];
  await cluster.sql(
    `UPDATE vendor_application SET next_handover_at = now() + interval '6 h' WHERE id = ANY ($1)`,
    both,
  );
  // Its result and its hold come after the backup, so both must come again.
  const { mend } = await vendorWithWaitingCheck(cluster, clients, 'down');
  const restore = await backUp(cluster, clients);
  mend();

  await eventually(async () => (await clients.requestChanges(sentBack.id)).status === 200);
  await clients.approve(approved.id);
  await eventually(async () => (await clients.submit()).status === 201);
  await outage();
  await stopLoad();

  await Promise.all([...cluster.apis, ...cluster.workers].map((process) => process.stop()));
  await restore();
  // Their reminders have fallen due since the backup.
  await cluster.sql(`UPDATE vendor_application SET remind_at = now() WHERE id = ANY ($1)`, both);
  await cluster.reconcile();
  await cluster.start();
}
