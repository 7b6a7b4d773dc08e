import type { Db } from '../../db/database.js';
import { holdVersionsInForce } from '../../db/sanctions/lists.js';
import { markAttempted } from '../../db/sanctions/screenings.js';
import { screenSeller } from '../../domain/checks/seller-hits.js';
import type { Keyring } from '../../domain/keyring.js';
import type { Policy } from '../../domain/policy/compile.js';
import { inDefaultLanguage } from '../../domain/policy/parts.js';
import type { ListIndexes, ListInForce } from './indexes.js';
import { lockSeller } from './seller.js';

export interface ScreeningDependencies {
  db: Db;
  keyring: Keyring;
  indexes: ListIndexes;
}

function labelIn({ requirements }: Policy, key: string): string {
  return inDefaultLanguage(requirements.find((each) => each.key === key)?.label ?? 'Business name');
}

/** Gives false, and changes nothing, if these are no longer the versions in force. */
async function screenAgainst(
  tx: Db,
  applicationId: string,
  indexed: ListInForce[],
  keyring: Keyring,
): Promise<boolean> {
  const inForce = await holdVersionsInForce(tx);
  if (inForce.map(({ id }) => id).join() !== indexed.map(({ version }) => version.id).join()) return false;
  const seller = await lockSeller(tx, applicationId, keyring);
  if (!seller.hasEnded) {
    const lists = indexed.map(({ version: { id, ...version }, ...list }) => ({ ...list, version }));
    await seller.save(screenSeller(seller, { lists, labelOf: (key) => labelIn(seller.policy, key), now: Date.now() }));
  }
  await markAttempted(tx, applicationId);
  return true;
}

/**
 * Screens an application, or the vendor that it became, against the whole of its lists. That answers its open requests,
 * and adds any new hit. Done again, it changes nothing.
 */
export async function screenNow({ db, keyring, indexes }: ScreeningDependencies, applicationId: string): Promise<void> {
  for (let isDone = false; !isDone;) {
    // Building an index takes seconds, so that comes before any lock.
    const indexed = await indexes.inForce(db);
    isDone = await db.transaction((tx) => screenAgainst(tx, applicationId, indexed, keyring));
  }
}
