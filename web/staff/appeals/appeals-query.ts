import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import type { StaffAppeal } from '../../../client/index.js';
import { api } from '../../data/api.js';
import { queryClient } from '../../data/query-client.js';
import { listRefreshMs } from '../counts.js';

const statesOf = (appeals: StaffAppeal[]): string => appeals.map(({ state }) => state).join();

/** Those of an application and its vendor, and the one that opened it. */
export function useAppeals(applicationId: string): UseQueryResult<StaffAppeal[]> {
  const queryKey = ['appeals', applicationId];
  return useQuery({
    queryKey,
    async queryFn({ signal }) {
      const before = queryClient.getQueryData<StaffAppeal[]>(queryKey);
      const { data: appeals } = await api.appeals.list({ applicationId, limit: 100 }, { signal });
      // The end of an appeal usually changes its vendor, whose page may not be polling.
      if (before?.length === appeals.length && statesOf(before) !== statesOf(appeals))
        void queryClient.invalidateQueries({ queryKey: ['vendor'] });
      return appeals;
    },
    refetchInterval: ({ state }) => (state.data?.some(({ openDecisionId }) => openDecisionId) ? 1_000 : listRefreshMs),
  });
}

export function useIsAppealed({ applicationId }: { applicationId: string }, against: StaffAppeal['against']): boolean {
  return (
    useAppeals(applicationId).data?.some((appeal) => appeal.state === 'open' && appeal.against === against) ?? false
  );
}
