import type { Client, Connection } from '@temporalio/client';
import type { Db } from '../db/database.js';
import { knownNamespaceId, recordWorkerSeen } from '../db/monitoring.js';
import { makeAllDue } from '../outbox/queries.js';
import type { Logger } from '../runtime/logger.js';
import { withDeadline } from '../runtime/temporal.js';
import { stageAttribute } from '../workflows/ids.js';

const keywordType = 2;
const recheckAttributeMs = 5 * 60_000;

export interface NamespaceWatch {
  stageIsSearchable(): boolean;
  /** Notes that a worker is alive. If Temporal's state is not the one that we knew, makes all unfinished work due. */
  check(): Promise<void>;
}

export function watchNamespace(db: Db, client: Client, logger: Logger): NamespaceWatch {
  const { namespace } = client.options;
  const { name } = stageAttribute;
  let checked: { namespaceId: string; at: number; searchable: boolean } | undefined;

  /** A query works with the plainest credentials, where the operator service may be closed to us. */
  const canQueryStage = (): Promise<boolean> =>
    withDeadline(client, () => client.workflow.count(`${name} = 'none'`)).then(
      () => true,
      () => false,
    );

  async function registerStage(): Promise<boolean> {
    if (await canQueryStage()) return true;
    const { operatorService } = client.connection as Connection;
    try {
      await withDeadline(client, () =>
        operatorService.addSearchAttributes({ namespace, searchAttributes: { [name]: keywordType } }),
      );
      return true;
    } catch (err) {
      if (await canQueryStage()) return true;
      const command = `temporal operator search-attribute create --namespace ${namespace} --name ${name} --type Keyword`;
      logger.warn({ err }, `Runs work, but cannot be filtered by stage. To allow that, run: ${command}`);
      return false;
    }
  }

  return {
    stageIsSearchable: () => checked?.searchable ?? false,
    async check() {
      const described = await withDeadline(client, () => client.workflowService.describeNamespace({ namespace }));
      const namespaceId = described.namespaceInfo?.id ?? '';
      if (
        checked?.namespaceId !== namespaceId ||
        (!checked.searchable && Date.now() - checked.at > recheckAttributeMs)
      ) {
        checked = { namespaceId, at: Date.now(), searchable: await registerStage() };
      }
      const known = await knownNamespaceId(db, namespace);
      if (known !== namespaceId) {
        if (known) logger.warn("Temporal's state is new. Handing it all unfinished work.");
        await makeAllDue(db);
      }
      await recordWorkerSeen(db, namespace, namespaceId);
    },
  };
}
