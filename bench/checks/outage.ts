import type { Result } from '../result.js';
import { countOf, newSeller, publishChecks, resultsOf, type Rig, submitAll } from './rig.js';

const verdicts = ['passed', 'not_found', 'passed', 'name_mismatch'] as const;

/** VIES throttles every second call throughout. It goes down once it has had a call for every fourth application. */
export async function measureOutage(rig: Rig, count: number, outageSeconds: number): Promise<Result[]> {
  const { register } = rig;
  await publishChecks(rig, ['vies']);
  const sellers = Array.from({ length: count }, () => newSeller(rig));
  const expected = sellers.map((_, index) => verdicts[index % verdicts.length]);
  for (const [index, { vatId, legalName }] of sellers.entries()) {
    if (expected[index] === 'not_found') register.entries.set(vatId, { name: legalName, isActive: false });
    if (expected[index] === 'name_mismatch') register.entries.set(vatId, { name: 'Stranger Holdings' });
  }

  let calls = 0;
  let backAt: number | undefined;
  register.fault = ({ at }) => {
    if (++calls > count / 4) backAt ??= at + outageSeconds * 1000;
    if (backAt && at < backAt) return 'down';
    return calls % 2 === 1 ? 'throttled' : undefined;
  };
  const began = Date.now();
  const ids = await submitAll(rig, sellers);
  const results = await resultsOf(rig, ids);
  const ended = Date.now();
  register.fault = () => undefined;

  const right = results.filter(([check], index) => (check?.code ?? check?.state) === expected[index]).length;
  // A wrong result that was put right later would leave a second event.
  const given = await countOf(
    rig,
    `vendor_event WHERE application_id = ANY ($1) AND type = 'vendor.application.check_answered'`,
    [ids],
  );
  const work = `${count} applications, VIES throttled and down for ${outageSeconds} s`;
  return [
    { work: `${work}: right results`, value: right, unit: 'results', target: { atLeast: count } },
    { work: `${work}: wrong results`, value: given - right, unit: 'results', target: { atMost: 0 } },
    { work: `${work}: until the last result`, value: (ended - began) / 1000, unit: 's' },
    { work: `${work}: of that, after the outage`, value: (ended - (backAt ?? ended)) / 1000, unit: 's' },
    { work: `${work}: calls`, value: calls, unit: 'calls' },
  ];
}
