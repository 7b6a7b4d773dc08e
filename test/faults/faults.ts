import { randomUUID } from 'node:crypto';
import type { WorkflowHandle } from '@temporalio/client';
import { eventually } from '../support/eventually.js';
import { checkHistories } from './checks/histories.js';
import { vendorWithWaitingCheck } from './checks/watching.js';
import type { Clients } from './clients.js';
import type { Cluster } from './cluster.js';
import { breakErasure } from './kinds/broken-erasure.js';
import { failRegister } from './kinds/failing-register.js';
import { holdLock } from './kinds/held-lock.js';
import { loseImport } from './kinds/lost-import.js';
import { loseScreening } from './kinds/lost-screening.js';
import { refuseMail } from './kinds/refusing-smtp.js';
import { restorePostgres } from './kinds/restore.js';
import { submitFor } from './ruling.js';
import { submitToLive, vendorWithDeadline } from './vendors/living.js';

export interface FaultContext {
  cluster: Cluster;
  clients: Clients;
  /** Lets the load meet the fault for a while. */
  outage(): Promise<void>;
  /** Waits until no client is at work. The next outage starts them again. */
  stopLoad(): Promise<void>;
}

/** Breaks something and ends when it is back. */
export type Fault = (context: FaultContext) => Promise<void>;

const everyOne = <Item>(items: Item[], act: (item: Item) => Promise<unknown>) => Promise.all(items.map(act));

const runOf = ({ client }: Cluster, id: string) => client.workflow.getHandle(`vendor-application/${id}`);

function killing(role: 'apis' | 'workers'): Fault {
  return async ({ cluster, outage }) => {
    await everyOne(cluster[role], (process) => process.stop('SIGKILL'));
    await outage();
    await everyOne(cluster[role], (process) => process.start());
  };
}

/** The worker dies in the middle of a call to the register. */
async function killWorker(context: FaultContext): Promise<void> {
  const { mend } = await vendorWithWaitingCheck(context.cluster, context.clients, 'silent');
  mend();
  await killing('workers')(context);
}

/** Without a signal, the server stops in its own orderly way. */
function stopping(server: 'postgres' | 'temporal' | 'smtp', signal?: NodeJS.Signals): Fault {
  return async ({ cluster, outage }) => {
    if (signal) cluster[server].signal(signal);
    await cluster[server].stop();
    await outage();
    await cluster[server].start();
  };
}

async function wipeTemporal({ cluster, clients, outage }: FaultContext): Promise<void> {
  // As if it had waited for days. The loop would look at a new application soon anyway, and hide an unnoticed loss.
  const { id } = await clients.submit();
  await cluster.sql(`UPDATE vendor_application SET next_handover_at = now() + interval '6 h' WHERE id = $1`, [id]);
  await eventually(() => runOf(cluster, id).describe());
  const [checked, twice] = [
    await eventually(() => submitFor(clients, 'check')),
    await eventually(() => submitFor(clients, 'two')),
  ];
  await eventually(() => submitFor(clients, 'check'));
  await clients.approveAs(0, twice);
  const leaving = await eventually(() => submitToLive(clients));
  const { vendorId } = await eventually(() => vendorWithDeadline(clients));
  const { mend } = await vendorWithWaitingCheck(cluster, clients, 'down');

  cluster.temporal.signal('SIGKILL');
  await cluster.temporal.stop();
  await cluster.sql(`UPDATE vendor_deadline SET next_handover_at = now() + interval '6 h' WHERE id = $1`, [vendorId]);
  await clients.erase(leaving);
  await clients.check(checked, 'passed');
  await checkHistories(cluster);
  await cluster.deleteTemporalState();
  mend();
  await outage();
  await cluster.temporal.start();
  await clients.approveAs(1, twice);
}

