import pMap from 'p-map';
import type { Db } from '../db/database.js';
import { continueTrace } from '../runtime/tracing/spans.js';
import type { HandOver } from './hand-over.js';
import type { Work, WorkKind } from './kinds.js';
import { claimDue, confirmHandovers, kindsDue, type Traced } from './queries.js';

const batchSize = 100;
const callsAtOnce = 8;

/** Hands these rows to Temporal. It stops at the first failure, which the other rows would only repeat. */
export async function handOverRows<Kind extends WorkKind, Row extends Work[Kind]>(
  handOver: HandOver,
  kind: Kind,
  rows: Row[],
): Promise<{ accepted: Row[]; failure?: unknown }> {
  const calls = new Map<string, Promise<void>>();
  const accepted: Row[] = [];
  let failure: unknown;
  async function handOverOne(row: Row): Promise<void> {
    if (failure) return;
    // Rows that ask the same of Temporal need only one call between them.
    const key = JSON.stringify(handOver.callFor(kind, row));
    if (!calls.has(key))
      calls.set(
        key,
        continueTrace((row as Traced).traceParent, () => handOver(kind, row)),
      );
    try {
      await calls.get(key);
      accepted.push(row);
    } catch (error) {
      failure = error;
    }
  }
  // Bulk runs are started one at a time, since a burst of them would delay any decision that came meanwhile.
  const isBulk = rows[0] && handOver.callFor(kind, rows[0]).isBulk;
  await pMap(rows, handOverOne, { concurrency: isBulk ? 1 : callsAtOnce });
  return { accepted, failure };
}

/** Terminates those of these runs that are stuck, so that the next hand-over starts new ones. */
export type TerminateIfStuck = (workflowIds: string[]) => Promise<void>;

/** Hands over one batch of each kind that is due, so that no backlog starves another. Says whether more may be due. */
export async function handOverDue(db: Db, handOver: HandOver, terminateIfStuck: TerminateIfStuck): Promise<boolean> {
  let more = false;
  for (const kind of await kindsDue(db)) {
    const rows = await claimDue(db, kind, batchSize);
    // Looking for a stuck run costs a call, so it is done only for rows that an earlier hand-over did not finish.
    const repeated = rows.filter(({ handovers }) => handovers > 0);
    if (repeated.length > 0) await terminateIfStuck(repeated.map((row) => handOver.callFor(kind, row).workflowId));
    const { accepted, failure } = await handOverRows(handOver, kind, rows);
    if (accepted.length > 0) await confirmHandovers(db, kind, accepted);
    if (failure) throw failure;
    more ||= rows.length === batchSize;
  }
  return more;
}
