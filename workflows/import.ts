import { continueAsNew, sleep } from '@temporalio/workflow';
import { showDetails } from './progress.js';
import { bulkStep, historyIsLong } from './steps.js';

/** Brings a file's sellers in, a batch at a time. Its place in the file is a row, so a new run goes on where the last one was. */
export async function vendorImport({ importId }: { importId: string }): Promise<void> {
  showDetails('Importing rows.');
  while (!historyIsLong()) {
    const { state, total, created, unchanged, failed, waitsForMail } = await bulkStep(
      'Import some rows',
      'importRows',
      importId,
    );
    const counts = `${created} new, ${unchanged} unchanged, ${failed} failed`;
    const waiting = waitsForMail ? ' Waiting for queued mail to go out.' : '';
    showDetails(`Read **${created + unchanged + failed}** of ${total} rows: ${counts}.${waiting}`);
    if (state === 'done') return;
    if (waitsForMail) await sleep('30s', { summary: 'Wait for queued mail to go out' });
  }
  return continueAsNew<typeof vendorImport>({ importId });
}
