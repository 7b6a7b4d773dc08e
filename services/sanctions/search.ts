import type { Db } from '../../db/database.js';
import { englishConflict } from '../../domain/errors.js';
import { quoted } from '../../domain/nearest.js';
import { hitsOn, searchLimits, type SearchRequest, type SearchResult } from '../../domain/sanctions/search.js';
import type { ListIndexes } from './indexes.js';
import { mapYielding } from './yielding.js';

/** It is refused where a list is missing, since no hit would then read as a clean name. It stores nothing. */
export async function searchLists(db: Db, indexes: ListIndexes, request: SearchRequest): Promise<SearchResult[]> {
  const lists = await indexes.inForce(db, request.lists ?? undefined);
  const missing = request.lists?.find((name) => lists.every(({ list }) => list !== name));
  if (missing) throw englishConflict(`The list ${quoted(missing)} is not loaded, so nothing was searched.`);
  if (lists.length === 0) throw englishConflict('No sanctions list is loaded, so nothing was searched.');
  return mapYielding(request.queries, (query) => ({ hits: hitsOn(lists, query).slice(0, searchLimits.hits) }));
}
