import { filesLeftBy } from '../../db/privacy/erasures.js';
import { createSecretBox } from '../../domain/secrets.js';
import { purge } from '../../files/removal.js';
import type { FileDependencies } from '../../files/store.js';
import { eraseTables, type ErasureCursor, finishErasure } from '../../services/privacy/erasing.js';

type Dependencies = FileDependencies & { settings: { authSecret: string } };

/** Well within a step's limit, so that little is done twice after a crash. */
const stepMs = 2_000;

export interface ErasureActivities {
  eraseTables(erasureId: string, from: ErasureCursor | null): Promise<ErasureCursor | null>;
  /** Says whether more may be left. */
  removeErasedFiles(erasureId: string): Promise<boolean>;
  finishErasure(erasureId: string): Promise<void>;
}

export function erasureActivities(dependencies: Dependencies): ErasureActivities {
  const { db, keyring } = dependencies;
  const secrets = createSecretBox(dependencies.settings.authSecret);
  return {
    eraseTables: (erasureId, from) => eraseTables({ db, keyring, secrets }, erasureId, from, stepMs),
    async removeErasedFiles(erasureId) {
      const deadline = Date.now() + stepMs;
      const files = await filesLeftBy(db, erasureId);
      for (const file of files) {
        await purge(dependencies, file);
        if (Date.now() > deadline) break;
      }
      return files.length > 0;
    },
    finishErasure: (erasureId) => finishErasure(db, erasureId, keyring),
  };
}
