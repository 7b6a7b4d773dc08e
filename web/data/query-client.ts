import { MutationCache, QueryCache, QueryClient } from '@tanstack/react-query';
import { statusOf } from './errors.js';

export const sessionKey = ['session'];

export const queryClient: QueryClient = new QueryClient({
  // The client repeats failed calls itself, and a browser that calls itself offline may still reach a local service.
  defaultOptions: {
    queries: { retry: false, networkMode: 'always', refetchOnReconnect: true },
    mutations: { networkMode: 'always' },
  },
  queryCache: new QueryCache({
    onError(error, { queryKey }) {
      // Only the session itself can say that it has ended: Better-Auth also answers 401 to some forbidden calls.
      if (statusOf(error) === 401 && queryKey !== sessionKey)
        void queryClient.invalidateQueries({ queryKey: sessionKey });
    },
  }),
  // A refused write is worth a refetch too, since it often means that someone else acted first.
  mutationCache: new MutationCache({ onSettled: () => void queryClient.invalidateQueries() }),
});
