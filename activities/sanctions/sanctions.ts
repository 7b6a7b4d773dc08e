import { Context } from '@temporalio/activity';
import { ApplicationFailure } from '@temporalio/common';
import type { Db } from '../../db/database.js';
import type { Keyring } from '../../domain/keyring.js';
import type { OfficialList } from '../../domain/policy/sanctions-lists.js';
import { ListRefused } from '../../domain/sanctions/list-content.js';
import { NoAnswer } from '../../providers/register.js';
import type { SanctionsSettings } from '../../runtime/settings/sanctions.js';
import { refreshList } from '../../services/sanctions/downloads.js';
import { createListIndexes } from '../../services/sanctions/indexes.js';
import type { Loaded } from '../../services/sanctions/lists.js';
import { screenBatches, type ScreeningProgress } from '../../services/sanctions/screening-batches.js';
import { screenNow } from '../../services/sanctions/screening.js';
import { withHeartbeat } from '../heartbeat.js';

interface Dependencies {
  db: Db;
  keyring: Keyring;
  settings: { sanctions: SanctionsSettings };
  stopping: AbortSignal;
}

export interface SanctionsActivities {
  screenSeller(applicationId: string): Promise<void>;
  screenSellers(screeningId: string): Promise<ScreeningProgress>;
  listsToDownload(): Promise<OfficialList[]>;
  downloadList(list: OfficialList): Promise<Loaded>;
}

/** How long one step screens, before it returns so that the workflow can show its progress. */
const stepMs = 5_000;

/** A file that was refused three times is not just being replaced, and fetching it again and again would not help. */
const attemptsForRefusedFile = 3;

function failureOfDownload(error: unknown): unknown {
  const { attempt } = Context.current().info;
  if (error instanceof NoAnswer)
    return ApplicationFailure.create({ type: error.name, message: error.message, nextRetryDelay: error.retryAfterMs });
  if (!(error instanceof ListRefused)) return error;
  return ApplicationFailure.create({
    type: error.name,
    message: error.message,
    nonRetryable: attempt >= attemptsForRefusedFile,
  });
}

export function sanctionsActivities({ db, keyring, settings, stopping }: Dependencies): SanctionsActivities {
  const screening = { db, keyring, indexes: createListIndexes() };
  return {
    screenSeller: (applicationId) => withHeartbeat(stopping, () => screenNow(screening, applicationId)),
    screenSellers: (screeningId) =>
      withHeartbeat(stopping, (signal) => screenBatches(screening, screeningId, { forMs: stepMs, signal })),
    listsToDownload: async () => settings.sanctions.download,
    downloadList: (list) =>
      withHeartbeat(stopping, (signal) => refreshList(db, list, settings.sanctions, signal)).catch((error: unknown) => {
        throw failureOfDownload(error);
      }),
  };
}
