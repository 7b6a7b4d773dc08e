import { continueAsNew, sleep } from '@temporalio/workflow';
import { showDetails } from './progress.js';
import { bulkStep, historyIsLong } from './steps.js';

/** Imports a file's sellers in batches. Its position is stored in Postgres, so a new run resumes where the last stopped. */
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
