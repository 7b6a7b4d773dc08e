import { setTimeout as sleep } from 'node:timers/promises';
import { stringify } from 'csv-stringify/sync';
import { businessNameOf } from '../business-names.js';
import type { Result } from '../result.js';
import { median, millisecondsOf, pollUntil } from '../timing.js';
import { countDown, countOf, newSeller, publishChecks, requirePassed, resultsOf, type Rig, submitAll } from './rig.js';

const usualSamples = 15;
const pauseMs = 1_000;

/** Returns once the check that the import asks for has passed for each. */
async function importVendors(rig: Rig, count: number): Promise<void> {
  const { imports } = rig.staff;
  const rows = Array.from({ length: count }, (_, n) => ({
    ownerEmail: `owner-${n}@seller-${n}.example`,
    businessName: businessNameOf(n),
    externalId: `S-${n}`,
    ...newSeller(rig),
  }));
  const { id } = await imports.start(new Blob([stringify(rows, { header: true })]));
  await pollUntil('the import', async () => (await imports.get(id)).state === 'done', 200);
  const { created } = await imports.get(id);
  if (created !== count) throw new Error(`The import made ${created} vendors of ${count}.`);
  const left = async (): Promise<number> => count - (await countOf(rig, `vendor_profile WHERE check_state = 'passed'`));
  await countDown("the vendors' first checks", left, 500);
}

/** The seconds from a new applicant's submission to its result. */
async function sample(rig: Rig): Promise<number> {
  const ms = await millisecondsOf(async () =>
    requirePassed(await resultsOf(rig, await submitAll(rig, [newSeller(rig)]), 25)),
  );
  await sleep(pauseMs);
  return ms / 1000;
}

export async function measureRecheck(rig: Rig, count: number): Promise<Result[]> {
  const { vendorChecks } = rig.staff;
  await publishChecks(rig, ['vies']);
  await importVendors(rig, count);
  const before: number[] = [];
  while (before.length < usualSamples) before.push(await sample(rig));

  const began = new Date();
  const during: number[] = [];
  await vendorChecks.runForAll('vatId');
  do during.push(await sample(rig));
  while ((await vendorChecks.progress('vatId')).state === 'running');
  const { rows } = await rig.stack.sql.query(
    `SELECT count(*)::int, max((checks -> 0 ->> 'checkedAt')::timestamptz) AS last FROM vendor_profile
     WHERE check_state = 'passed' AND (checks -> 0 ->> 'checkedAt')::timestamptz > $1`,
    [began],
  );
  const [{ count: rechecked, last }] = rows as [{ count: number; last: Date }];
  if (rechecked !== count) throw new Error(`The recheck gave ${rechecked} vendors a new pass, not ${count}.`);

  const work = `Recheck of ${count.toLocaleString('en')} vendors`;
  const usual = median(before);
  const longer = (which: string, seconds: number): Result => ({
    work: `${work}: an applicant's check, ${which} of ${during.length}`,
    value: seconds - usual,
    unit: 's longer',
    target: { atMost: 5 },
  });
  return [
    { work: "An applicant's check, as usual", value: usual, unit: 's' },
    longer('median', median(during)),
    longer('worst', Math.max(...during)),
    { work: `${work}: until the last result`, value: (last.getTime() - began.getTime()) / 1000, unit: 's' },
  ];
}
