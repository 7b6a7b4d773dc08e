import pMap from 'p-map';
import { approve, runsAreSettled, submit, submitMany } from '../actions.js';
import type { Onboard } from '../floor.js';
import { call } from '../http.js';
import type { Result } from '../result.js';
import type { Stack } from '../stack.js';
import { alternate, clients, millisecondsOf, pollUntil } from '../timing.js';

export const batch = 128;

const inBatch = <Each>(each: () => Promise<Each>): Promise<Each[]> =>
  pMap(Array(batch), each, { concurrency: clients });

/** Onboardings a second, by sixteen clients and until they are mailed. */
export async function measureOrdinaryRate(stack: Stack): Promise<number> {
  const { ratePerSecond } = await prepareOnboardings(stack);
  return (await alternate({ warmUp: 3, rounds: 5 }, { ours: ratePerSecond })).ours;
}

export async function prepareOnboardings(stack: Stack) {
  const [reviewer = ''] = await stack.newUsers(1, 'reviewer');
  const applicants = await stack.newUsers(3_000);
  let mailsOwed = stack.mailsReceived();
  const allMail = (): Promise<void> => pollUntil('the mail', () => stack.mailsReceived() >= mailsOwed);

  async function onboard(): Promise<void> {
    await approve(stack, reviewer, await submit(stack, applicants.pop()!));
    mailsOwed += 1;
  }

  async function timed(work: () => Promise<unknown>): Promise<number> {
    await runsAreSettled(stack);
    return millisecondsOf(work);
  }
  return {
    ...{ reviewer, onboard, timed, allMail },
    ratePerSecond: async () => (batch * 1000) / (await timed(() => inBatch(onboard).then(allMail))),
    owe: (mails: number) => (mailsOwed += mails),
    requireNoMoreMail() {
      if (stack.mailsReceived() !== mailsOwed) throw new Error('More mail arrived than there were approvals.');
    },
  };
}

export async function measureOnboarding(stack: Stack, floor: Onboard): Promise<Result[]> {
  const { reviewer, onboard, timed, allMail, ratePerSecond, owe, requireNoMoreMail } = await prepareOnboardings(stack);
  const batches = {
    floor: async () =>
      (batch * 1000) / (await timed(async () => Promise.all((await inBatch(floor)).map(({ mailed }) => mailed)))),
    ours: ratePerSecond,
  };
  // Both workers keep getting quicker for their first several hundred runs.
  await alternate({ warmUp: 2, rounds: 1 }, batches);
  const rate = await alternate(
    { warmUp: 0, rounds: 5 },
    {
      ...batches,
      async bulk() {
        const decisions = (await submitMany(stack, await stack.newUsers(100))).map((applicationId) => ({
          applicationId,
          kind: 'approve',
        }));
        owe(decisions.length);
        const allApplied = ({ data }: { data: { statusCode: number }[] }): boolean =>
          data.filter(({ statusCode }) => statusCode === 200).length === 100;
        return (
          100_000 /
          (await timed(() =>
            call(`${stack.url}/admin/vendor/decisions`, reviewer, allApplied, { decisions }).then(allMail),
          ))
        );
      },
    },
  );
  const latency = await alternate({ warmUp: 5, rounds: 60 }, { floor: () => timed(floor), ours: () => timed(onboard) });
  await allMail();
  requireNoMoreMail();

  const floorOf = (value: number): Result['against'] => ({ name: 'engine floor', value });
  return [
    {
      work: 'Submit plus approve, one client',
      value: latency.ours,
      unit: 'ms',
      against: floorOf(latency.floor),
      target: { atMost: 1.8 },
    },
    {
      work: 'Onboardings, 16 clients, until mailed',
      value: rate.ours,
      unit: '/s',
      against: floorOf(rate.floor),
      target: { atLeast: 0.65 },
    },
    {
      work: 'Bulk decision of 100, until mailed',
      value: rate.bulk,
      unit: '/s',
      against: { name: '16 clients', value: rate.ours },
      target: { atLeast: 1 },
    },
  ];
}
