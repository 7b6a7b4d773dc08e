import type { Client } from '@temporalio/client';
import type { Db } from '../db/database.js';
import { knownNamespaceId, recordWorkerSeen } from '../db/monitoring.js';
import { makeAllDue } from '../outbox/queries.js';
import type { Logger } from '../runtime/logger.js';
import { outageLog } from '../runtime/retry.js';
import { withDeadline } from '../runtime/temporal.js';
import { createSchedules, type ScheduleSettings } from './schedule.js';
import { type StageWatch, watchStageAttribute } from './stage-attribute.js';

export interface NamespaceWatch {
  stageIsSearchable(): boolean;
  /** Records that a worker is alive. A new namespace id means lost state, so all unfinished work falls due again. */
  check(): Promise<void>;
}

export function watchNamespace(db: Db, client: Client, settings: ScheduleSettings, logger: Logger): NamespaceWatch {
  const { namespace } = client.options;
  const scheduleLog = outageLog(logger, 'create the Schedules');
  let watched: { namespaceId: string; stage: StageWatch; hasSchedule?: true } | undefined;

  return {
    stageIsSearchable: () => watched?.stage.isSearchable() ?? false,
    async check() {
      const described = await withDeadline(client, () => client.workflowService.describeNamespace({ namespace }));
      const namespaceId = described.namespaceInfo?.id ?? '';
      if (watched?.namespaceId !== namespaceId) watched = { namespaceId, stage: watchStageAttribute(client, logger) };
      await watched.stage.check();

      const known = await knownNamespaceId(db, namespace);
      if (known !== namespaceId) {
        if (known) logger.warn("Temporal's state is new. Handing it all unfinished work.");
        await makeAllDue(db);
      }
      await recordWorkerSeen(db, namespace, namespaceId);

      try {
        if (!watched.hasSchedule) await createSchedules(db, client, settings);
        watched.hasSchedule = true;
        scheduleLog.succeeded();
      } catch (error) {
        // Not thrown, so that a worker whose credentials may not create Schedules still carries out decisions.
        scheduleLog.failed(error);
      }
    },
  };
}
