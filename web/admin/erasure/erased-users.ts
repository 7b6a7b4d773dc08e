import { QueryObserver, queryOptions } from '@tanstack/react-query';
import type { Erasure, FoundUser } from '../../../client/index.js';
import { api } from '../../data/api.js';
import { queryClient, sessionKey } from '../../data/query-client.js';

// Pages show cached data while they refetch it, so the cache is cleared after an erasure. Otherwise the browser's Back
// button would show an erased name.

export function erasureQuery(userId: string): ReturnType<typeof queryOptions<Erasure>> {
  return queryOptions<Erasure>({
    queryKey: ['erasure', userId],
    queryFn: ({ signal }) => api.privacy.erasure(userId, { signal }),
    refetchInterval: ({ state }) => state.data?.state !== 'erased' && state.status !== 'error' && 1_000,
  });
}

const erasedAddresses = new Set<string>();

/** The browser's history keeps each address that was looked for, and only its present entry can be changed. */
export const wasErased = (address: string): boolean => erasedAddresses.has(address.toLowerCase());

function dropCachedQueries(): void {
  queryClient.removeQueries({ type: 'inactive', predicate: ({ queryKey }) => queryKey[0] !== sessionKey[0] });
}

/** Drops the cached queries now, and again when the erasure has finished, whichever page is open by then. */
export function clearCachesOf({ id, email }: FoundUser): void {
  erasedAddresses.add(email.toLowerCase());
  dropCachedQueries();
  const stop = new QueryObserver(queryClient, erasureQuery(id)).subscribe(({ data }) => {
    if (data?.state !== 'erased') return;
    stop();
    dropCachedQueries();
    void queryClient.invalidateQueries();
  });
}
