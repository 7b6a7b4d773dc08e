import type { Client, Connection } from '@temporalio/client';
import { createStageCommand, hasStageAttribute } from '../outbox/stage-attribute.js';
import type { Logger } from '../runtime/logger.js';
import { withDeadline } from '../runtime/temporal.js';
import { stageAttribute } from '../workflows/ids.js';

const keywordType = 2;
const registerEveryMs = 5 * 60_000;

export interface StageWatch {
  isSearchable(): boolean;
  /** Looks again, since an operator may remove the attribute at any time, and registers it if it is missing. */
  check(): Promise<void>;
}

export function watchStageAttribute(client: Client, logger: Logger): StageWatch {
  const { namespace } = client.options;
  const { name } = stageAttribute;
  let searchable = false;
  let registerAt = 0;

  async function look(): Promise<void> {
    try {
      searchable = await hasStageAttribute(client);
      if (searchable) registerAt = 0;
    } catch {
      // Temporal cannot be reached, so the last known answer is kept.
    }
  }

  async function register(): Promise<void> {
    registerAt = Date.now() + registerEveryMs;
    const { operatorService } = client.connection as Connection;
    const request = { namespace, searchAttributes: { [name]: keywordType } };
    const err = await withDeadline(client, () => operatorService.addSearchAttributes(request)).then(
      () => undefined,
      (error: unknown) => error,
    );
    await look();
    if (searchable || !err) return;
    logger.warn(
      { err },
      `Runs work, but cannot be filtered by stage. To allow that, run: ${createStageCommand(namespace)}`,
    );
  }

  return {
    isSearchable: () => searchable,
    async check() {
      await look();
      if (!searchable && Date.now() >= registerAt) await register();
    },
  };
}
