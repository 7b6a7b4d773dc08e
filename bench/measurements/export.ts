import { setTimeout as sleep } from 'node:timers/promises';
import { call, open } from '../http.js';
import type { Result } from '../result.js';
import type { Stack } from '../stack.js';
import { median, millisecondsOf } from '../timing.js';

export async function measureExport(stack: Stack, rows: number): Promise<Result[]> {
  const [reviewer = ''] = await stack.newUsers(1, 'reviewer');
  const total = Number((await stack.sql.query('SELECT count(*) FROM vendor_application')).rows[0].count);
  const [memory, listTimes]: [number[], number[]] = [[], []];
  let exporting = true;

  async function download(): Promise<void> {
    let lines = 0;
    for await (const chunk of await open(`${stack.url}/admin/vendor/applications/export`, reviewer)) {
      for (let at = chunk.indexOf(10); at >= 0; at = chunk.indexOf(10, at + 1)) lines += 1;
    }
    if (lines !== total + 1) throw new Error(`The export has ${lines - 1} rows of ${total}.`);
  }

  async function watch(): Promise<void> {
    const isWhole = ({ data }: { data: unknown[] }): boolean => data.length === 20;
    for (; exporting; await sleep(200)) {
      memory.push((await stack.usageOf('api')).megabytes);
      listTimes.push(await millisecondsOf(() => call(`${stack.url}/admin/vendors`, reviewer, isWhole)));
    }
  }

  const [elapsed] = await Promise.all([millisecondsOf(download).finally(() => (exporting = false)), watch()]);
  return [
    { work: 'export', rows, value: elapsed / 1000, unit: 's' },
    { work: "export, API's peak resident", rows, value: Math.max(...memory), unit: 'MB', target: { atMost: 300 } },
    { work: 'export, a list meanwhile', rows, value: median(listTimes), unit: 'ms' },
  ];
}
