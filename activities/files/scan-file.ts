import { cancellationSignal } from '@temporalio/activity';
import { ApplicationFailure, ApplicationFailureCategory } from '@temporalio/common';
import pLimit from 'p-limit';
import { findUnfinishedScan, finishInfectedScan, recordScan } from '../../db/files/scans.js';
import { rejectInfectedFile } from '../../db/policy/lapses.js';
import { rejectInfectedProposals } from '../../db/vendors/verifying/judging.js';
import type { DeadlineSettings } from '../../domain/applications/lifecycle.js';
import type { ScanState } from '../../domain/files/file.js';
import { Unscannable } from '../../files/clamd.js';
import { scanFile } from '../../files/scan.js';
import type { FileDependencies } from '../../files/store.js';

const scansAtOnce = 4;

/** A little over clamd's own default limit, and under the activity's. */
const scanLimitMs = 130_000;

export type ScanOutcome = ScanState | 'finished';

type ScanDependencies = FileDependencies & { settings: DeadlineSettings };

/** Such a file is no virus and has not passed, so it stays pending. Each attempt costs clamd its whole limit. */
function waitForOperator(error: unknown): never {
  if (!(error instanceof Unscannable)) throw error;
  const message = `${error.message} Raise that limit in clamd.conf, or have a reviewer ask for another file.`;
  throw ApplicationFailure.create({ type: error.name, message, nextRetryDelay: '5m' });
}

async function finishScan(dependencies: ScanDependencies, fileId: string): Promise<ScanOutcome> {
  const { db, settings } = dependencies;
  const file = await findUnfinishedScan(db, fileId);
  if (!file) return 'finished';
  const signal = AbortSignal.any([cancellationSignal(), AbortSignal.timeout(scanLimitMs)]);
  const { scan } = file.scan === 'infected' ? file : await scanFile(dependencies, file, signal).catch(waitForOperator);
  await recordScan(db, fileId, scan);
  if (scan === 'infected') {
    await rejectInfectedFile(db, fileId, settings);
    await rejectInfectedProposals(db, fileId, dependencies);
    await finishInfectedScan(db, fileId);
  }
  return scan;
}

/** The others wait in Temporal and not here, so that a silent clamd cannot use up the slots of all steps. */
export function scanActivity(dependencies: ScanDependencies): (fileId: string) => Promise<ScanOutcome> {
  const limit = pLimit(scansAtOnce);
  return async (fileId) => {
    if (limit.activeCount + limit.pendingCount < scansAtOnce) return limit(finishScan, dependencies, fileId);
    const message = 'Other files are being scanned.';
    throw ApplicationFailure.create({ type: 'Busy', message, category: ApplicationFailureCategory.BENIGN });
  };
}
