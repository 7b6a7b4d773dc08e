import { sleep } from '@temporalio/workflow';
import { showDetails } from './progress.js';
import { quickStep } from './steps.js';

/** A steady stream of reminders must not put the digest off for ever. */
const maxRounds = 4;

/** Gathers reminders until none has come for `quietMs`, then queues one mail a person. Gives the number of mails. */
export async function staffDigest({ quietMs }: { quietMs: number }): Promise<number> {
  const count = (): Promise<number> => quickStep('Count the reminders', 'countNotices');
  let gathered = await count();
  for (let round = 0; round < maxRounds && gathered > 0; round++) {
    showDetails(`Waiting for more reminders. Gathered so far: ${gathered}.`);
    await sleep(quietMs, { summary: 'Wait for more reminders' });
    const before = gathered;
    gathered = await count();
    if (gathered === before) break;
  }
  showDetails('Done gathering.');
  return quickStep('Queue one mail a person', 'queueDigests');
}
