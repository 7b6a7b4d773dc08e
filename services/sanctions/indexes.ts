import { withoutCancellation } from '../../db/connection/cancellation.js';
import type { Db } from '../../db/database.js';
import { readEntries, type VersionInForce, versionsInForce } from '../../db/sanctions/lists.js';
import { NameIndex } from '../../domain/sanctions/name-index.js';
import type { IndexedList } from '../../domain/sanctions/search.js';
import { mapYielding } from './yielding.js';

export interface ListInForce extends IndexedList {
  version: VersionInForce;
}

/** A process's cache of the lists. It holds nothing until a list is first needed. */
export interface ListIndexes {
  /** Those of these lists that are loaded, and by default all. The first call after a load takes seconds. */
  inForce(db: Db, lists?: string[]): Promise<ListInForce[]>;
}

async function buildIndex(db: Db, list: string): Promise<ListInForce | undefined> {
  const index = new NameIndex();
  const version = await readEntries(db, list, (entries) => mapYielding(entries, (entry) => index.add(entry)));
  return version && { list, version, index };
}

export function createListIndexes(): ListIndexes {
  // By the version's id. Callers share a build that is under way.
  const indexes = new Map<string, Promise<ListInForce | undefined>>();

  function indexOf(db: Db, { id, list }: VersionInForce): Promise<ListInForce | undefined> {
    const building = indexes.get(id) ?? withoutCancellation(() => buildIndex(db, list));
    indexes.set(id, building);
    return building.catch((error: unknown) => {
      if (indexes.get(id) === building) indexes.delete(id);
      throw error;
    });
  }

  return {
    async inForce(db, lists) {
      const versions = await versionsInForce(db);
      for (const id of indexes.keys()) if (versions.every((version) => version.id !== id)) indexes.delete(id);
      const wanted: ListInForce[] = [];
      for (const version of versions.filter(({ list }) => lists?.includes(list) ?? true)) {
        const indexed = await indexOf(db, version);
        if (indexed) wanted.push(indexed);
      }
      return wanted;
    },
  };
}