/** Hits a run that goes on waiting, one that is decided afterwards, one in mid-decision, a check's, and the load's newest. */
function harmingRuns(harm: (run: WorkflowHandle, cluster: Cluster) => Promise<unknown>): Fault {
  return async ({ cluster, clients }) => {
    const [waiting, later, racing] = await Promise.all([clients.submit(), clients.submit(), clients.submit()]);
    for (const { id } of [waiting, later, racing])
      await eventually(async () => (await firstTask(runOf(cluster, id))) ?? null);

    const { vendorId } = await eventually(() => vendorWithDeadline(clients));
    const ofVendor = cluster.client.workflow.getHandle(`vendor/${vendorId}`);
    await eventually(async () => (await firstTask(ofVendor)) ?? null);
    // On a slow machine it may have met its last deadline by now.
    await Promise.allSettled([harm(ofVendor, cluster)]);

    const check = await vendorWithWaitingCheck(cluster, clients, 'down');
    await harm(check.run, cluster);
    check.mend();

    await harm(runOf(cluster, waiting.id), cluster);
    await harm(runOf(cluster, later.id), cluster);
    const newest = await cluster.sql(`SELECT id FROM vendor_application ORDER BY created_at DESC LIMIT 12`);
    const others = newest.filter(({ id }) => id !== waiting.id && id !== later.id);
    // Some of these runs have closed or not begun, which Temporal refuses.
    await Promise.allSettled([
      clients.approve(racing.id),
      ...others.map(({ id }) => harm(runOf(cluster, id), cluster)),
    ]);
    await clients.approve(later.id);
    await cluster.reconcile();
  };
}

async function firstTask(run: WorkflowHandle) {
  const history = await run.fetchHistory().catch(() => null);
  return history?.events?.find((event) => event.workflowTaskCompletedEventAttributes)?.eventId;
}

/** Back to the beginning, with its signals delivered again: a finished run goes through its decision a second time. */
async function reset(run: WorkflowHandle, { client }: Cluster): Promise<void> {
  await client.workflowService.resetWorkflowExecution({
    namespace: 'default',
    workflowExecution: { workflowId: run.workflowId },
    workflowTaskFinishEventId: await firstTask(run),
    requestId: randomUUID(),
  });
}

export const faults: Record<string, Fault> = {
  'kill -9 the worker': killWorker,
  'kill -9 the API': killing('apis'),
  'stop Temporal': stopping('temporal'),
  'stop Postgres': stopping('postgres'),
  // On SIGQUIT it writes no checkpoint, and recovers from its log as after a crash.
  'crash Postgres': stopping('postgres', 'SIGQUIT'),
  'freeze Postgres': ({ cluster, outage }) => cluster.whilePostgresIsFrozen(outage),
  'hold a lock in Postgres': holdLock,
  'restore Postgres': restorePostgres,
  'stop SMTP': stopping('smtp'),
  'refuse our mail': refuseMail,
  'fail the register': failRegister,

  async 'freeze Temporal'({ cluster, outage }) {
    cluster.temporal.signal('SIGSTOP');
    await outage();
    cluster.temporal.signal('SIGCONT');
  },

  "delete Temporal's state": wipeTemporal,
  'terminate runs': harmingRuns((run) => run.terminate()),
  'cancel runs': harmingRuns((run) => run.cancel()),
  'reset runs': harmingRuns(reset),
  'break an erasure half-way': breakErasure,
  "lose an import's worker and Temporal's state half-way": loseImport,
  "lose a screening's worker and Temporal's state half-way": loseScreening,

  async 'fail provisioning half-way'({ cluster: { sql }, outage }) {
    // By then the organization and its owner are written. A sequence counts the hits, since it is not rolled back.
    await sql(`
      CREATE SEQUENCE sabotaged;
      CREATE FUNCTION sabotage() RETURNS trigger LANGUAGE plpgsql
        AS $$ BEGIN PERFORM nextval('sabotaged'); RAISE 'sabotaged'; END $$;
      CREATE TRIGGER sabotage BEFORE INSERT ON vendor_profile FOR EACH ROW EXECUTE FUNCTION sabotage()`);
    await eventually(async () => (await sql(`SELECT is_called FROM sabotaged`))[0].is_called);
    await outage();
    await sql(`DROP FUNCTION sabotage CASCADE; DROP SEQUENCE sabotaged`);
  },

  async "lose the webhook receiver, the worker and Temporal's state"(context) {
    const { cluster } = context;
    await cluster.receiver.stop();
    const refused = `SELECT FROM webhook_delivery WHERE state = 'queued' AND failures > 0`;
    await eventually(async () => (await cluster.sql(refused)).length > 0);
    await wipeTemporal({ ...context, outage: () => killing('workers')(context) });
    await cluster.receiver.start();
  },
};
