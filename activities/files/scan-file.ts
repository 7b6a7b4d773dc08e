import { cancellationSignal } from '@temporalio/activity';
import { ApplicationFailure, ApplicationFailureCategory } from '@temporalio/common';
import pLimit from 'p-limit';
import { findUnfinishedScan, finishFailedScan, recordScan } from '../../db/files/scans.js';
import type { DeadlineSettings } from '../../domain/applications/lifecycle.js';
import { hasFailedScan, type ScanState } from '../../domain/files/file.js';
import { scanFile } from '../../files/scan.js';
import type { FileDependencies } from '../../files/store.js';
import { rejectAnswersWithFile, resumeAfterScan } from '../../services/files/files.js';

const scansAtOnce = 4;

/** A little over clamd's own default limit, and under the activity's. */
const scanLimitMs = 130_000;

export type ScanOutcome = ScanState | 'finished';

type ScanDependencies = FileDependencies & { settings: DeadlineSettings };

async function finishScan(dependencies: ScanDependencies, fileId: string): Promise<ScanOutcome> {
  const { db } = dependencies;
  const file = await findUnfinishedScan(db, fileId);
  // The last attempt may have failed after it had recorded a clean scan.
  if (!file) return resumeAfterScan(db, fileId, dependencies).then(() => 'finished');
  const signal = AbortSignal.any([cancellationSignal(), AbortSignal.timeout(scanLimitMs)]);
  const { scan } = hasFailedScan(file.scan) ? file : await scanFile(dependencies, file, signal);
  await recordScan(db, fileId, scan);
  if (hasFailedScan(scan)) {
    await rejectAnswersWithFile(db, { id: fileId, scan }, dependencies);
    await finishFailedScan(db, fileId);
  } else await resumeAfterScan(db, fileId, dependencies);
  return scan;
}

/** Beyond four scans, an activity fails and waits for Temporal's retry, so a silent clamd cannot use up the worker's slots. */
export function scanActivity(dependencies: ScanDependencies): (fileId: string) => Promise<ScanOutcome> {
  const limit = pLimit(scansAtOnce);
  return async (fileId) => {
    if (limit.activeCount + limit.pendingCount < scansAtOnce) return limit(finishScan, dependencies, fileId);
    const message = 'Other files are being scanned.';
    throw ApplicationFailure.create({ type: 'Busy', message, category: ApplicationFailureCategory.BENIGN });
  };
}
