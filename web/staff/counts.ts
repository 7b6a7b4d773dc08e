import { useQuery } from '@tanstack/react-query';
import type { Stats } from '../../client/index.js';
import { api } from '../data/api.js';

/** How often a list or a count looks for colleagues' work. */
export const listRefreshMs = 10_000;

export function useCounts(): Stats | undefined {
  return useQuery({
    queryKey: ['counts'],
    queryFn: ({ signal }) => api.review.stats({ days: 1 }, { signal }),
    refetchInterval: listRefreshMs,
  }).data;
}
