import { continueAsNew } from '@temporalio/workflow';
import { showDetails } from './progress.js';
import { bulkStep, historyIsLong } from './steps.js';

/** Screens sellers in batches, after a list's load or for their queued checks. Its place is stored in Postgres. */
export async function screening({ screeningId }: { screeningId: string }): Promise<number> {
  showDetails('Screening sellers.');
  while (!historyIsLong()) {
    const { screened, isDone } = await bulkStep('Screen a batch of sellers', 'screenSellers', screeningId);
    showDetails(`Screened **${screened}** sellers${isDone ? '' : ' so far'}.`);
    if (isDone) return screened;
  }
  return continueAsNew<typeof screening>({ screeningId });
}
