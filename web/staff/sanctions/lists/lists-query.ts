import { queryOptions } from '@tanstack/react-query';
import type { SanctionsList } from '../../../../client/index.js';
import { api } from '../../../data/api.js';
import { queryClient } from '../../../data/query-client.js';

export const isMissing = ({ loadedAt }: SanctionsList): boolean => loadedAt === null;

export const isBeingScreened = (list: SanctionsList): boolean => !isMissing(list) && list.screenedAt === null;

const queryKey = ['sanctions-lists'];

const finishedScreenings = (lists: SanctionsList[] = []): string =>
  lists.flatMap(({ screenedAt }) => screenedAt ?? []).join();

/**
 * A check's row says that a later version brought no new hit. That is true only of a check that was read after the
 * version's screening, so the seller on screen is read again before the page learns that a screening has finished.
 */
async function readLists(signal: AbortSignal): Promise<SanctionsList[]> {
  const lists = await api.sanctions.lists({ include: 'missing' }, { signal });
  if (finishedScreenings(lists) !== finishedScreenings(queryClient.getQueryData(queryKey)))
    await queryClient.refetchQueries({
      type: 'active',
      predicate: ({ queryKey: [name] }) => name === 'application' || name === 'latest-vendor',
    });
  return lists;
}

/** The lists that are loaded or missing. There are none in an installation that does not screen. */
export const listsQuery = queryOptions({
  queryKey,
  queryFn: ({ signal }) => readLists(signal),
  refetchInterval: ({ state }) => (state.data?.some(isBeingScreened) ? 3_000 : 30_000),
});
