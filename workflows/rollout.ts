import { continueAsNew, sleep } from '@temporalio/workflow';
import { showDetails } from './progress.js';
import { bulkStep, historyIsLong } from './steps.js';

/** Moves vendors to a policy in batches. Progress is stored in Postgres, so a new run resumes where the last stopped. */
export async function rollout({ rolloutId }: { rolloutId: string }): Promise<string> {
  showDetails('Moving vendors.');
  while (!historyIsLong()) {
    const { state, moved, total, waitsForMail } = await bulkStep('Move a batch of vendors', 'moveVendors', {
      rolloutId,
      at: Date.now(),
    });
    showDetails(`Moved **${moved}** of ${total} vendors.${waitsForMail ? ' Waiting for queued mail to go out.' : ''}`);
    if (state !== 'running') return state;
    if (waitsForMail) await sleep('30s', { summary: 'Wait for queued mail to go out' });
  }
  return continueAsNew<typeof rollout>({ rolloutId });
}
