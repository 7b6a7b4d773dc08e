import { setTimeout as sleep } from 'node:timers/promises';
import { createClient } from '../../client/index.js';
import { approve, submit } from '../actions.js';
import type { Result } from '../result.js';
import type { Stack } from '../stack.js';
import { idleWorker } from './waiting.js';
import { median, millisecondsOf, pollUntil } from '../timing.js';

/** Four in five of the filled applications are approved. */
export const rowsForVendors = 12_500;
const count = 10_000;

const policy = { requirements: [{ key: 'terms', type: 'consent', label: 'I accept the seller terms' }] } as const;

interface Sample {
  approvalMs: number;
  mailMs: number;
}

function ninetyFifth(values: number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length * 0.95)]!;
}

/** Rolls a new consent out to vendors that were never asked anything, so that each gets a deadline, a mail and a run. */
export async function measureVendors(stack: Stack): Promise<Result[]> {
  const [token = ''] = await stack.newUsers(1, 'superAdmin');
  const staff = createClient({ baseUrl: stack.url, token });
  const hasRow = async (sql: string, values?: unknown[]): Promise<boolean> =>
    (await stack.sql.query(sql, values)).rowCount! > 0;
  await staff.policy.publish(JSON.stringify(policy));

  async function sample(pauseMs = 500): Promise<Sample> {
    const [applicant = ''] = await stack.newUsers(1);
    const id = await submit(stack, applicant, { terms: true });
    await sleep(pauseMs);
    const approvalMs = await millisecondsOf(() => approve(stack, token, id));
    const isSent = (): Promise<boolean> =>
      hasRow(`SELECT FROM mail WHERE application_id = $1 AND state = 'sent'`, [id]);
    const mailMs = approvalMs + (await millisecondsOf(() => pollUntil('the mail', isSent, 10)));
    await sleep(pauseMs);
    return { approvalMs, mailMs };
  }

  for (let warmUp = 0; warmUp < 200; warmUp++) await sample(0);
  const usual: Sample[] = [];
  while (usual.length < 40) usual.push(await sample());

  const countMs = await millisecondsOf(async () => {
    const { affected } = await staff.policy.rollOut({ dryRun: true });
    if (affected !== count) throw new Error(`A rollout would affect ${affected} vendors, not ${count}.`);
  });
  const during: Sample[] = [];
  const mailsBefore = stack.mailsReceived();
  let peakMegabytes = 0;
  const rolloutMs = await millisecondsOf(async () => {
    await staff.policy.rollOut();
    while (await hasRow(`SELECT FROM policy_rollout WHERE state = 'running'`)) {
      during.push(await sample());
      if (during.length % 10 === 0) peakMegabytes = Math.max(peakMegabytes, (await stack.usageOf('worker')).megabytes);
    }
    const isUntold = `SELECT FROM vendor_deadline WHERE next_handover_at < now() + interval '1 day' LIMIT 1`;
    await pollUntil('every run to wait', async () => !(await hasRow(isUntold)), 500);
  });
  const mails = stack.mailsReceived() - mailsBefore - during.length;
  if (mails !== count) throw new Error(`The rollout sent ${mails} mails, not ${count}.`);
  const running = `WorkflowType = 'vendor' AND ExecutionStatus = 'Running'`;
  await pollUntil(`${count} runs`, async () => (await stack.temporal.workflow.count(running)).count === count, 500);

  const compared = (work: string, of: keyof Sample, figure: (values: number[]) => number): Result => ({
    work: `During the rollout: ${work}`,
    value: figure(during.map((each) => each[of])),
    unit: 'ms',
    against: { name: 'its usual time', value: figure(usual.map((each) => each[of])) },
  });
  return [
    { work: 'Rollout to 10,000 vendors: counting', value: countMs, unit: 'ms' },
    { work: 'Rollout to 10,000 vendors: until mailed and waiting', value: rolloutMs / 1000, unit: 's' },
    { ...compared('an approval', 'approvalMs', median), target: { atMost: 2 } },
    compared('an approval, 95th percentile', 'approvalMs', ninetyFifth),
    { ...compared('an approval, until mailed', 'mailMs', median), target: { atMost: 2 } },
    { work: 'During the rollout: worker resident', value: peakMegabytes, unit: 'MB', target: { atMost: 400 } },
    ...(await idleWorker(stack, '10,000 vendors with a deadline')),
  ];
}
