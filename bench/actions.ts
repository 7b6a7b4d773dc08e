import { randomInt } from 'node:crypto';
import pMap from 'p-map';
import type { Submission } from '../client/index.js';
import { workflowIdOf } from '../workflows/ids.js';
import { wordOf } from './fill.js';
import { call } from './http.js';
import type { Stack } from './stack.js';
import { clients, pollUntil } from './timing.js';

type Answer = { data: { id: string; status: string } };

export function businessOf(token: string): Submission {
  const word = wordOf(randomInt(1_500_000, 2_500_000));
  return {
    businessName: `${word} Goods`,
    slug: `${word}-${token.slice(0, 12)}`,
    businessEmail: `hello@${word}.example`,
    businessPhone: `+1 ${randomInt(1e9, 1e10)}`,
    businessDescription: 'Everything is made to order in our own workshop, and ships within two working days.',
  };
}

export async function submit({ url }: Stack, token: string, answers?: object): Promise<string> {
  const isPending = ({ data }: Answer): boolean => data.status === 'pending';
  return (await call(`${url}/vendor/applications`, token, isPending, { ...businessOf(token), answers })).data.id;
}

/** Gives the applications' ids once their runs wait. Runs start in order, so it looks at only the last few. */
export async function submitMany(stack: Stack, applicants: string[]): Promise<string[]> {
  const ids = await pMap(applicants, (token) => submit(stack, token), { concurrency: clients });
  for (const id of ids.slice(-clients)) {
    const run = stack.temporal.workflow.getHandle(workflowIdOf('vendorApplication', id));
    const hasTimer = async (): Promise<boolean> =>
      (await run.fetchHistory()).events!.some((event) => event.timerStartedEventAttributes);
    await pollUntil('a run to wait', () => hasTimer().catch(() => false), 100);
  }
  return ids;
}

export function approve({ url }: Stack, reviewer: string, id: string): Promise<unknown> {
  return call<Answer>(
    `${url}/admin/vendor/applications/${id}/approve`,
    reviewer,
    ({ data }) => data.status === 'approved',
    {},
  );
}

/** Waits until no run has a task left, so that one measurement does not pay for the one before. */
export function runsAreSettled({ temporal }: Stack): Promise<void> {
  const query = `ExecutionStatus = 'Running' AND WorkflowType != 'vendor' AND (VendorStage IS NULL OR VendorStage != 'awaiting-reviewer')`;
  return pollUntil('runs to settle', async () => (await temporal.workflow.count(query)).count === 0, 50);
}
