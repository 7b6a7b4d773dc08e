import { useQuery } from '@tanstack/react-query';
import type { StaffAppeal } from '../../../client/index.js';
import { api } from '../../data/api.js';
import { queryClient } from '../../data/query-client.js';
import { listRefreshMs } from '../counts.js';

const statesOf = (appeals: StaffAppeal[]): string => appeals.map(({ state }) => state).join();

/** Those of an application, or of its vendor. */
export function useAppeals(applicationId: string): StaffAppeal[] {
  const queryKey = ['appeals', applicationId];
  const { data = [] } = useQuery({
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
  return data;
}
