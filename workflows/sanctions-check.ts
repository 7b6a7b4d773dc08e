import { showDetails } from './progress.js';
import { screenSeller } from './steps.js';

/** One request of a sanctions check. The step reads the names from the row and stores the hits, so neither is in the history. */
export async function sanctionsCheck({ applicationId }: { applicationId: string }): Promise<void> {
  showDetails(
    `Screening the application \`${applicationId}\`, or its vendor. ` +
      'If a list is not loaded, this run ends, and the screening that follows its load answers the check.',
  );
  await screenSeller('Screen the seller', applicationId);
}
