import { setTimeout as sleep } from 'node:timers/promises';
import { stringify } from 'csv-stringify/sync';
import { createClient } from '../../client/index.js';
import { workbook } from '../../test/imports/workbook.js';
import { businessNameOf } from '../business-names.js';
import type { Result } from '../result.js';
import type { Stack } from '../stack.js';
import { millisecondsOf, pollUntil } from '../timing.js';
import { measureOrdinaryRate } from './onboarding.js';

const headings = ['ownerEmail', 'ownerName', 'businessName', 'businessPhone', 'businessDescription', 'externalId'];

/** Every slug is derived, which is the slower way. */
function sellers(first: number, count: number): string[][] {
  const row = (n: number): string[] => [
    ...[`owner-${n}@seller-${n}.example`, `Owner ${n}`, businessNameOf(n), `+49 30 ${10_000_000 + n * 7}`],
    ...['Handmade goods, shipped within two days.', `S-${n}`],
  ];
  return [headings, ...Array.from({ length: count }, (_, index) => row(first + index))];
}

/** Each import is timed from the upload's first byte to `done`. */
export async function measureImports(stack: Stack): Promise<Result[]> {
  const ordinary = await measureOrdinaryRate(stack);
  const [token = ''] = await stack.newUsers(1, 'superAdmin');
  const { imports, vendors } = createClient({ baseUrl: stack.url, token });
  const peak = { api: 0, worker: 0 };

  async function watchMemory(isOver: () => boolean): Promise<void> {
    for (; !isOver(); await sleep(200)) {
      for (const role of ['api', 'worker'] as const)
        peak[role] = Math.max(peak[role], (await stack.usageOf(role)).megabytes);
    }
  }

  async function seconds(content: string | Buffer, rows: number, dryRun = false): Promise<number> {
    const held = async (): Promise<number> => (await vendors.list({ limit: 1 })).metadata.total;
    const before = await held();
    let isOver = false;
    async function run(): Promise<void> {
      const { id } = await imports.start(new Blob([content as string]), { dryRun });
      await pollUntil('the import', async () => (await imports.get(id)).state === 'done', 100);
      const { created } = await imports.get(id);
      if (created !== rows || (await held()) - before !== (dryRun ? 0 : rows))
        throw new Error(`It made ${created} vendors of ${rows}.`);
    }
    const [ms] = await Promise.all([millisecondsOf(run).finally(() => (isOver = true)), watchMemory(() => isOver)]);
    return ms / 1000;
  }

  const small = await seconds(stringify(sellers(0, 10_000)), 10_000);
  const large = await seconds(stringify(sellers(10_000, 100_000)), 100_000);
  const largest = await seconds(await workbook({ Sellers: sellers(110_000, 200_000) }), 200_000, true);
  return [
    {
      work: 'Import of 10,000 rows',
      value: 10_000 / small,
      unit: '/s',
      against: { name: 'onboardings, 16 clients', value: ordinary },
      target: { atLeast: 10 },
    },
    {
      work: 'Import of 100,000 more',
      value: large,
      unit: 's',
      against: { name: '10,000 rows', value: small },
      target: { atMost: 12 },
    },
    { work: 'Dry run of a workbook of 200,000', value: largest, unit: 's' },
    { work: "Imports, API's peak resident", value: peak.api, unit: 'MB', target: { atMost: 400 } },
    { work: "Imports, worker's peak resident", value: peak.worker, unit: 'MB', target: { atMost: 400 } },
  ];
}
