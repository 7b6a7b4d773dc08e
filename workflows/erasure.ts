import { continueAsNew } from '@temporalio/workflow';
import type { Activities } from '../activities/index.js';
import { showDetails } from './progress.js';
import { historyIsLong, step } from './steps.js';

interface ErasureInput {
  erasureId: string;
  from?: Parameters<Activities['eraseTables']>[1];
}

/** Erases one user, or one batch past its retention. Every step can be repeated, so a rebuilt run starts afresh. */
export async function erasure({ erasureId, from = null }: ErasureInput): Promise<void> {
  showDetails('Erasing rows.');
  while ((from = await step('Erase a batch of rows', 'eraseTables', erasureId, from))) {
    if (historyIsLong()) await continueAsNew<typeof erasure>({ erasureId, from });
  }
  showDetails("Removing files' content from the store.");
  while (await step('Remove a batch of files', 'removeErasedFiles', erasureId)) {
    if (historyIsLong()) await continueAsNew<typeof erasure>({ erasureId });
  }
  await step('Record that it is done', 'finishErasure', erasureId);
}
