import { condition, continueAsNew, defineSignal, setHandler } from '@temporalio/workflow';
import { changedSignal } from './ids.js';
import { showDetails } from './progress.js';
import { historyIsLong, step } from './steps.js';

/** One run a webhook, for as long as it has deliveries queued. A slow receiver thus holds one activity slot at most. */
export async function webhookDeliveries({ webhookId }: { webhookId: string }): Promise<void> {
  let changed = true;
  setHandler(defineSignal(changedSignal), () => {
    changed = true;
  });

  while (!historyIsLong()) {
    changed = false;
    showDetails('Delivering.');
    const waitMs = await step('Deliver what is due', 'deliverDue', webhookId);
    if (waitMs === null && !changed) return;
    if (waitMs === null || waitMs <= 0) continue;
    showDetails(`The next attempt is at ${new Date(Date.now() + waitMs).toISOString()}.`);
    await condition(() => changed, waitMs, { summary: 'Wait for the next attempt' });
  }
  await continueAsNew<typeof webhookDeliveries>({ webhookId });
}
