import pMap from 'p-map';
import { workflowIdOf } from '../../workflows/ids.js';
import { approve, runsAreSettled, submitMany } from '../actions.js';
import type { Result } from '../result.js';
import type { Stack } from '../stack.js';
import { clients } from '../timing.js';

const count = 200;

const readTotals = `
  SELECT sum(calls)::float8 AS statements, sum(total_exec_time) AS milliseconds, sum(wal_bytes)::float8 AS wal,
    (SELECT sum(pg_total_relation_size(relid))::float8 FROM pg_stat_user_tables) AS stored
  FROM pg_stat_statements`;

/** What one onboarding uses, when its run has started to wait before the approval comes, as it does in real life. */
export async function measureCost(stack: Stack): Promise<Result[]> {
  const [[reviewer = ''], applicants] = [await stack.newUsers(1, 'reviewer'), await stack.newUsers(count)];
  const snapshot = async (): Promise<Record<string, number>> => ({
    ...(await stack.sql.query(readTotals)).rows[0],
    api: (await stack.usageOf('api')).cpuSeconds * 1000,
    worker: (await stack.usageOf('worker')).cpuSeconds * 1000,
  });

  const before = await snapshot();
  const ids = await submitMany(stack, applicants);
  await pMap(ids, (id) => approve(stack, reviewer, id), { concurrency: clients });
  await runsAreSettled(stack);
  const after = await snapshot();

  const each = (name: string): number => (after[name]! - before[name]!) / count;
  const run = stack.temporal.workflow.getHandle(workflowIdOf('vendorApplication', ids[0]!));
  const { historyLength, historySize = 0, raw } = await run.describe();
  const actionEvents =
    /^(workflowExecution(Started|Signaled)|timerStarted|markerRecorded|activityTaskScheduled|upsertWorkflowSearchAttributes)Event/;
  const actions = (await run.fetchHistory()).events!.filter((event) =>
    Object.keys(event).some((key) => actionEvents.test(key)),
  );
  const figures: [string, number, string][] = [
    ['Temporal actions', actions.length, ''],
    ['history events', historyLength, ''],
    ['history size', historySize / 1000, 'kB'],
    ['state transitions', Number(raw.workflowExecutionInfo?.stateTransitionCount), ''],
    ['SQL statements', each('statements'), ''],
    ['time in those statements', each('milliseconds'), 'ms'],
    ['growth of tables and indexes', each('stored') / 1000, 'kB'],
    ['write-ahead log', each('wal') / 1000, 'kB'],
    ['API processor time', each('api'), 'ms'],
    ['worker processor time', each('worker'), 'ms'],
  ];
  return figures.map(([name, value, unit]) => ({ work: `One onboarding: ${name}`, value, unit }));
}
